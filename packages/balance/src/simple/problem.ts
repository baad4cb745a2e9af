import type { Graph } from './graph.js';
import { stationsByWeight, strongestWeighings, type Weighing } from './packing-bounds.js';

const WEIGHINGS = 3;

/** The simple assembly line balancing problem, seen from one end of the line. Times are whole numbers. */
export interface Problem {
  graph: Graph;
  times: Float64Array;
  cycle: number;
  /** The least time of the line that each task and its followers take up, idle time included. */
  tails: Float64Array;
  weighings: Weighing[];
}

/** The problem from each end. No task may be longer than the cycle. */
export function poseProblems(graphs: readonly Graph[], times: Float64Array, cycle: number): Problem[] {
  const weighings = strongestWeighings(times, cycle, WEIGHINGS);
  return graphs.map((graph) => ({ graph, times, cycle, weighings, tails: tailsOf(graph, times, cycle) }));
}

/** No balance has fewer stations. Takes the problem from both ends. */
export function lowerBoundOf([forward, backward]: readonly Problem[]): number {
  const { times, cycle, weighings, tails } = forward!;
  const heads = backward!.tails;
  let bound = Math.max(1, ...[{ weights: times, capacity: cycle }, ...weighings].map(stationsByWeight));
  for (let task = 0; task < times.length; task++) {
    bound = Math.max(bound, Math.ceil(heads[task]! / cycle) + Math.ceil(tails[task]! / cycle) - 1);
  }
  return Math.max(bound, stationsInSequence(forward!), stationsInSequence(backward!));
}

/** Johnson's bound treats the line as one machine, on which the longest tail should go first. */
function stationsInSequence({ graph, times, tails, cycle }: Problem): number {
  const after = (task: number) => tails[task]! - times[task]!;
  let done = 0;
  let end = 0;
  for (const task of graph.order.toSorted((a, b) => after(b) - after(a))) {
    done += times[task]!;
    end = Math.max(end, done + after(task));
  }
  return Math.ceil(end / cycle);
}

/** The same bound for the followers of each task, from the last task to the first. */
function tailsOf(graph: Graph, times: Float64Array, cycle: number): Float64Array {
  const tails = new Float64Array(graph.size);
  const after = new Float64Array(graph.size);
  const longestFirst: number[] = [];
  for (const task of graph.order.toReversed()) {
    let end = 0;
    for (const next of graph.successors[task]!) end = Math.max(end, tails[next]!);
    let done = 0;
    for (const other of longestFirst) {
      if (!graph.leadsTo(task, other)) continue;
      done += times[other]!;
      end = Math.max(end, done + after[other]!);
    }
    // A task that does not fit beside its followers needs a station before theirs.
    const wholeStations = Math.ceil(end / cycle) * cycle;
    after[task] = end + times[task]! > wholeStations ? wholeStations : end;
    tails[task] = after[task] + times[task]!;
    if (graph.knowsFollowers) {
      const place = longestFirst.findIndex((other) => after[other]! <= after[task]!);
      longestFirst.splice(place < 0 ? longestFirst.length : place, 0, task);
    }
  }
  return tails;
}
