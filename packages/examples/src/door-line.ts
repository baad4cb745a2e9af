import type { ScenarioFile } from '@overtakt/engine';

/** Small enough to read whole and to follow by hand: docs/model.md does. */
export const doorLine = (): ScenarioFile => ({
  format: 1,
  name: 'Door line',
  description:
    'A synthetic line of eight tasks. Without errors the belt takes (60 + 3 - 1) × 100 = 6,200 s, and the ' +
    'flexible band 59 × 100 + 240 = 6,140 s, or 20 s more if the last car has the speaker.',
  synthetic: true,
  product: {
    options: [{ id: 'speaker', name: 'Premium speaker', takeRate: 0.3 }],
    tasks: [
      { id: 'harness', name: 'Lay the harness', duration: 80, station: 1, agents: ['inside'] },
      { id: 'handle', name: 'Fit the handle', duration: 70, station: 1, agents: ['outside'] },
      { id: 'glue', name: 'Glue the seal', duration: 20, station: 2, agents: ['outside'] },
      { id: 'seal', name: 'Press the seal on', duration: 30, station: 2, agents: ['outside'] },
      { id: 'glass', name: 'Fit the glass', duration: 40, station: 2, agents: ['inside', 'outside'] },
      {
        id: 'speaker',
        name: 'Fit the speaker',
        duration: 30,
        station: 3,
        agents: ['inside'],
        when: ['speaker'],
      },
      { id: 'panel', name: 'Clip the panel on', duration: 50, station: 3, agents: ['inside'] },
      { id: 'mirror', name: 'Fit the mirror', duration: 60, station: 3, agents: ['outside'] },
    ],
    constraints: [
      { type: 'immediate', from: 'glue', to: 'seal' },
      { type: 'delay', from: 'seal', to: 'glass', delay: 10 },
      { type: 'delay', from: 'harness', to: 'speaker' },
      { type: 'delay', from: 'speaker', to: 'panel' },
      { type: 'delay', from: 'glass', to: 'panel' },
    ],
  },
  cars: { count: 60, interval: 100 },
  errors: {
    perCar: 0.1,
    kinds: [
      {
        name: 'Missing part',
        group: 8,
        share: 3,
        duration: { distribution: 'lognormal', mean: 200, sd: 150 },
      },
      { name: 'Scratch', group: 7, share: 2, duration: { distribution: 'uniform', min: 60, max: 240 } },
      { name: 'Carrier fault', group: 2, share: 1, duration: 300 },
    ],
  },
  designs: [
    {
      id: 'line',
      name: 'Conventional line',
      bands: [{ layout: 'conventional', stations: 3, cycleTime: 100 }],
    },
    {
      id: 'flex',
      name: 'Flexible band',
      bands: [{ layout: 'flexible', length: 12, speed: 0.05, agents: 6, crew: 2, returnTime: 10 }],
    },
  ],
  experiment: { replications: 30, errorLevels: [0, 1, 2], seed: 1 },
});
