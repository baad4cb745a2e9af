import type { BandSimulation, Inlet, Outlet } from './band.js';
import { NO_CARS, type Car } from './car.js';
import type { BufferMeasures } from './measures.js';

const SLICES = 48;

/** The first-in-first-out link between two bands. */
export class Buffer implements Inlet, Outlet {
  /** Set once the band is made, since the band needs its inlet first. */
  downstream!: BandSimulation;
  private readonly cars: (Car | undefined)[] = [];
  private taken = 0;
  private refused: Car[] = [];
  private lastRefusal = -1;
  private readonly history: { from: number; to: number; level: number }[] = [];

  constructor(
    private readonly capacity: number,
    private readonly carCount: number,
  ) {}

  get toCome(): number {
    return this.carCount - this.taken;
  }

  get next(): Car | undefined {
    return this.level > 0 ? this.cars[this.taken] : undefined;
  }

  get nextArrival(): number {
    return this.level > 0 ? 0 : Infinity;
  }

  private get level(): number {
    return this.cars.length - this.taken;
  }

  refusedAt(now: number): readonly Car[] {
    return this.lastRefusal === now ? this.refused : NO_CARS;
  }

  /** The band downstream has settled first, so a full buffer has already lost any car that it can at `now`. */
  hasRoom(car: Car, now: number): boolean {
    const room = this.capacity === 0 ? this.downstream.wouldTake(car, now) : this.level < this.capacity;
    if (room) return true;
    if (this.lastRefusal !== now) [this.refused, this.lastRefusal] = [[], now];
    this.refused.push(car);
    return false;
  }

  put(car: Car, now: number): void {
    this.cars.push(car);
    this.downstream.settle(now);
  }

  take(): Car {
    const car = this.cars[this.taken]!;
    this.cars[this.taken++] = undefined;
    return car;
  }

  measure(from: number, to: number): void {
    const { level } = this;
    if (level === 0) return;
    const last = this.history.at(-1);
    if (last?.level === level && last.to === from) last.to = to;
    else this.history.push({ from, to, level });
  }

  measures(start: number, end: number): BufferMeasures {
    const levels = new Array<number>(SLICES).fill(0);
    const inSlices = (time: number) => ((time - start) / (end - start)) * SLICES;
    let carTime = 0;
    let maxLevel = 0;
    for (const { from, to, level } of this.history) {
      carTime += level * (to - from);
      maxLevel = Math.max(maxLevel, level);
      const [left, right] = [inSlices(from), inSlices(to)];
      for (let slice = Math.floor(left); slice < right; slice++) {
        levels[slice]! += level * (Math.min(right, slice + 1) - Math.max(left, slice));
      }
    }
    return { meanLevel: carTime / (end - start), maxLevel, levels };
  }
}
