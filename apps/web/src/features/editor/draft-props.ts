import type { Fault, ScenarioFile } from '@overtakt/engine';

/** What each part of the editor gets. */
export interface DraftProps {
  /** The unsaved work. It has the shape of a scenario, but its values may be at fault. */
  draft: ScenarioFile;
  onChange: (next: ScenarioFile) => void;
  faults: readonly Fault[];
  readOnly: boolean;
}
