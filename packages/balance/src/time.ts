// Like the engine, the balancer counts whole microseconds, so that "fits the cycle" is exact.

export const toTicks = (seconds: number): number => Math.round(seconds * 1e6);
export const toSeconds = (ticks: number): number => ticks / 1e6;

/** The largest number that divides all of these; 1 if they are all 0. */
export function grainOf(ticks: Iterable<number>): number {
  let grain = 0;
  for (let other of ticks) {
    while (other !== 0) [grain, other] = [other, grain % other];
  }
  return grain || 1;
}
