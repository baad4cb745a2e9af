import type { CellResult, DesignFacts, RunResult } from '@overtakt/engine';
import { designName } from '@overtakt/report';
import { designSeries, type Series } from '@/charts';

/** A design with its results, as charts show it. Those on one chart need not come from one run. */
export interface Subject extends Series {
  facts: DesignFacts;
  /** One for each error level. */
  cells: readonly CellResult[];
}

export function subjectsOf(run: RunResult): Subject[] {
  return run.designs.map((facts, index) => ({
    ...designSeries(index, facts.id, designName(run, facts.id)),
    facts,
    cells: run.results.filter((cell) => cell.design === facts.id),
  }));
}

export type SubjectAtLevel = Subject & { cell: CellResult };

/** Leaves out those that have no result at the level. */
export function atLevel(subjects: readonly Subject[], level: number): SubjectAtLevel[] {
  return subjects.flatMap((subject) => {
    const cell = subject.cells.find(({ errorLevel }) => errorLevel === level);
    return cell ? [{ ...subject, cell }] : [];
  });
}
