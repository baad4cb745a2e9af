import { createSimulator, parseScenario, runExperiment, summariseRun } from '@overtakt/engine';

const belt = { layout: 'conventional', stations: 2, cycleTime: 100 };
const band = {
  layout: 'flexible',
  length: 20,
  speed: 0.1,
  agents: 3,
  crew: 1,
  parking: { shared: 1, extra: 1 },
};

/**
 * Three cars, one every 100 s. Car 1 has an error from 30 s to 230 s that makes it park at once.
 * The belt moves at 0, 230, 330, 430 and 530 s; without the error it would be done at 400 s.
 * On the band a ride takes 200 s: car 1 stands at 3 m and leaves at 400 s, car 2 at 300 s, car 3 at 400 s.
 */
export const ONE_ERROR = {
  format: 1,
  name: 'One error',
  product: {
    tasks: [
      { id: 'seal', name: 'Fit the seal', duration: 40, station: 1 },
      { id: 'glass', duration: 25, station: 2 },
    ],
    constraints: [{ type: 'delay', from: 'seal', to: 'glass' }],
  },
  cars: { count: 3, interval: 100 },
  errors: { list: [{ car: 1, offset: 30, duration: 200, group: 2, name: 'Loose clip' }] },
  designs: [
    { id: 'line', name: 'Line', bands: [belt] },
    { id: 'flex', name: 'Flex', bands: [band] },
  ],
  experiment: { replications: 2, errorLevels: [0, 1], seed: 77 },
};

export function simulate(changes = {}) {
  const scenario = parseScenario({ ...ONE_ERROR, ...changes });
  return { scenario, run: runExperiment(scenario) };
}

/** A run at level 1 whose designs have these completions, by replication. */
export function withCompletions(completions: Record<string, number[]>, experiment = {}) {
  const replications = Math.max(...Object.values(completions).map((values) => values.length));
  const scenario = parseScenario({
    ...ONE_ERROR,
    designs: Object.keys(completions).map((id) => ({ id, bands: [belt] })),
    experiment: { replications, ...experiment },
  });
  const template = createSimulator(scenario).replicate({
    design: scenario.designs[0].id,
    errorLevel: 1,
    replication: 1,
  });
  const results = Object.entries(completions).flatMap(([design, values]) =>
    values.map((completion, index) => ({ ...template, design, replication: index + 1, completion })),
  );
  return { scenario, run: summariseRun(scenario, results) };
}

export const entriesOf = (document, team?: string) =>
  document.run.designs.map(({ id }) => ({ ...document, design: id, team, differences: [] }));
