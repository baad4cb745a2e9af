/**
 * A dual feasible function, applied to the tasks: other weights under which no station that fits the cycle
 * weighs more than `capacity`. Total weight ÷ capacity then bounds the stations, whatever the order.
 */
export interface Weighing {
  weights: Float64Array;
  capacity: number;
}

interface Scale {
  weigh: (time: number) => number;
  capacity: number;
}

const MOST_PARTS = 12;
const MOST_THRESHOLDS = 40;

/** Fekete and Schepers: rounds down to a whole number of parts of a station. One part counts tasks over half. */
function inParts(cycle: number, parts: number): Scale {
  const weigh = (time: number) => {
    const scaled = time * (parts + 1);
    return scaled % cycle === 0 ? (scaled / cycle) * parts : Math.floor(scaled / cycle) * (parts + 1);
  };
  return { weigh, capacity: parts * (parts + 1) };
}

/** Martello and Toth: drops short tasks, and gives a whole station to a task that leaves room for no other. */
function withoutShort(cycle: number, threshold: number): Scale {
  const weigh = (time: number) => (time > cycle - threshold ? cycle : time < threshold ? 0 : time);
  return { weigh, capacity: cycle };
}

/** Carlier, Clautiaux and Moukrim: counts how many tasks of one length each task displaces. */
function inMultiples(cycle: number, length: number): Scale {
  const fit = (time: number) => Math.floor(time / length);
  const weigh = (time: number) => {
    if (2 * time === cycle) return fit(cycle);
    return 2 * (2 * time < cycle ? fit(time) : fit(cycle) - fit(cycle - time));
  };
  return { weigh, capacity: 2 * fit(cycle) };
}

/** The `count` weighings that ask for the most stations. */
export function strongestWeighings(times: Float64Array, cycle: number, count: number): Weighing[] {
  const tally = new Map<number, number>();
  for (const time of times) tally.set(time, (tally.get(time) ?? 0) + 1);
  const lengths = [...tally.keys()];
  const short = lengths.filter((time) => time > 0 && 2 * time <= cycle).sort((a, b) => a - b);
  const stride = Math.ceil(short.length / MOST_THRESHOLDS);
  const thresholds = short.filter((_, index) => index % stride === 0);

  const scales = [
    ...Array.from({ length: MOST_PARTS }, (_, index) => inParts(cycle, index + 1)),
    ...thresholds.flatMap((time) => [withoutShort(cycle, time), inMultiples(cycle, time)]),
  ];
  const stationsBy = ({ weigh, capacity }: Scale) =>
    lengths.reduce((sum, time) => sum + weigh(time) * tally.get(time)!, 0) / capacity;
  return scales
    .map((scale) => ({ ...scale, stations: stationsBy(scale) }))
    .sort((a, b) => b.stations - a.stations)
    .slice(0, count)
    .map(({ weigh, capacity }) => ({ weights: times.map(weigh), capacity }));
}

export const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

export function stationsByWeight({ weights, capacity }: Weighing): number {
  return Math.ceil(sumOf(weights) / capacity);
}
