import type { CellResult, Comparison, RunResult } from '@overtakt/engine';
import { timeUnitFor, type Unit } from './format.js';

/** The error levels that have results, from low to high. */
export function levelsOf(run: RunResult): number[] {
  return [...new Set(run.results.map((cell) => cell.errorLevel))].sort((a, b) => a - b);
}

/** Level 1, the plant as it is; else the level with errors that is nearest to it; else 0. */
export function preferredLevel(levels: readonly number[]): number {
  return (
    levels.filter((level) => level > 0).sort((a, b) => Math.abs(a - 1) - Math.abs(b - 1) || a - b)[0] ?? 0
  );
}

/** The level that a run's answer is for, unless the reader picks another. */
export function defaultLevel(run: RunResult): number {
  return preferredLevel(levelsOf(run));
}

export function cellOf(run: RunResult, design: string, errorLevel: number): CellResult | undefined {
  return run.results.find((cell) => cell.design === design && cell.errorLevel === errorLevel);
}

export function comparisonOf(run: RunResult, design: string, errorLevel: number): Comparison | undefined {
  return run.comparisons.find((each) => each.design === design && each.errorLevel === errorLevel);
}

/** A design's name, with its id if another design has the same name. */
export function designName(run: { designs: readonly { id: string; name: string }[] }, id: string): string {
  const name = run.designs.find((design) => design.id === id)?.name ?? id;
  return run.designs.some((design) => design.id !== id && design.name === name) ? `${name} (${id})` : name;
}

/** The unit for every completion of these runs, so that they compare at a glance. */
export function completionUnit(...runs: RunResult[]): Unit {
  return timeUnitFor(...runs.flatMap((run) => run.results.map((cell) => cell.completion.mean)));
}
