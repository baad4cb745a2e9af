import { valueAt } from './check-shape.js';
import type { Draft } from './draft.js';
import type { Path, ReportFault } from './fault.js';
import { LIMITS } from './limits.js';
import { carCount } from './schema.js';

const LONG_LISTS: [Path, number][] = [
  [['product', 'options'], LIMITS.options],
  [['product', 'tasks'], LIMITS.tasks],
  [['product', 'constraints'], LIMITS.constraints],
  [['cars', 'sequence'], LIMITS.cars],
  [['errors', 'kinds'], LIMITS.errorKinds],
  [['errors', 'list'], LIMITS.listedErrors],
  [['designs'], LIMITS.designs],
];

/** Refuses an overlong list before anything looks at its entries. */
export function checkListLengths(input: unknown, report: ReportFault): void {
  for (const [path, limit] of LONG_LISTS) {
    const list = valueAt(input, path);
    if (Array.isArray(list) && list.length > limit) {
      report(path, `has ${list.length} entries, past the limit of ${limit}`);
    }
  }
}

export function checkErrorLevel(
  { errors, cars }: Pick<Draft, 'errors' | 'cars'>,
  level: number,
  bands: number,
  report: (message: string) => void,
): void {
  const perCar = level * (errors?.perCar ?? 0);
  const inAll = perCar * bands * (cars ? carCount(cars) : 0);
  if (!(level >= 0 && level <= LIMITS.errorLevel)) {
    report(`an error level must be from 0 to ${LIMITS.errorLevel}, not ${level}`);
  } else if (perCar > LIMITS.errorsPerCar) {
    report(`level ${level} gives ${perCar} errors a car, past the limit of ${LIMITS.errorsPerCar}`);
  } else if (inAll > LIMITS.errorsPerReplication) {
    report(
      `level ${level} gives about ${Math.round(inAll)} errors a replication, past the limit of ${LIMITS.errorsPerReplication}`,
    );
  }
}

/** Checks the limits that only several fields together can pass. */
export function checkRunSize(draft: Draft, report: ReportFault): void {
  const { product, cars, designs, experiment } = draft;
  if (!experiment) return;
  const bands = Math.max(1, ...designs.map((design) => design?.bands.length ?? 1));
  experiment.errorLevels.forEach((level, index) => {
    checkErrorLevel(draft, level, bands, (message) => report(['experiment', 'errorLevels', index], message));
  });

  const perDesign = experiment.errorLevels.length * experiment.replications;
  const stations = designs
    .flatMap((design) => design?.bands ?? [])
    .reduce((sum, band) => sum + (band.layout === 'conventional' ? band.stations : 0), 0);
  const tasks = (cars ? carCount(cars) : 0) * (designs.length * product.tasks.length + stations) * perDesign;
  if (designs.length * perDesign > LIMITS.replicationsPerRun) {
    report(
      ['experiment', 'replications'],
      `designs × levels × replications is ${designs.length * perDesign}, past the limit of ${LIMITS.replicationsPerRun}`,
    );
  } else if (tasks > LIMITS.tasksPerRun) {
    report(
      ['experiment'],
      `the run would schedule ${tasks.toPrecision(2)} tasks, past the limit of ${LIMITS.tasksPerRun.toPrecision(1)}; ` +
        'use fewer cars, levels or replications',
    );
  }
}
