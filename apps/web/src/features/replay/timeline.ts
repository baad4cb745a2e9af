import type { Band, Design } from '@overtakt/engine';

/** What the replay needs of a trace: no tasks. The engine's own trace fits, and so does the API's. */
export interface Movements {
  completion: number;
  cars: readonly { car: number; arrival: number }[];
  bands: readonly {
    moves?: readonly number[] | null;
    log: readonly { time: number; car: number; type: string; kind?: string | null; spot?: string | null }[];
    waypoints?: readonly (Waypoint & { car: number })[] | null;
  }[];
}

export interface Waypoint {
  time: number;
  position: number;
  state: string;
}

/** From `start` up to, but not at, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Strike extends Span {
  car: number;
  kind: string;
}

/** One car's way through one band. What never happens in the trace happens at infinity. */
export interface Passage {
  car: number;
  /** When it joined the queue or the buffer before the band. */
  arrival: number;
  launch: number;
  finish: number;
  exit: number;
  errors: Strike[];
  parkings: (Span & { spot: string })[];
  waypoints: Waypoint[];
}

export interface BandTimeline {
  band: Band;
  /** Empty on a flexible band. */
  moves: readonly number[];
  /** In the order of arrival. */
  passages: Passage[];
}

/** One replication of one design, arranged so that any instant can be read without playing up to it. */
export interface Timeline {
  completion: number;
  bands: BandTimeline[];
  /** When each car left the plant, in time order. */
  exits: number[];
  /** In time order. */
  errors: Strike[];
  /** When the cars arrive that enter only after the end of a trace that was cut short, in time order. */
  laterArrivals: readonly number[];
}

function record(
  passage: Passage,
  { time, car, type, kind, spot }: Movements['bands'][number]['log'][number],
) {
  if (type === 'launch' || type === 'finish' || type === 'exit') passage[type] = time;
  else if (type === 'error') passage.errors.push({ car, kind: kind ?? 'Error', start: time, end: Infinity });
  else if (type === 'park') passage.parkings.push({ spot: spot ?? '', start: time, end: Infinity });
  else {
    const open = type === 'resolve' ? passage.errors.at(-1) : passage.parkings.at(-1);
    if (open) open.end = time;
  }
}

export function timelineOf(
  design: Design,
  trace: Movements,
  laterArrivals: readonly number[] = [],
): Timeline {
  let arrivals = trace.cars;
  const bands = design.bands.map((band, index): BandTimeline => {
    const { moves, log = [], waypoints } = trace.bands[index] ?? {};
    const passages = arrivals
      .toSorted((a, b) => a.arrival - b.arrival)
      .map(({ car, arrival }): Passage => {
        const times = { arrival, launch: Infinity, finish: Infinity, exit: Infinity };
        return { car, ...times, errors: [], parkings: [], waypoints: [] };
      });
    const byCar = new Map(passages.map((passage) => [passage.car, passage]));
    for (const entry of log) {
      const passage = byCar.get(entry.car);
      if (passage) record(passage, entry);
    }
    for (const waypoint of waypoints ?? []) byCar.get(waypoint.car)?.waypoints.push(waypoint);
    arrivals = log.filter(({ type }) => type === 'exit').map(({ car, time }) => ({ car, arrival: time }));
    return { band, moves: moves ?? [], passages };
  });
  const errors = bands.flatMap(({ passages }) => passages.flatMap((passage) => passage.errors));
  return {
    completion: trace.completion,
    bands,
    laterArrivals,
    exits: arrivals.map(({ arrival }) => arrival),
    errors: errors.sort((a, b) => a.start - b.start),
  };
}

/** How many of the ascending `times` are at or before `time`. */
export function countUpTo(times: readonly number[], time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? Infinity) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const covers = ({ start, end }: Span, time: number) => start <= time && time < end;
