import { checkUnique } from './check-names.js';
import type { Draft } from './draft.js';
import type { ErrorKind, ListedError } from './errors-schema.js';
import { quote, type Path, type ReportFault } from './fault.js';
import { carCount } from './schema.js';

function checkCars({ cars, product }: Draft, report: ReportFault): void {
  if (!cars) return;
  const { count, pool, sequence } = cars;
  if (sequence) {
    if (count !== undefined && count !== sequence.length) {
      report(
        ['cars', 'count'],
        `the count is ${count}, but the sequence lists ${sequence.length} cars; give one of them`,
      );
    }
    if (pool !== undefined)
      report(['cars', 'pool'], 'a pool is for drawn cars; it cannot go with "sequence"');
    return;
  }
  if (count === undefined) report(['cars'], 'give "count" to draw cars, or "sequence" to list them');
  product.options.forEach(({ id, takeRate }, index) => {
    if (takeRate !== undefined) return;
    report(
      ['product', 'options', index, 'takeRate'],
      `cars are drawn, so option ${quote(id)} needs a take rate`,
    );
  });
}

function checkBehaviour({ group, effects }: ErrorKind | ListedError, path: Path, report: ReportFault): void {
  if (group === undefined && !effects)
    report(path, 'give a "group" (1, 2, 4, 7, 8 or 9) or a list of "effects"');
  if (group !== undefined && effects) report(path, 'give "group" or "effects", not both');
}

function checkDuration({ duration }: ErrorKind, path: Path, report: ReportFault): void {
  if (typeof duration === 'number' || !('min' in duration)) return;
  const { min, max } = duration;
  if (min > max) report(path, `the min of ${min} is above the max of ${max}`);
  else if ('mode' in duration && (duration.mode < min || duration.mode > max)) {
    report(
      [...path, 'mode'],
      `the mode of ${duration.mode} is not between the min of ${min} and the max of ${max}`,
    );
  }
}

function checkErrors({ errors, cars }: Draft, report: ReportFault): void {
  if (!errors) return;
  const { perCar, kinds = [], list } = errors;
  if (list && (perCar || kinds.length > 0)) {
    report(['errors'], 'errors are either listed ("list") or drawn ("perCar" and "kinds"), not both');
  } else if (kinds.length > 0 && perCar === undefined) {
    report(['errors', 'perCar'], 'this field is missing; drawn errors need the mean number for a car');
  } else if (perCar && !kinds.some(({ share }) => share > 0)) {
    report(['errors', 'kinds'], 'drawn errors need at least one kind with a share above 0');
  }
  kinds.forEach((kind, index) => {
    checkBehaviour(kind, ['errors', 'kinds', index], report);
    checkDuration(kind, ['errors', 'kinds', index, 'duration'], report);
  });
  const count = cars ? carCount(cars) : 0;
  list?.forEach((error, index) => {
    checkBehaviour(error, ['errors', 'list', index], report);
    if (count > 0 && error.car > count) {
      report(['errors', 'list', index, 'car'], `there is no car ${error.car}; the last is car ${count}`);
    }
  });
}

function checkExperiment({ experiment, cars }: Draft, report: ReportFault): void {
  if (!experiment) return;
  checkUnique(experiment.errorLevels, 'level', (index) => ['experiment', 'errorLevels', index], report);
  const count = cars ? carCount(cars) : 0;
  if (count > 0 && experiment.warmUpCars >= count) {
    report(
      ['experiment', 'warmUpCars'],
      `a warm-up of ${experiment.warmUpCars} cars leaves nothing to measure, as there are ${count} in all`,
    );
  }
}

/** Checks what a replication is drawn from: the cars, the errors and the experiment. */
export function checkSampling(draft: Draft, report: ReportFault): void {
  checkCars(draft, report);
  checkErrors(draft, report);
  checkExperiment(draft, report);
}
