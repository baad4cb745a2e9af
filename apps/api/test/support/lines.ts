/** Ten cars through two stations. The belt takes (10 + 2 − 1) × the cycle time without errors. */
export function smallLine({
  name = 'Small line',
  cycleTime = 100,
  cars = 10,
  replications = 4,
  seed = 1,
} = {}) {
  return {
    format: 1,
    name,
    product: {
      tasks: [
        { id: 'seal', duration: 40, station: 1 },
        { id: 'glass', duration: 25, station: 2 },
      ],
      constraints: [{ type: 'delay', from: 'seal', to: 'glass' }],
    },
    cars: { count: cars, interval: 0 },
    errors: {
      perCar: 0.5,
      kinds: [{ name: 'Missing part', group: 8, duration: { distribution: 'exponential', mean: 120 } }],
    },
    designs: [
      { id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime }] },
      { id: 'flex', bands: [{ layout: 'flexible', length: 10, speed: 0.1, agents: 2, crew: 1 }] },
    ],
    experiment: { replications, errorLevels: [0, 1], seed },
  };
}

/** Minutes of work, so that it is always still going when a test looks. */
export const longLine = (name = 'Long line') => smallLine({ name, cars: 30_000, replications: 10_000 });
