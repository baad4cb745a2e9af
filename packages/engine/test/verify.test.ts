import { expect, test } from 'vitest';
import { createSimulator, verifyTrace } from '../src/index.js';
import { belt, delay, error, flexible, immediate, simulate, simultaneous, task } from './support/build.js';
import { forAll, plants } from './support/random-plants.js';

const work = {
  options: ['x'],
  tasks: [
    task('a', 4),
    task('skip', 1, { when: ['x'] }),
    task('b', 2, { agents: ['r'] }),
    task('c', 2, { station: 2 }),
    task('d', 2, { station: 2, agents: ['r'] }),
    task('e', 1, { station: 2 }),
  ],
  constraints: [
    delay('a', 'skip'),
    delay('skip', 'b'),
    delay('b', 'c', 1),
    simultaneous('c', 'd'),
    immediate('c', 'e'),
  ],
  cars: [{}, { arrival: 1 }],
};
const onBelt = () => simulate({ ...work, errors: [error(1, 8, 5, 8)], bands: [belt(2, 10)] });
const spots = { A: [[0, 10]], B: [[10, 20]] };
const onBand = () =>
  simulate({
    ...work,
    errors: [error(1, 2, 30, 4), error(2, 12, 3, 7)],
    bands: [flexible(20, { agents: 4, crew: 2 }, spots)],
  });
const inSeries = () =>
  simulate({ tasks: [task('a', 1)], cars: 3, bands: [belt(1, 10), belt(1, 30, { buffer: 1 })] });

const record = ({ bands }, id, car = 1) =>
  bands[0].tasks.find((entry) => entry.task === id && entry.car === car);
const entry = ({ bands }, type, car = 1) =>
  bands[0].log.find((item) => item.type === type && item.car === car);
const shift = (item, seconds) =>
  Object.assign(item, { start: item.start + seconds, end: item.end + seconds });
function retime(trace, item, time) {
  item.time = time;
  trace.bands[0].log.sort((a, b) => a.time - b.time);
}
function remove(list, item) {
  list.splice(list.indexOf(item), 1);
}

test.each([
  ['task-set', 'a missing task', onBelt, (t) => remove(t.bands[0].tasks, record(t, 'b'))],
  ['task-set', 'a task done twice', onBand, (t) => t.bands[0].tasks.push(record(t, 'e'))],
  ['cars', 'an option that the car was not given', onBelt, (t) => t.cars[0].options.push('x')],
  ['duration', 'a shortened task', onBelt, (t) => (record(t, 'a').end -= 1e-6)],
  ['constraint', 'order through an absent task', onBelt, (t) => shift(record(t, 'b'), -1)],
  ['constraint', 'a delay cut short', onBand, (t) => shift(record(t, 'b'), 0.5)],
  ['constraint', 'a late simultaneous task', onBelt, (t) => shift(record(t, 'd'), 1)],
  ['constraint', 'a late immediate task', onBelt, (t) => shift(record(t, 'e'), 1)],
  ['agent-overlap', 'an agent in two places', onBand, (t) => (record(t, 'd').agents = record(t, 'c').agents)],
  [
    'agents',
    "another car's agent",
    onBand,
    (t) => (record(t, 'a').agents = entry(t, 'launch', 2).agents.slice(1)),
  ],
  ['station', 'a task across a move', onBelt, (t) => shift(record(t, 'b'), 8)],
  ['move-too-soon', 'a move during an error', onBelt, (t) => (t.bands[0].moves[1] = 12)],
  ['move-too-late', 'a belt that dawdles', onBelt, (t) => t.bands[0].moves[3]++],
  ['error-offset', 'an error at the wrong offset', onBelt, (t) => retime(t, entry(t, 'error'), 7)],
  [
    'error-offset',
    'an error that never strikes',
    onBelt,
    (t) => ['error', 'resolve'].forEach((type) => remove(t.bands[0].log, entry(t, type))),
  ],
  ['error-duration', 'an error resolved too soon', onBand, (t) => retime(t, entry(t, 'resolve'), 31)],
  [
    'passage',
    'a second finish',
    onBand,
    (t) => t.bands[0].log.splice(1, 0, { ...entry(t, 'finish'), time: 0 }),
  ],
  ['passage', 'an error that is never resolved', onBand, (t) => remove(t.bands[0].log, entry(t, 'resolve'))],
  ['log-order', 'a log out of order', onBand, (t) => (entry(t, 'park').time = 50)],
  ['launch', 'a launch before the arrival', onBand, (t) => retime(t, entry(t, 'launch', 2), 0.5)],
  ['crew', 'a crew on two cars', onBand, (t) => (entry(t, 'launch', 2).agents = entry(t, 'launch').agents)],
  ['finish', 'rework that is left out', onBand, (t) => retime(t, entry(t, 'finish', 2), 13)],
  ['blocks-task', 'a blocked task that goes on', onBand, (t) => shift(record(t, 'a'), -10)],
  [
    'reach',
    'a spot out of reach',
    onBand,
    (t) => ['park', 'unpark'].forEach((type) => (entry(t, type).spot = 'B')),
  ],
  ['pinned', 'a pinned car that leaves its spot', onBand, (t) => retime(t, entry(t, 'unpark'), 31)],
  ['travel', 'an exit before the end', onBand, (t) => retime(t, entry(t, 'exit', 2), 20)],
  ['needless-halt', 'a finished car that lingers', onBand, (t) => retime(t, entry(t, 'exit', 2), 22)],
  ['buffer', 'a car that leaves into a full buffer', inSeries, (t) => retime(t, entry(t, 'exit', 3), 30)],
  ['completion', 'the wrong completion', onBand, (t) => t.completion++],
])('the rule %s catches %s', (rule, _, make, spoil) => {
  const { scenario, trace } = make();
  spoil(trace);
  expect(verifyTrace(scenario, trace).map((violation) => violation.rule)).toContain(rule);
});

test('moving any launch, error, resolution, finish or exit by half a second is caught', () => {
  forAll(plants({ bands: 1 }), 100, (scenario) => {
    const trace = createSimulator(scenario).trace({ design: 'design', errorLevel: 1, replication: 1 });
    trace.bands[0].log.forEach(({ type }, index) => {
      if (type === 'park' || type === 'unpark') return;
      const spoilt = structuredClone(trace);
      retime(spoilt, spoilt.bands[0].log[index], spoilt.bands[0].log[index].time + 0.5);
      expect(verifyTrace(scenario, spoilt)).not.toEqual([]);
    });
  });
});
