/** The time that measures cover: all of it, or all after the warm-up. Every measure asks here. */
export class MeasuringWindow {
  /** Infinity until the warm-up has ended. */
  start: number;
  private readonly hasWarmUp: boolean;

  constructor(warmUpCars: number) {
    this.hasWarmUp = warmUpCars > 0;
    this.start = this.hasWarmUp ? Infinity : 0;
  }

  /** The instant at which the warm-up ends still belongs to it. */
  includes(time: number): boolean {
    return !this.hasWarmUp || time > this.start;
  }

  /** How much of an interval lies in the window. */
  overlap(from: number, to: number): number {
    return Math.max(0, to - Math.max(from, this.start));
  }
}
