import type { CarSource, Order } from '../random/cars.js';
import { NO_ERRORS, type ErrorSource, type LineError } from '../random/errors.js';
import type { Budgets } from '../schedule/reuse.js';

/** The cars and errors of one replication, drawn once for all its designs and levels. */
export class Sample {
  readonly orders: readonly Order[];
  /** By band, then by car. */
  private drawn: (readonly LineError[] | undefined)[][] = [];

  /** `drawnUpTo` is the highest level expected; a higher one draws again. */
  constructor(
    readonly replication: number,
    cars: CarSource,
    readonly errors: ErrorSource,
    private drawnUpTo: number,
    /** Pays for what is remembered during this replication. */
    readonly passing: Budgets,
  ) {
    this.orders = cars.ordersOf(replication, passing);
  }

  errorsOf(car: number, band: number, level: number): readonly LineError[] {
    if (level === 0) return NO_ERRORS;
    if (level > this.drawnUpTo) [this.drawn, this.drawnUpTo] = [[], level];
    const ofBand = (this.drawn[band - 1] ??= new Array<undefined>(this.orders.length).fill(undefined));
    const all = (ofBand[car - 1] ??= this.errors.upTo(this.drawnUpTo, this.replication, car, band));
    return all.length === 0 ? all : all.filter((error) => error.fromLevel <= level);
  }
}
