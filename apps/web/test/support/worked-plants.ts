/** Plants small enough to work out by hand. */

const doors = {
  tasks: [
    { id: 'seal', duration: 60, station: 1 },
    { id: 'glass', duration: 60, station: 2 },
  ],
  constraints: [{ type: 'delay', from: 'seal', to: 'glass', delay: 0 }],
};

export const belt = (cycleTime, stations = 2) => ({ layout: 'conventional', stations, cycleTime });

/**
 * Ten cars, the third of which loses 270 s to an error.
 *
 * The line moves 11 times at 100 s: 1,100 s. Car 3 enters at 200 s and is clear at 500 s, so that move comes
 * 200 s late: 1,300 s, or 27.7 cars an hour.
 *
 * On the band two agents take a car each for 120 s: 600 s. Car 3 enters at 120 s, loses 30 s of work, starts
 * anew at 420 s and leaves at 540 s. Its agent takes cars 8 and 10, and the other the rest: 780 s, or 46.2 cars
 * an hour.
 */
export const ONE_MISSING_PART = {
  format: 1,
  name: 'Door line',
  product: doors,
  cars: { count: 10 },
  errors: { list: [{ name: 'Missing part', car: 3, offset: 30, duration: 270, group: 8 }] },
  designs: [
    { id: 'line', name: 'Line', bands: [belt(100)] },
    { id: 'band', name: 'Band', bands: [{ layout: 'flexible', length: 12, speed: 0.1, agents: 2, crew: 1 }] },
  ],
  experiment: { replications: 2, errorLevels: [0, 1], seed: 7 },
};

/** The same designs under drawn errors, where only the server can say what the figures are. */
export const DRAWN_ERRORS = {
  ...ONE_MISSING_PART,
  cars: { count: 40 },
  errors: { perCar: 0.3, kinds: [{ group: 8, duration: { distribution: 'exponential', mean: 200 } }] },
  experiment: { replications: 12, errorLevels: [0, 1, 2], seed: 7 },
};

/**
 * A 60 s belt feeds a 100 s flexible band through a buffer of one. Car k starts on the second band at
 * 100k − 40 s, so the warm-up of two cars ends at 260 s and the last car is out at 1,060 s.
 *
 * In those 800 s the belt makes six cars in 60 s each and holds each for 40 s; it is empty from 860 s, and the
 * buffer from 960 s.
 */
export const HYBRID = {
  format: 1,
  name: 'Trim and final',
  product: {
    tasks: [
      { id: 'trim', duration: 50, station: 1, band: 1 },
      { id: 'final', duration: 100, band: 2 },
    ],
  },
  cars: { count: 10 },
  designs: [
    {
      id: 'Hybrid',
      bands: [
        { ...belt(60, 1), name: 'Trim' },
        { layout: 'flexible', name: 'Final', length: 10, speed: 0.1, agents: 1, crew: 1, buffer: 1 },
      ],
    },
  ],
  experiment: { errorLevels: [0], warmUpCars: 2 },
};
