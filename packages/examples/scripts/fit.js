// Fits the thesis's example to error levels 0 and 1 of Table 5.1, one parameter to one figure.
import { parseScenario, runExperiment } from '@overtakt/engine';
import { FITTED, thesisStudy } from '../dist/thesis/study.js';
import { TABLE_5_1 } from '../dist/thesis/table.js';

// Not the seeds that validate.js uses. Each seed draws its own pool, so many short runs beat one long one.
const SEEDS = Array.from({ length: 40 }, (_, index) => 1001 + index);
const STEPS = [
  { parameter: 'specialRate', design: 'line', errorLevel: 0, digits: 4 },
  { parameter: 'returnTime', design: 'flex', errorLevel: 0, digits: 1 },
  { parameter: 'perCar', design: 'line', errorLevel: 1, digits: 3 },
];

function meanHours(parameters, { design, errorLevel }) {
  const study = parseScenario(thesisStudy(parameters));
  const designs = study.designs.filter(({ id }) => id === design);
  const means = SEEDS.map((seed) => {
    const experiment = { ...study.experiment, seed, replications: 10, errorLevels: [errorLevel] };
    return runExperiment({ ...study, designs, experiment }).results[0].completion.mean;
  });
  return means.reduce((sum, mean) => sum + mean) / SEEDS.length / 3600;
}

const fitted = { ...FITTED };
for (const step of STEPS) {
  const [target] = TABLE_5_1.find((row) => row.errorLevel === step.errorLevel)[step.design];
  const missAt = (value) => meanHours({ ...fitted, [step.parameter]: value }, step) - target;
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
