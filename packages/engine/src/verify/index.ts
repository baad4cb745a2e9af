// Nothing here may import the simulators or their helpers: only the types of a scenario and of a trace.
import type { Trace } from '../plant/trace.js';
import type { Scenario } from '../scenario/schema.js';
import { micros, shown, type Demand, type Passage, type Violation } from './case.js';
import { checkConventional } from './conventional.js';
import { checkFlexible } from './flexible.js';
import { readPassages } from './log.js';
import { WorkRules } from './work.js';

export type { Violation };

/** Car numbers with their arrivals, first to arrive first. */
function arrivalsAtPlant({ cars }: Scenario): Map<number, number> {
  const arrivals = Array.from(
    { length: cars.sequence?.length ?? cars.count ?? 0 },
    (_, index): [number, number] => {
      const own = cars.sequence?.[index]?.arrival;
      return [index + 1, own === undefined ? index * micros(cars.interval) : micros(own)];
    },
  );
  return new Map(arrivals.sort((a, b) => a[1] - b[1]));
}

function checkCars(scenario: Scenario, trace: Trace, count: number, demand: Demand): boolean {
  const isComplete = trace.cars.length === count && trace.cars.every(({ car }, index) => car === index + 1);
  for (const { car, options } of trace.cars) {
    const listed = scenario.cars.sequence?.[car - 1];
    const isPossible = scenario.product.options.every(({ id, takeRate }) =>
      listed
        ? options.includes(id) === (listed.options ?? []).includes(id)
        : takeRate !== (options.includes(id) ? 0 : 1),
    );
    demand(isPossible, 'cars', car, () => 'the scenario does not give it these options');
  }
  return demand(isComplete, 'cars', undefined, () => `the trace does not list cars 1 to ${count}`);
}

/**
 * Checks a trace, with the tasks of all its cars, against the rules of the model. Returns what it breaks.
 * It shows that what happened was allowed, and that no move or launch came late; it does not redo the
 * schedulers' choices.
 */
export function verifyTrace(scenario: Scenario, trace: Trace): Violation[] {
  const violations: Violation[] = [];
  const demandIn =
    (band?: number): Demand =>
    (holds, rule, car, message) => {
      if (!holds) violations.push({ rule, message: message(), ...(band && { band }), ...(car && { car }) });
      return holds;
    };
  const demand = demandIn();
  const design = scenario.designs.find(({ id }) => id === trace.design);
  const fits = design?.bands.length === trace.bands.length;
  let arrivals = arrivalsAtPlant(scenario);
  if (!demand(fits, 'design', undefined, () => 'the scenario has no such design') || !design)
    return violations;
  if (!checkCars(scenario, trace, arrivals.size, demand)) return violations;

  const byBand: Passage[][] = [];
  for (const [index, bandTrace] of trace.bands.entries()) {
    const passages = readPassages(bandTrace, arrivals, demandIn(index + 1));
    if (!passages) return violations;
    [...arrivals.keys()].forEach((car, turn) => {
      demandIn(index + 1)(
        passages[turn]!.car === car,
        'arrival-order',
        car,
        () => 'it does not enter in its turn',
      );
    });
    byBand.push(passages);
    arrivals = new Map(
      bandTrace.log.filter(({ type }) => type === 'exit').map(({ car, time }) => [car, micros(time)]),
    );
  }
  const lastExit = [...arrivals.values()].at(-1)!;
  demand(
    micros(trace.completion) === lastExit,
    'completion',
    undefined,
    () => `the last car leaves at ${shown(lastExit)}`,
  );

  const work = new WorkRules(scenario.product, design, demand);
  const byCar = byBand.map((passages) => new Map(passages.map((passage) => [passage.car, passage])));
  for (const { car, options } of trace.cars)
    work.check(
      car,
      options,
      byCar.map((passages) => passages.get(car)!),
    );

  design.bands.forEach((band, index) => {
    const passages = byBand[index]!;
    const subject = {
      scenario,
      errorLevel: trace.errorLevel,
      number: index + 1,
      trace: trace.bands[index]!,
      passages,
      demand: demandIn(index + 1),
    };
    // With room for b cars, the nth to leave can go once the next band has taken the (n − b)th.
    const hasRoomAt = (nth: number) =>
      byBand[index + 1]?.[nth - design.bands[index + 1]!.buffer]?.launch ?? 0;
    passages
      .toSorted((a, b) => a.exit - b.exit)
      .forEach(({ car, exit }, nth) => {
        subject.demand(
          exit >= hasRoomAt(nth),
          'buffer',
          car,
          () => `it leaves at ${shown(exit)} into a full buffer`,
        );
      });
    if (band.layout === 'conventional') checkConventional({ ...subject, band }, work.tasks, hasRoomAt);
    else checkFlexible({ ...subject, band }, work.tasks, index === design.bands.length - 1);
  });
  return violations;
}
