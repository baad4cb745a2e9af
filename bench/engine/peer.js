// Runs the SimPy model on a plant's own cars, and checks it against the engine.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createSimulator, parseScenario } from '@overtakt/engine';
import { fastest, save } from './measure.js';

const CARS = 20;
const REPEATS = 20;
const micros = (seconds) => Math.round(seconds * 1e6);

export function findPython() {
  const candidates = [process.env.SIMPY_PYTHON, '/usr/bin/python3', 'python3'].filter(Boolean);
  return candidates.find((python) => spawnSync(python, ['-c', 'import simpy']).status === 0);
}

/** What both can express: one agent to a task, plain precedence, no errors. */
function commonCase(study) {
  return parseScenario({
    ...study,
    product: {
      options: study.product.options,
      tasks: study.product.tasks.map((task) => ({ ...task, agents: ['one'] })),
      constraints: study.product.constraints.map(({ from, to }) => ({ type: 'delay', from, to })),
    },
    cars: { count: CARS, interval: 100 },
  });
}

/** A car's own graph, with order passed through the tasks that it lacks. */
function graphOf({ tasks, constraints }, options) {
  const has = ({ when = [], unless = [] }) =>
    when.every((id) => options.includes(id)) && !unless.some((id) => options.includes(id));
  const own = tasks.filter(has);
  const places = new Map(own.map(({ id }, place) => [id, place]));
  const next = new Map(tasks.map(({ id }) => [id, []]));
  for (const { from, to } of constraints) next.get(from).push(to);
  const reach = (id) => [...new Set(next.get(id).flatMap((to) => places.get(to) ?? reach(to)))];
  return own.map(({ id, duration }) => ({ duration: micros(duration), successors: reach(id) }));
}

/** Tasks a second, as a whole process. `style` is "usual" or "tuned". */
export function measurePeer(python, study, style) {
  const scenario = commonCase(study);
  const trace = createSimulator(scenario).trace(
    { design: 'flex', errorLevel: 0, replication: 1 },
    { tasksOf: [] },
  );
  const cars = trace.cars.map(({ options }) => graphOf(scenario.product, options));
  const input = save('peer', { crew: 3, interval: micros(100), repeats: REPEATS, cars });
  const { seconds, output } = fastest(
    python,
    [fileURLToPath(new URL('peer.py', import.meta.url)), style, input],
    2,
  );

  const timeOf = (car, type) =>
    micros(trace.bands[0].log.find((entry) => entry.car === car && entry.type === type).time);
  const finishes = trace.cars.map(({ car }) => timeOf(car, 'finish') - timeOf(car, 'launch'));
  assert.deepEqual(JSON.parse(output), finishes, 'SimPy and the engine disagree on finish times');
  return (REPEATS * cars.reduce((sum, tasks) => sum + tasks.length, 0)) / seconds;
}
