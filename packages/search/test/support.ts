import { createSimulator, parseScenario } from '@overtakt/engine';
import { checkStudy, planStudy, runStudy } from '../src/index.js';

export const belt = { layout: 'conventional', stations: 1, cycleTime: 400 };
export const band = {
  layout: 'flexible',
  length: 10,
  speed: 0.1,
  agents: 1,
  crew: 1,
  parking: { shared: 1, extra: 0 },
};

/**
 * Twelve cars with one task of 50 s and no chance. The belt takes 12 × 400 s. The band takes them in waves of one
 * car for each agent, and a wave takes length ÷ speed.
 */
export function clockwork(more = {}) {
  return parseScenario({
    format: 1,
    product: { tasks: [{ id: 'fit', duration: 50, station: 1 }] },
    cars: { count: 12 },
    designs: [
      { id: 'belt', bands: [belt] },
      { id: 'band', bands: [band] },
    ],
    ...more,
  });
}

/** A small line with options and frequent errors. */
export function noisy(seed = 1, count = 40) {
  return parseScenario({
    format: 1,
    product: {
      options: [{ id: 'roof', takeRate: 0.3 }],
      tasks: [
        { id: 'seal', duration: 50, station: 1 },
        { id: 'glass', duration: 40, station: 1, agents: ['right'] },
        { id: 'roof', duration: 45, station: 2, when: ['roof'] },
        { id: 'trim', duration: 45, station: 2 },
      ],
      constraints: [{ type: 'delay', from: 'seal', to: 'trim' }],
    },
    cars: { count },
    errors: {
      perCar: 0.2,
      kinds: [
        { group: 8, duration: { distribution: 'lognormal', mean: 30, sd: 20 } },
        { group: 2, duration: 30 },
      ],
    },
    designs: [
      { id: 'belt', bands: [{ layout: 'conventional', stations: 2, cycleTime: 70 }] },
      { id: 'band', bands: [{ ...band, length: 12, agents: 6, crew: 2, returnTime: 10 }] },
    ],
    experiment: { seed, replications: 4, errorLevels: [0, 1] },
  });
}

export function plan(scenario, input) {
  const checked = checkStudy(scenario, input);
  if (!checked.ok) throw new Error(JSON.stringify(checked.faults));
  return planStudy(scenario, checked.spec);
}

export function replicateHere(scenario) {
  const simulator = createSimulator(scenario);
  return async (requests) => requests.map((request) => simulator.replicate(request));
}

export const study = (scenario, input) => runStudy(plan(scenario, input), replicateHere(scenario));
