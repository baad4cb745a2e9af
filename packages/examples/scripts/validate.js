// Prints the thesis's example beside Table 5.1, over seeds 1 to 20 or as many as the argument says.
import { parseScenario, runExperiment, summarise } from '@overtakt/engine';
import { thesisStudy } from '../dist/thesis/study.js';
import { TABLE_5_1 } from '../dist/thesis/table.js';

const study = parseScenario(thesisStudy());
const runs = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, index) =>
  runExperiment({ ...study, experiment: { ...study.experiment, seed: index + 1 } }),
);
const percent = (fraction) => `${fraction > 0 ? '+' : ''}${(100 * fraction).toFixed(1)}%`;
const worstBySeed = runs.map(() => 0);

console.log('| Design | Level | Thesis (h) | Overtakt (h) | Miss | Worst seed |\n|---|--:|--:|--:|--:|--:|');
for (const design of ['line', 'flex']) {
  for (const row of TABLE_5_1) {
    const [mean, sd] = row[design];
    const cells = runs.map((run) =>
      run.results.find((cell) => cell.design === design && cell.errorLevel === row.errorLevel),
    );
    const hours = (key) => summarise(cells.map((cell) => cell.completion[key] / 3600)).mean;
    const misses = cells.map((cell) => cell.completion.mean / 3600 / mean - 1);
    misses.forEach((miss, seed) => (worstBySeed[seed] = Math.max(worstBySeed[seed], Math.abs(miss))));
    const worst = misses.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    const figures = [
      `${mean.toFixed(2)} ± ${sd.toFixed(2)}`,
      `${hours('mean').toFixed(2)} ± ${hours('sd').toFixed(2)}`,
    ];
    console.log(
      `| ${[design, row.errorLevel, ...figures, percent(hours('mean') / mean - 1), percent(worst)].join(' | ')} |`,
    );
  }
}
const within = (bound) => worstBySeed.filter((worst) => worst <= bound).length;
console.log(
  `\nAll 14 means are within 2% on ${within(0.02)} of ${runs.length} seeds, and within 5% on ${within(0.05)}.`,
);
