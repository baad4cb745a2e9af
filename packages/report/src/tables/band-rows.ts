import type { BandMeasures, CellResult, DesignFacts, RunResult } from '@overtakt/engine';
import { keyFields } from './outcomes.js';
import { textField, type Field } from './table.js';

/** One band of one design at one level. */
export interface BandRow extends Pick<CellResult, 'design' | 'errorLevel'> {
  band: BandMeasures;
  facts: DesignFacts['bands'][number];
  /** The seconds that the measures cover. */
  window: number;
  isBottleneck: boolean;
}

/** At one level, or at all of them. */
export function bandRows(run: RunResult, errorLevel?: number): BandRow[] {
  return run.results
    .filter((cell) => errorLevel === undefined || cell.errorLevel === errorLevel)
    .flatMap(({ design, errorLevel, measures, bottleneck }) => {
      const bands = run.designs.find(({ id }) => id === design)?.bands ?? [];
      return bands.flatMap((facts, index) => {
        const band = measures.bands[index];
        const isBottleneck = index + 1 === bottleneck;
        return band ? [{ design, errorLevel, band, facts, window: measures.window, isBottleneck }] : [];
      });
    });
}

export function hasSeries(run: RunResult): boolean {
  return run.designs.some((design) => design.bands.length > 1);
}

/** Design, level and band, without the level if there is one, or the band if no design has two. */
export function bandFields(run: RunResult, errorLevel?: number): (Field<BandRow> | false)[] {
  return [
    ...keyFields(run).slice(0, errorLevel === undefined ? 2 : 1),
    hasSeries(run) && textField('Band', (row) => row.facts.name),
  ];
}
