import { existsSync, readFileSync } from 'node:fs';
import { RandomStream } from '@overtakt/engine';

/** A simple balancing problem. Arcs join places in `times`. */
export interface Instance {
  name: string;
  times: number[];
  arcs: [number, number][];
  cycle: number;
}

export interface KnownInstance extends Instance {
  bestKnown: number;
}

const DATA = new URL('../../../../../shared/data/balancing/', import.meta.url);
export const hasBenchmarkData = existsSync(DATA);

const read = (path: string) => readFileSync(new URL(path, DATA), 'latin1');
const rowsOf = (path: string) =>
  read(path)
    .trim()
    .split(/\s+/)
    .slice(1)
    .map((row) => row.split(','));
const arcsIn = (text: string) =>
  [...text.matchAll(/^\s*(\d+),(\d+)/gm)].map(([, from, to]): [number, number] => [
    Number(from) - 1,
    Number(to) - 1,
  ]);

export function schollInstances(): KnownInstance[] {
  return rowsOf('scholl/optima.csv').map(([graph, cycle, stations]) => {
    const text = read(`scholl/${graph}.IN2`).split('-1,-1')[0];
    const [count, ...rest] = text.trim().split(/\s+/).map(Number);
    return {
      name: `${graph} at ${cycle}`,
      times: rest.slice(0, count),
      arcs: arcsIn(text),
      cycle: Number(cycle),
      bestKnown: Number(stations),
    };
  });
}

export function ottoInstances(): KnownInstance[] {
  return rowsOf('otto/optima.csv').map(([file, stations]) => {
    const text = read(`otto/${file}`);
    const section = (title: string) => text.split(`<${title}>`)[1].split('<')[0].trim();
    return {
      name: file.replace(/^instance_|\.alb$/g, ''),
      times: section('task times')
        .split('\n')
        .map((row) => Number(row.trim().split(/\s+/)[1])),
      arcs: arcsIn(section('precedence relations')),
      cycle: Number(section('cycle time')),
      bestKnown: Number(stations),
    };
  });
}

/** The instance as a product. With a seed, ids are made up and the rows are shuffled. */
export function productOf({ times, arcs }: Pick<Instance, 'times' | 'arcs'>, seed?: number) {
  const random = new RandomStream(seed ?? 0);
  const shuffled = <T>(rows: T[]) =>
    seed === undefined
      ? rows
      : rows
          .map((row) => ({ row, key: random.next() }))
          .sort((a, b) => a.key - b.key)
          .map(({ row }) => row);
  const ids = shuffled(times.map((_, task) => `t${task + 1}`));
  return {
    options: [],
    tasks: shuffled(times.map((duration, task) => ({ id: ids[task], duration }))),
    constraints: shuffled(
      arcs.map(([from, to]) => ({ type: 'delay' as const, from: ids[from], to: ids[to] })),
    ),
  };
}
