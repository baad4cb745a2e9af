import { Plant } from '../plant/plant.js';
import { BandRecorder } from '../plant/recorder.js';
import { Sample } from '../plant/sample.js';
import type { Trace, TraceOptions } from '../plant/trace.js';
import { Workshop } from '../plant/workshop.js';
import { CarSource } from '../random/cars.js';
import { ErrorSource } from '../random/errors.js';
import { checkOneDesign, type DesignCheck } from '../scenario/check.js';
import { checkErrorLevel } from '../scenario/check-size.js';
import { WorkChecker } from '../scenario/check-work.js';
import type { Design } from '../scenario/design-schema.js';
import { quote, quoteAll, refuse } from '../scenario/fault.js';
import { LIMITS } from '../scenario/limits.js';
import { carCount, type Scenario } from '../scenario/schema.js';
import { FULL_REUSE, Memory, NO_REUSE, type Reuse } from '../schedule/reuse.js';
import { toSeconds } from '../time.js';
import { CompiledProduct } from '../work/product.js';
import type { ReplicationResult, RunResult } from './results.js';
import { listReplications, summariseRun } from './summary.js';

export interface ReplicationRequest {
  /** The id of one of the scenario's designs, or any design that `checkDesign` has passed. */
  design: string | Design;
  errorLevel: number;
  /** From 1. It may go past the scenario's number of replications. */
  replication: number;
  /** False saves simulating level 0 as well; `errorFreeCompletion` then only repeats `completion`. */
  errorFree?: boolean;
}

export interface SimulatorOptions {
  /** Switches kinds of reuse off, or all of them, or gives them less memory. Results are the same. */
  reuse?: boolean | Partial<Reuse>;
}

/** A compiled scenario. It remembers schedules from call to call, within a fixed amount of memory. */
export interface Simulator {
  replicate(request: ReplicationRequest): ReplicationResult;
  trace(request: ReplicationRequest, options?: TraceOptions): Trace;
  /** Checks a design that is not in the scenario against its product and cars. */
  checkDesign(design: unknown): DesignCheck;
}

class CompiledScenario implements Simulator {
  private readonly product: CompiledProduct;
  private readonly memory: Memory;
  private readonly workshop: Workshop;
  private readonly cars: CarSource;
  private readonly errors: ErrorSource;
  private workChecker: WorkChecker | undefined;
  private sample: Sample | undefined;
  /** The last completion at level 0, which each other level of that design and replication also reports. */
  private errorFree = { key: '', completion: 0 };

  constructor(
    private readonly scenario: Scenario,
    reuse: Reuse,
  ) {
    this.memory = new Memory(reuse.memory);
    const { lasting } = this.memory;
    this.product = new CompiledProduct(scenario.product);
    this.workshop = new Workshop(this.product, reuse, lasting);
    this.cars = new CarSource(scenario, this.product, lasting);
    this.errors = new ErrorSource(scenario.errors, scenario.experiment.seed);
  }

  replicate(request: ReplicationRequest): ReplicationResult {
    const { errorLevel, replication } = request;
    const design = this.designOf(request);
    const plant = this.simulate(design, request);
    const { completion, errorsStruck, errorsSkipped } = plant;
    return {
      design: design.id,
      errorLevel,
      replication,
      completion,
      errorFreeCompletion:
        request.errorFree === false ? completion : this.errorFreeCompletion(design, request, plant),
      errorsStruck,
      errorsSkipped,
      measures: plant.measures(),
    };
  }

  trace(request: ReplicationRequest, { tasksOf }: TraceOptions = {}): Trace {
    const design = this.designOf(request);
    const detailed = tasksOf && new Set(tasksOf);
    const tasks = (detailed?.size ?? carCount(this.scenario.cars)) * this.product.tasks.length;
    if (tasks > LIMITS.tasksPerTrace) {
      refuse(
        ['cars'],
        `a trace of up to ${tasks} tasks is past the limit of ${LIMITS.tasksPerTrace}; trace fewer cars`,
      );
    }
    const recorders = design.bands.map((band) => new BandRecorder(band.layout, detailed));
    const { completion, errorsSkipped } = this.simulate(design, request, recorders);
    const cars = this.sample!.orders.map(({ number, variant, arrival }) => ({
      car: number,
      options: this.product.namesOf(variant.options),
      arrival: toSeconds(arrival),
    }));
    return {
      design: design.id,
      errorLevel: request.errorLevel,
      replication: request.replication,
      seed: this.scenario.experiment.seed,
      completion,
      errorsSkipped,
      cars: cars.sort((a, b) => a.car - b.car),
      bands: recorders.map((recorder) => recorder.toTrace()),
    };
  }

  checkDesign(design: unknown): DesignCheck {
    this.workChecker ??= new WorkChecker(this.scenario.product, this.scenario.cars, this.product);
    return checkOneDesign(design, this.scenario, this.workChecker);
  }

  private errorFreeCompletion(design: Design, request: ReplicationRequest, withErrors: Plant): number {
    const key = `${request.replication}/${JSON.stringify(design.bands)}`;
    if (this.errorFree.key !== key) {
      const plant =
        withErrors.errorsStruck === 0 ? withErrors : this.simulate(design, { ...request, errorLevel: 0 });
      this.errorFree = { key, completion: plant.completion };
    }
    return this.errorFree.completion;
  }

  private designOf({ design }: ReplicationRequest): Design {
    if (typeof design !== 'string') return design;
    const { designs } = this.scenario;
    const ids = designs.map(({ id }) => id);
    return (
      designs[ids.indexOf(design)] ??
      refuse(['designs'], `there is no design ${quote(design)}; the scenario has ${quoteAll(ids)}`)
    );
  }

  private simulate(
    design: Design,
    { errorLevel, replication }: ReplicationRequest,
    recorders?: BandRecorder[],
  ): Plant {
    const { errorLevels, warmUpCars } = this.scenario.experiment;
    checkErrorLevel(this.scenario, errorLevel, design.bands.length, (message) => refuse([], message));
    if (!Number.isInteger(replication) || replication < 1 || replication >= 2 ** 31) {
      refuse([], `there is no replication ${replication}; they count from 1 to ${2 ** 31 - 1}`);
    }
    if (this.sample?.replication !== replication) {
      const passing = this.memory.passing();
      this.sample = new Sample(replication, this.cars, this.errors, Math.max(...errorLevels), passing);
    }
    return new Plant({
      design,
      errorLevel,
      sample: this.sample,
      workshop: this.workshop,
      warmUpCars,
      recorders,
    });
  }
}

export function createSimulator(scenario: Scenario, { reuse = true }: SimulatorOptions = {}): Simulator {
  const kinds = typeof reuse === 'boolean' ? (reuse ? FULL_REUSE : NO_REUSE) : { ...FULL_REUSE, ...reuse };
  return new CompiledScenario(scenario, kinds);
}

/** Runs the whole experiment on this thread. The result is what `overtakt run --json` prints. */
export function runExperiment(scenario: Scenario, options?: SimulatorOptions): RunResult {
  const simulator = createSimulator(scenario, options);
  return summariseRun(
    scenario,
    listReplications(scenario).map((key) => simulator.replicate(key)),
  );
}
