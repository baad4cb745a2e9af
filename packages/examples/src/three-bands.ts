import type { Constraint, ScenarioFile, Task } from '@overtakt/engine';
import { ILLUSTRATIVE_PRICES } from './prices.js';
import { thesisErrors } from './thesis/study.js';

const BANDS = ['Trim', 'Chassis', 'Final'];
const BOTTLENECK = 'Chassis';
const STATIONS = 6;
const BUFFER = 6;

/** Two agents at each station each fit a part in two steps. Only the chassis has options that overrun the cycle. */
function product(): ScenarioFile['product'] {
  const tasks: Task[] = [];
  const constraints: Constraint[] = [];
  BANDS.forEach((name, index) => {
    for (let station = 1; station <= STATIONS; station++) {
      for (const side of ['left', 'right']) {
        const id = (step: string, at = station) => `${name.toLowerCase()}-${at}-${side}-${step}`;
        const place = { band: index + 1, station, agents: [side] };
        tasks.push({ id: id('place'), duration: 45, ...place }, { id: id('fasten'), duration: 40, ...place });
        constraints.push({ type: 'delay', from: id('place'), to: id('fasten') });
        if (station > 1) constraints.push({ type: 'delay', from: id('place', station - 1), to: id('place') });
        if (name !== BOTTLENECK || side === 'right' || station % 2 === 1) continue;
        tasks.push({ id: id('hybrid'), duration: 50, ...place, when: ['hybrid'] });
        constraints.push({ type: 'delay', from: id('place'), to: id('hybrid') });
      }
    }
  });
  constraints.push({ type: 'delay', from: 'trim-6-left-fasten', to: 'chassis-1-left-place', delay: 20 });
  return { options: [{ id: 'hybrid', name: 'Hybrid drive', takeRate: 0.4 }], tasks, constraints };
}

function design(id: string, name: string, flexible: string[]): ScenarioFile['designs'][number] {
  const bands = BANDS.map((band, index) => {
    const shared = { name: band, ...(index > 0 && { buffer: BUFFER }) };
    return flexible.includes(band)
      ? ({
          layout: 'flexible',
          length: 24,
          speed: 0.0665,
          agents: 12,
          crew: 3,
          returnTime: 5,
          ...shared,
        } as const)
      : ({ layout: 'conventional', stations: STATIONS, cycleTime: 100, ...shared } as const);
  });
  return { id, name, bands };
}

export const threeBands = (): ScenarioFile => ({
  format: 1,
  name: 'Three bands',
  description:
    'A synthetic plant of three bands with buffers between them. Hybrid cars overrun the cycle in the chassis ' +
    'band, which makes it the bottleneck. Each design converts one band, and only that one pays.',
  synthetic: true,
  product: product(),
  cars: { count: 500 },
  errors: thesisErrors(0.05),
  designs: [
    design('line', 'All conventional', []),
    ...BANDS.map((band) => design(`flex-${band.toLowerCase()}`, `Flexible ${band.toLowerCase()}`, [band])),
  ],
  experiment: { replications: 30, errorLevels: [0, 1, 2], seed: 1, warmUpCars: 50 },
  costs: { ...ILLUSTRATIVE_PRICES, bufferCost: 40_000, demand: undefined },
});
