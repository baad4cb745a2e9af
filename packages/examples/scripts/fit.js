// Fits the thesis's example to error levels 0 and 1 of Table 5.1, one parameter at a time.
import { parseScenario, runExperiment } from '@overtakt/engine';
import { FITTED, thesisStudy } from '../dist/thesis/study.js';
import { TABLE_5_1 } from '../dist/thesis/table.js';

// Not the seeds that validate.js uses. Each seed draws its own pool, so many short runs beat one long one.
const SEEDS = Array.from({ length: 40 }, (_, index) => 1001 + index);
const STEPS = [
  { parameter: 'specialRate', designs: ['line'], errorLevel: 0, digits: 4 },
  { parameter: 'returnTime', designs: ['flex'], errorLevel: 0, digits: 1 },
  // One rate serves both designs. The larger of their two misses is least where they cancel.
  { parameter: 'perCar', designs: ['line', 'flex'], errorLevel: 1, digits: 3 },
];

/** The sum of the designs' relative misses, as a mean over the seeds. */
function missOf(parameters, step) {
  const study = parseScenario(thesisStudy(parameters));
  const designs = study.designs.filter(({ id }) => step.designs.includes(id));
  const row = TABLE_5_1.find(({ errorLevel }) => errorLevel === step.errorLevel);
  const misses = SEEDS.flatMap((seed) => {
    const experiment = { ...study.experiment, seed, replications: 10, errorLevels: [step.errorLevel] };
    const { results } = runExperiment({ ...study, designs, experiment });
    return results.map(({ design, completion }) => completion.mean / 3600 / row[design][0] - 1);
  });
  return misses.reduce((sum, miss) => sum + miss) / SEEDS.length;
}

const fitted = { ...FITTED };
for (const step of STEPS) {
  const missAt = (value) => missOf({ ...fitted, [step.parameter]: value }, step);
  // Each figure is nearly linear in its parameter, so two steps of the secant method are enough.
  let [last, value] = [0.9 * fitted[step.parameter], fitted[step.parameter]];
  let lastMiss = missAt(last);
  for (let round = 0; round < 2; round++) {
    const miss = missAt(value);
    if (miss === lastMiss) break;
    [last, lastMiss, value] = [value, miss, value - (miss * (value - last)) / (miss - lastMiss)];
  }
  fitted[step.parameter] = Number(value.toFixed(step.digits));
}
console.log(fitted);
