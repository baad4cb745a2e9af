import type { HeldSchedule } from '../conventional/station.js';
import type { Rescheduled } from '../flexible/car-scheduler.js';
import { Variant, VARIANT_BYTES } from '../plant/variant.js';
import { carCount, type Scenario } from '../scenario/schema.js';
import type { Budgets } from '../schedule/reuse.js';
import { toMicros } from '../time.js';
import { optionSet, type OptionSet } from '../work/option-set.js';
import type { CompiledProduct } from '../work/product.js';
import type { LineError } from './errors.js';
import { Purpose, RandomStream } from './stream.js';

/** A car to be made in one replication, with the schedules that its other levels may meet again. */
export interface Order {
  /** From 1. */
  number: number;
  variant: Variant;
  arrival: number;
  /** In place of the band's crew. */
  crew: number | undefined;
  /** By each station's `slot`. */
  heldWork: (HeldSchedule | undefined)[] | undefined;
  /** The last for each error. A higher level has the errors of a lower one, so it often fits again. */
  rescheduled: Map<LineError, Rescheduled> | undefined;
}

/** Below this chance that two cars are alike, a variant is not worth keeping past its replication. */
const RARE_MATCH = 1e-5;

/** Gives each replication its cars. They depend on the seed, the replication and the car alone. */
export class CarSource {
  private readonly variants = new Map<OptionSet, Variant>();
  private readonly pool: (OptionSet | undefined)[] = [];
  private readonly listed: OptionSet[] | undefined;
  private readonly takeRates: number[];
  private readonly variantsRecur: boolean;

  constructor(
    private readonly scenario: Scenario,
    product: CompiledProduct,
    private readonly lasting: Budgets,
  ) {
    const { sequence, pool } = scenario.cars;
    this.listed = sequence?.map((car) => product.optionsNamed(car.options));
    this.takeRates = scenario.product.options.map((option) => option.takeRate ?? 0);
    const match = this.takeRates.reduce((chance, rate) => chance * (rate ** 2 + (1 - rate) ** 2), 1);
    this.variantsRecur = sequence !== undefined || pool !== undefined || match > RARE_MATCH;
  }

  /** In order of arrival, then of number. */
  ordersOf(replication: number, passing: Budgets): Order[] {
    const { cars } = this.scenario;
    const interval = toMicros(cars.interval);
    const orders: Order[] = [];
    for (let index = 0, count = carCount(cars); index < count; index++) {
      const listed = cars.sequence?.[index];
      orders.push({
        number: index + 1,
        variant: this.variantOf(this.listed?.[index] ?? this.draw(replication, index + 1), passing),
        arrival: listed?.arrival === undefined ? index * interval : toMicros(listed.arrival),
        crew: listed?.crew,
        heldWork: undefined,
        rescheduled: undefined,
      });
    }
    return cars.sequence ? orders.sort((a, b) => a.arrival - b.arrival) : orders;
  }

  private draw(replication: number, car: number): OptionSet {
    const { seed } = this.scenario.experiment;
    const { pool } = this.scenario.cars;
    if (pool === undefined) return this.drawOptions(new RandomStream(seed, Purpose.car, replication, car));
    const pick = new RandomStream(seed, Purpose.poolPick, replication, car).below(pool);
    return (this.pool[pick] ??= this.drawOptions(new RandomStream(seed, Purpose.poolCar, pick)));
  }

  private drawOptions(stream: RandomStream): OptionSet {
    return optionSet(this.takeRates.length, (option) => stream.next() < this.takeRates[option]!);
  }

  private variantOf(options: OptionSet, passing: Budgets): Variant {
    let variant = this.variants.get(options);
    if (variant) return variant;
    const lasts = this.variantsRecur && this.lasting.summaries.admit(VARIANT_BYTES);
    variant = new Variant(options, lasts ? this.lasting : passing);
    if (lasts) this.variants.set(options, variant);
    return variant;
  }
}
