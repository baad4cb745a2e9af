import type { Fault } from '@overtakt/engine';
import { lazy } from 'react';
import { Comments } from '@/features/comments/comments';
import { VersionHistory } from '@/features/history/version-history';

import { CarsTab } from './cars/cars-tab';
import { DesignsTab } from './designs/designs-tab';
import { useEditing } from './draft/context';
import { isWithin } from './draft/paths';
import { ExperimentTab } from './experiment-tab';
import type { ScenarioFacts } from './queries';
import { RunsTab } from './runs-tab';
import { SectionBoundary } from './section-boundary';
import { TasksTab } from './tasks/tasks-tab';
import type { EditorState } from './use-editor';

// These bring the chart library, which the editor's first view can do without.
const LoadsTab = lazy(async () => ({ default: (await import('./tasks/loads-tab')).LoadsTab }));
const ErrorsTab = lazy(async () => ({ default: (await import('./errors/errors-tab')).ErrorsTab }));
const CostsForm = lazy(async () => ({ default: (await import('@/features/costs/costs-form')).CostsForm }));
const StudiesPanel = lazy(async () => ({
  default: (await import('@/features/studies/studies-panel')).StudiesPanel,
}));

/** The editor's tabs, each with the parts of the scenario that it shows. The first that fits gets a fault. */
export const SECTIONS = [
  { id: 'designs', label: 'Designs', places: ['designs'] },
  { id: 'tasks', label: 'Tasks', places: ['product.tasks', 'product.constraints'] },
  { id: 'loads', label: 'Station loads', places: [] },
  { id: 'cars', label: 'Cars', places: ['cars', 'product.options'] },
  { id: 'errors', label: 'Errors', places: ['errors'] },
  { id: 'costs', label: 'Costs', places: ['costs'] },
  { id: 'experiment', label: 'Experiment', places: ['experiment', 'name', 'description'] },
  { id: 'runs', label: 'Runs', places: [] },
  { id: 'studies', label: 'Studies', places: [] },
  { id: 'history', label: 'History', places: [] },
  { id: 'comments', label: 'Comments', places: [] },
] as const;

export type SectionId = (typeof SECTIONS)[number]['id'];

export function sectionOf({ path }: Pick<Fault, 'path'>): SectionId {
  const section = SECTIONS.find(({ places }) => places.some((place) => isWithin(path, place)));
  return section?.id ?? (isWithin(path, 'product') ? 'tasks' : 'experiment');
}

interface SectionProps {
  id: SectionId;
  scenario: ScenarioFacts;
  editor: EditorState;
  refresh: () => void;
}

export function Section({ id, scenario, editor, refresh }: SectionProps) {
  const editing = useEditing();
  return (
    <SectionBoundary key={id}>
      {id === 'designs' && <DesignsTab />}
      {id === 'tasks' && <TasksTab />}
      {id === 'loads' && <LoadsTab />}
      {id === 'cars' && <CarsTab />}
      {id === 'errors' && <ErrorsTab />}
      {id === 'costs' && <CostsForm {...editing} />}
      {id === 'experiment' && <ExperimentTab />}
      {id === 'runs' && <RunsTab scenarioId={scenario.id} />}
      {id === 'studies' && (
        <StudiesPanel scenarioId={scenario.id} dirty={editor.dirty} canRun={scenario.viewerCanRun} />
      )}
      {id === 'history' && (
        <VersionHistory
          key={scenario.latestVersion.number}
          scenario={scenario}
          canRestore={!editor.readOnly}
          hasUnsavedWork={editor.dirty}
          onRestored={(version) => {
            editor.adopt(version);
            refresh();
          }}
        />
      )}
      {id === 'comments' && <Comments scenarioId={scenario.id} readOnly={!scenario.viewerCanComment} />}
    </SectionBoundary>
  );
}
