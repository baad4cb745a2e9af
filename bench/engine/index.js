// The engine's speed against its targets. docs/performance.md explains each row.
import { availableParallelism, cpus } from 'node:os';
import { exampleScenario } from '@overtakt/examples';
import { CLI, fastest, run, save, tasksOf } from './measure.js';
import { findPython, measurePeer } from './peer.js';
import { plant, RECIPES, withoutReuse } from './plants.js';
import { throughServer } from './server.js';

const millions = (rate) => `${(rate / 1e6).toFixed(rate < 1e6 ? 2 : 0)} M tasks/s`;
const timing = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

function row(name, measured, target, holds) {
  console.log(
    `| ${name} | ${measured} | ${target} | ${holds === undefined ? 'not compared' : holds ? 'yes' : 'NO'} |`,
  );
  if (holds === false) process.exitCode = 1;
}

const thesis = exampleScenario('thesis');
const plants = [
  ['thesis', thesis],
  ...Object.entries(RECIPES).map(([name, recipe]) => [name, plant(recipe)]),
];

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
const python = findPython();
const peers = new Map(
  python ? plants.map(([name, scenario]) => [name, measurePeer(python, scenario, 'usual')]) : [],
);
if (python) {
  console.log("SimPy gives the engine's finish times to the microsecond, at these rates:");
  for (const [name, rate] of peers) console.log(`  ${name}: ${millions(rate)}`);
  console.log(
    `  thesis, with a bare heap in place of its store: ${millions(measurePeer(python, thesis, 'tuned'))}`,
  );
} else {
  console.log(
    'SimPy is missing: `apt-get install python3-simpy3`, or name a Python that has it in SIMPY_PYTHON.',
  );
}
console.log(
  'Reused schedules count as scheduled.\n\n| Case | Measured | Must reach | Holds |\n|---|---|---|---|',
);

function againstPeer(title, name, scenario, times) {
  const measured = run(scenario, 1, 2);
  const rate = tasksOf(scenario) / measured.seconds;
  const ratio = peers.has(name) ? rate / peers.get(name) : undefined;
  const figures = `${timing(measured)}: ${millions(rate)}${ratio ? `, ${ratio.toFixed(0)}× SimPy` : ''}`;
  row(`${title}, ${name}`, figures, `${times}×`, ratio && ratio >= times);
  return measured;
}

const studies = new Map(plants.map(([name, scenario]) => [name, againstPeer('Study', name, scenario, 400)]));
for (const [name, scenario] of plants) againstPeer('Every car differs', name, withoutReuse(scenario, 60), 40);

const onTwo = run(thesis, 2);
row(
  'Study, thesis, two threads',
  timing(onTwo),
  '30 s, 1 GB',
  onTwo.seconds <= 30 && onTwo.megabytes <= 1024,
);

const served = (await throughServer(thesis)).map(({ seconds }) => seconds);
const allowed = 1.5 * onTwo.seconds + 1;
row(
  'Study through a new server, three in a row',
  `${served.map((seconds) => seconds.toFixed(2)).join(', ')} s`,
  `1.5× + 1 s = ${allowed.toFixed(2)} s`,
  Math.max(...served) <= allowed,
);

const long = withoutReuse(thesis, 480);
const [one, two] = [1, 2].map((threads) => run(long, threads, 2));
const speedUp = one.seconds / two.seconds;
const isSame = one.output === two.output;
row(
  'Two threads against one',
  `${one.seconds.toFixed(1)} s to ${two.seconds.toFixed(1)} s: ${speedUp.toFixed(2)}×`,
  '1.7×',
  isSame && speedUp >= 1.7,
);

function tenfold(what, name, scenario) {
  const measured = run(scenario, 1, 1);
  const growth = measured.seconds / studies.get(name).seconds;
  const figures = `${timing(measured)}: ${growth.toFixed(1)}×`;
  row(`Ten times the ${what}, ${name}`, figures, '14×, 512 MB heap', growth <= 14);
}

for (const [name, base] of plants) tenfold('cars', name, { ...base, cars: { ...base.cars, count: 7000 } });
for (const [name, recipe] of Object.entries(RECIPES)) tenfold('tasks', name, plant(recipe, 14_000));

for (const [name, args, most] of [
  ['`--version`', ['--version'], 0.15],
  ['`run` on the door line', ['run', save('door', exampleScenario('door-line'))], 0.4],
]) {
  const { seconds } = fastest(process.execPath, [CLI, ...args], 5);
  row(name, `${seconds.toFixed(2)} s`, `${most} s`, seconds <= most);
}
