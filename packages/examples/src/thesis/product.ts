import { RandomStream, type Constraint, type Option, type Task } from '@overtakt/engine';

export interface ProductRecipe {
  seed: number;
  stations: number;
  /** Each agent's mean seconds of work on a car, without special equipment. */
  load: number;
  /** The take rate of each agent's piece of special equipment, which overruns the cycle. */
  specialRate: number;
}

const SIDES = ['left', 'right'] as const;
const STEPS = ['fetch', 'prepare', 'place', 'fasten', 'connect', 'check'];
const OPTIONS = 40;
const STANDARD_JOBS = 7;
const OPTIONAL_JOBS = 4;
const OPTIONAL_SECONDS = 4.2;
const SPECIAL_SECONDS = 80;
/** Each agent's part in the lift that the two share. */
const LIFT_SECONDS = 2.5;

/** The steps that fit one part, in order. */
type Job = Task[];

/**
 * A synthetic car: at each station two agents each do a dozen jobs of a few steps, and share one lift. Jobs
 * build on jobs of the same and of earlier stations, and some of them must wait for glue to set.
 */
class ProductGenerator {
  readonly options: Option[];
  readonly tasks: Task[] = [];
  readonly constraints: Constraint[] = [];
  private readonly random: RandomStream;
  private readonly jobsByStation: Job[][] = [];

  constructor(private readonly recipe: ProductRecipe) {
    this.random = new RandomStream(recipe.seed);
    this.options = Array.from({ length: OPTIONS }, (_, index) => ({
      id: `option-${index + 1}`,
      takeRate: (20 + this.random.below(61)) / 100,
    }));
    for (let station = 1; station <= recipe.stations; station++) this.addStation(station);
  }

  private addStation(station: number): void {
    const [left, right] = SIDES.map((side) => this.addAgent(station, side)) as [Job[], Job[]];
    // A job builds only on one in the first half of those before it, so there is no cycle and little waiting.
    const jobs = left.flatMap((job, index) => [job, right[index]!]);
    const earlier = this.jobsByStation.slice(-3).flat();
    jobs.forEach((job, index) => {
      if (index >= 4 && this.chance(0.35)) {
        this.link(this.pick(jobs.slice(0, index >> 1)), job, this.chance(0.15) ? 4 : 0);
      }
      if (station > 1 && this.chance(0.8)) this.link(this.pick(earlier), job, this.chance(0.06) ? 15 : 0);
    });
    if (station % 5 === 0) this.addWetJoint(station);
    this.jobsByStation.push([...jobs, this.addLift(station, jobs)]);
  }

  /** Glue that is applied at one station and must be pressed as soon as the car is at the next. */
  private addWetJoint(station: number): void {
    const glue = this.addTask(`${station - 1}-left-glue`, 0.5, station - 1, 'left');
    const press = this.addTask(`${station}-left-press`, 0.5, station, 'left');
    this.constraints.push({ type: 'immediate', from: glue.id, to: press.id });
  }

  private addAgent(station: number, side: string): Job[] {
    const name = `${station}-${side}`;
    const optional = Array.from({ length: OPTIONAL_JOBS }, (_, index) => {
      const { id, takeRate = 0 } = this.pick(this.options.slice(0, OPTIONS));
      const isStandIn = this.chance(0.2);
      const condition = isStandIn ? { unless: [id] } : { when: [id] };
      const job = this.addJob(
        `${name}-${STANDARD_JOBS + index + 1}`,
        3,
        OPTIONAL_SECONDS,
        station,
        side,
        condition,
      );
      return { job, meanSeconds: OPTIONAL_SECONDS * (isStandIn ? 1 - takeRate : takeRate) };
    });
    const standardSeconds = optional.reduce(
      (rest, job) => rest - job.meanSeconds,
      this.recipe.load - LIFT_SECONDS,
    );
    const jobs = this.split(standardSeconds, STANDARD_JOBS).map((seconds, index) =>
      this.addJob(`${name}-${index + 1}`, STEPS.length, seconds, station, side, {}),
    );
    optional.forEach(({ job }, index) => jobs.splice(2 * index + 1, 0, job));

    const special = `special-${name}`;
    this.options.push({ id: special, takeRate: this.recipe.specialRate });
    return [...jobs, this.addJob(special, STEPS.length, SPECIAL_SECONDS, station, side, { when: [special] })];
  }

  private addJob(
    name: string,
    steps: number,
    seconds: number,
    station: number,
    side: string,
    condition: Partial<Task>,
  ): Job {
    const job = this.split(seconds, steps).map((duration, step) =>
      Object.assign(
        this.addTask(`${name}-${STEPS[(step * STEPS.length) / steps]!}`, duration, station, side),
        condition,
      ),
    );
    const join = (from: number, to: number, type: Constraint['type'] = 'delay') => {
      this.constraints.push({ type, from: job[from]!.id, to: job[to]!.id });
    };
    join(0, 1);
    join(1, 2, this.chance(0.3) ? 'immediate' : 'delay');
    if (steps === STEPS.length) {
      // Fastening and connecting can go in either order.
      for (const middle of [3, 4]) {
        join(2, middle);
        join(middle, 5);
      }
    }
    return job;
  }

  /** Both agents carry a part together, and then set it down from both sides at once. */
  private addLift(station: number, jobs: Job[]): Job {
    const carry = this.addTask(`${station}-carry`, 1, station, ...SIDES);
    const [left, right] = SIDES.map((side) =>
      this.addTask(`${station}-${side}-set`, LIFT_SECONDS - 1, station, side),
    );
    this.constraints.push({ type: 'immediate', from: carry.id, to: left!.id });
    this.constraints.push({ type: 'simultaneous', from: left!.id, to: right!.id });
    for (const job of jobs.slice(0, 2)) this.link(job, [carry], 0);
    return [carry, left!];
  }

  private addTask(id: string, duration: number, station: number, ...agents: string[]): Task {
    const task = { id, duration, station, agents };
    this.tasks.push(task);
    return task;
  }

  private link(first: Job, second: Job, delay: number): void {
    this.constraints.push({
      type: 'delay',
      from: first.at(-1)!.id,
      to: second[0]!.id,
      ...(delay > 0 && { delay }),
    });
  }

  /** Uneven parts of a total, to the hundredth of a second. */
  private split(total: number, parts: number): number[] {
    const weights = Array.from({ length: parts }, () => 0.3 + this.random.next());
    const sum = weights.reduce((all, weight) => all + weight, 0);
    return weights.map((weight) => Math.round((100 * total * weight) / sum) / 100);
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.random.below(items.length)]!;
  }

  private chance(probability: number): boolean {
    return this.random.next() < probability;
  }
}

export function generateProduct(recipe: ProductRecipe): {
  options: Option[];
  tasks: Task[];
  constraints: Constraint[];
} {
  const { options, tasks, constraints } = new ProductGenerator(recipe);
  return { options, tasks, constraints };
}
