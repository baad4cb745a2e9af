import { Belt } from '../conventional/belt.js';
import { FlexibleLine } from '../flexible/band.js';
import type { Band, Design } from '../scenario/design-schema.js';
import { quote, refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { toMicros, toSeconds } from '../time.js';
import type { BandContext, BandSimulation } from './band.js';
import { Buffer } from './buffer.js';
import { Arrivals, Departures } from './ends.js';
import type { Measures } from './measures.js';
import type { BandRecorder } from './recorder.js';
import type { Sample } from './sample.js';
import { MeasuringWindow } from './window.js';
import type { Workshop } from './workshop.js';

export interface PlantInput {
  design: Design;
  errorLevel: number;
  sample: Sample;
  workshop: Workshop;
  warmUpCars: number;
  /** One for each band, if a trace is asked for. */
  recorders?: BandRecorder[];
}

const END_OF_TIME = toMicros(LIMITS.clockSeconds);

function createBand(band: Band, number: number, workshop: Workshop, context: BandContext): BandSimulation {
  if (band.layout === 'conventional') return new Belt(band, workshop.stationsOf(number), context);
  return new FlexibleLine(band, (crew) => workshop.carScheduler(number, band.priority, crew), context);
}

/** One replication of one design at one level: its bands in series, joined by buffers. */
export class Plant {
  /** Seconds. */
  readonly completion: number;
  private readonly window: MeasuringWindow;
  private readonly departures: Departures;
  private readonly buffers: Buffer[];
  private readonly bands: BandSimulation[];
  private now = 0;

  /** Runs it to the end. */
  constructor(private readonly input: PlantInput) {
    const { design, errorLevel, sample, workshop, warmUpCars, recorders } = input;
    this.window = new MeasuringWindow(warmUpCars);
    this.departures = new Departures(this.window, warmUpCars);
    this.buffers = design.bands.slice(1).map((band) => new Buffer(band.buffer, sample.orders.length));
    this.bands = design.bands.map((band, index) =>
      createBand(band, index + 1, workshop, {
        inlet: this.buffers[index - 1] ?? new Arrivals(sample.orders),
        outlet: this.buffers[index] ?? this.departures,
        window: this.window,
        errorsOf: (car) => sample.errorsOf(car.order.number, index + 1, errorLevel),
        errorKinds: sample.errors.kindNames.length,
        passing: sample.passing,
        recorder: recorders?.[index],
      }),
    );
    this.buffers.forEach((buffer, index) => (buffer.downstream = this.bands[index + 1]!));
    this.run();
    this.completion = toSeconds(this.now);
  }

  get errorsStruck(): number {
    return this.bands.reduce((sum, band) => sum + band.errorsStruck, 0);
  }

  get errorsSkipped(): number {
    return this.bands.reduce((sum, band) => sum + band.errorsSkipped, 0);
  }

  measures(): Measures {
    const { start } = this.window;
    if (this.now === start) {
      refuse(
        ['experiment', 'warmUpCars'],
        `the warm-up leaves nothing to measure: in design ${quote(this.input.design.id)} the last car leaves ` +
          'at the instant that it ends',
      );
    }
    const bands = this.bands.map((band, index) => ({
      ...band.measures(this.now),
      buffer: this.buffers[index - 1]?.measures(start, this.now) ?? null,
    }));
    return {
      window: toSeconds(this.now - start),
      carsOut: this.departures.inWindow,
      carsInProgress: bands.reduce(
        (sum, band) => sum + band.carsInProgress + (band.buffer?.meanLevel ?? 0),
        0,
      ),
      bands,
    };
  }

  private run(): void {
    const { bands, buffers, window } = this;
    for (;;) {
      // Downstream first, so that a band which takes a car in makes room at the same instant.
      for (let index = bands.length - 1; index >= 0; index--) bands[index]!.settle(this.now);
      if (this.departures.count === this.input.sample.orders.length) return;

      let next = Infinity;
      for (const band of bands) next = Math.min(next, band.nextInstant(this.now));
      if (next === Infinity || next <= this.now)
        throw new Error(`The plant is stuck at ${toSeconds(this.now)} s.`);
      if (next > END_OF_TIME) {
        refuse(
          ['cars'],
          `design ${quote(this.input.design.id)} runs past the limit of ${LIMITS.clockSeconds} s`,
        );
      }
      if (this.now >= window.start) {
        for (const band of bands) band.measure(this.now, next);
        for (const buffer of buffers) buffer.measure(this.now, next);
      }
      this.now = next;
    }
  }
}
