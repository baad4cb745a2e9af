import { expect } from 'vitest';
import { checkScenario, createSimulator, formatFault, parseScenario, verifyTrace } from '../../src/index.js';

export const task = (id, duration, more = {}) => ({ id, duration, station: 1, ...more });
export const delay = (from, to, seconds = 0, more = {}) => ({
  type: 'delay',
  from,
  to,
  delay: seconds,
  ...more,
});
export const immediate = (from, to, more = {}) => ({ type: 'immediate', from, to, ...more });
export const simultaneous = (from, to, more = {}) => ({ type: 'simultaneous', from, to, ...more });
export const error = (car, offset, duration, kind, more = {}) => ({
  car,
  offset,
  duration,
  ...(Array.isArray(kind) ? { effects: kind } : { group: kind }),
  ...more,
});

export const belt = (stations, cycleTime, more = {}) => ({
  layout: 'conventional',
  stations,
  cycleTime,
  ...more,
});

/** At 1 m/s, so that metres are seconds. Each spot is `id: [[from, to], ...]`; by default one is always in reach. */
export const flexible = (length, more = {}, spots = { P: [[0, length]] }) => ({
  layout: 'flexible',
  length,
  speed: 1,
  agents: 100,
  crew: 1,
  parking: { spots: Object.entries(spots).map(([id, reach]) => ({ id, reach })) },
  ...more,
});

/** A scenario file with one design. `cars` is a count or a sequence, and `errors` a list. */
export function file({
  tasks,
  constraints = [],
  options = [],
  cars = 1,
  interval = 0,
  errors,
  bands,
  experiment,
}) {
  return {
    format: 1,
    product: { options: options.map((id) => ({ id, takeRate: 0.5 })), tasks, constraints },
    cars: { ...(Array.isArray(cars) ? { sequence: cars } : { count: cars }), interval },
    errors: Array.isArray(errors) ? { list: errors } : errors,
    designs: [{ id: 'design', bands }],
    experiment,
  };
}

/** Simulates it at level 1, verifies the trace, and gives short views of it. */
export function simulate(parts) {
  const scenario = parseScenario(file(parts));
  const simulator = createSimulator(scenario);
  const request = { design: 'design', errorLevel: 1, replication: 1 };
  const trace = simulator.trace(request);
  expect(verifyTrace(scenario, trace)).toEqual([]);
  const result = simulator.replicate(request);
  const entries = (band) => trace.bands[band - 1].log;
  const words = ({ time, type, spot }) => [time, type, spot].filter((part) => part !== undefined).join(' ');
  return {
    scenario,
    trace,
    result,
    completion: result.completion,
    moves: trace.bands[0].moves,
    measures: result.measures.bands[0],
    starts: (car = 1) =>
      Object.fromEntries(
        trace.bands.flatMap(({ tasks }) => tasks.filter((t) => t.car === car).map((t) => [t.task, t.start])),
      ),
    story: (car = 1, band = 1) =>
      entries(band)
        .filter((entry) => entry.car === car)
        .map(words)
        .join(', '),
    at: (time, band = 1) =>
      entries(band)
        .filter((entry) => entry.time === time)
        .map(({ type, car }) => `${type} ${car}`),
    times: (type, band = 1) =>
      entries(band)
        .filter((entry) => entry.type === type)
        .map(({ time }) => time),
  };
}

export const faultsOf = (input) => {
  const check = checkScenario(input);
  return check.ok ? [] : check.faults.map(formatFault);
};
