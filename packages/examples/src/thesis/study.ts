import type { ScenarioFile } from '@overtakt/engine';
import { ILLUSTRATIVE_PRICES } from '../prices.js';
import { generateProduct } from './product.js';

/** What `scripts/fit.js` found from error levels 0 and 1 of the thesis's Table 5.1. */
export const FITTED = { specialRate: 0.0127, returnTime: 8.7, perCar: 0.107 };

const CREDIT =
  'The tasks and errors are synthetic: those of the thesis are proprietary, so these are generated and fitted ' +
  'to its results. Source: Kelessoglou, Simulation and Comparative Evaluation of Flexible Automotive Assembly ' +
  'Layouts, MIT, 2016.';

const KINDS = [
  ['Wrong fit', 1, 10],
  ['Platform fault', 2, 10],
  ['Tool fault', 4, 10],
  ['Surface damage', 7, 20],
  ['Missing part', 8, 25],
  ['Missing information', 9, 25],
] as const;

export const thesisErrors = (perCar: number): ScenarioFile['errors'] => ({
  perCar,
  kinds: KINDS.map(([name, group, share]) => {
    return { name, group, share, duration: { distribution: 'lognormal', mean: 290, sd: 290 } };
  }),
});

const flexibleBand = (length: number, returnTime: number) =>
  ({ layout: 'flexible', length, speed: 0.0665, agents: 28, crew: 3, returnTime }) as const;

export function thesisStudy({ specialRate, returnTime, perCar } = FITTED): ScenarioFile {
  return {
    format: 1,
    name: "The thesis's study",
    description: `A line of 14 stations against a flexible band of 60 m with the same 28 agents. ${CREDIT}`,
    synthetic: true,
    product: generateProduct({ seed: 2016, stations: 14, load: 90.5, specialRate }),
    cars: { count: 700, pool: 1385, interval: 100 },
    errors: thesisErrors(perCar),
    designs: [
      {
        id: 'line',
        name: 'Conventional line',
        bands: [{ layout: 'conventional', stations: 14, cycleTime: 100 }],
      },
      {
        id: 'flex',
        name: 'Flexible band',
        bands: [{ ...flexibleBand(60, returnTime), parking: { shared: 5, extra: 2 } }],
      },
    ],
    experiment: { replications: 30, errorLevels: [0, 0.25, 0.5, 1, 2, 4, 8], seed: 1 },
    costs: ILLUSTRATIVE_PRICES,
  };
}

export function bandLengthStudy(): ScenarioFile {
  return {
    ...thesisStudy(),
    name: 'Band length',
    description: `How long the flexible band should be: see idle time after the finish, and halts at the end. ${CREDIT}`,
    designs: [56, 60, 75, 90].map((length) => ({
      id: `flex-${length}`,
      name: `${length} m band`,
      bands: [flexibleBand(length, FITTED.returnTime)],
    })),
  };
}
