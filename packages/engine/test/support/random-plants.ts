import fc from 'fast-check';
import { checkScenario, EFFECTS, RandomStream } from '../../src/index.js';

const OPTIONS = ['a', 'b', 'c'];

/** Small whole numbers everywhere, so that many things happen at the same instant. */
function draw(seed, { bands: bandCount, layout, drawn }) {
  const random = new RandomStream(seed);
  const upTo = (least, most) => least + random.below(most - least + 1);
  const chance = (probability) => random.next() < probability;
  const pick = (items) => items[random.below(items.length)];
  const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const condition = (probability) =>
    chance(probability) ? { [pick(['when', 'when', 'unless'])]: [pick(OPTIONS)] } : {};
  const behaviour = () =>
    chance(0.6) ? { group: pick([1, 2, 2, 4, 7, 8, 9]) } : { effects: EFFECTS.filter(() => chance(0.4)) };

  const stations = upTo(1, 3);
  const bands = bandCount ?? upTo(1, 3);
  const tasks = some(upTo(1, 6 + 3 * bands), () => ({
    band: upTo(1, bands),
    station: upTo(1, stations),
    duration: upTo(0, 5),
    agents: pick([undefined, ['l'], ['l'], ['r'], ['r'], ['l', 'r']]),
    ...condition(0.3),
  }))
    .sort((a, b) => a.band - b.band || a.station - b.station)
    .map((task, index) => ({ id: `t${index}`, ...task }));
  const constraints = tasks.flatMap((to, index) =>
    some(index === 0 ? 0 : upTo(0, 2), () => {
      const from = tasks[Math.max(0, index - upTo(1, 4))];
      const apart = from.band === to.band ? to.station - from.station : Infinity;
      const ends = { from: from.id, to: to.id, ...condition(0.15) };
      if (apart <= 1 && chance(0.15)) return { type: 'immediate', ...ends };
      if (apart === 0 && chance(0.15)) return { type: 'simultaneous', ...ends };
      return { type: 'delay', ...ends, delay: chance(0.4) ? upTo(1, 8) : 0 };
    }),
  );
  // File order breaks ties, so it must not always agree with the order of work.
  const shuffled = tasks.map((task) => [random.next(), task]).sort(([a], [b]) => a - b);

  const band = (index) => {
    const buffer = index === 0 ? 0 : pick([0, 0, 1, 2]);
    if ((layout ?? pick(['conventional', 'flexible'])) === 'conventional') {
      return { layout: 'conventional', stations: stations + upTo(0, 1), cycleTime: upTo(1, 8), buffer };
    }
    const length = upTo(2, 16);
    const cuts = [...new Set([0, length, ...some(upTo(0, 3), () => upTo(1, length))])].sort((a, b) => a - b);
    const spots = some(upTo(1, 3), (spot) => ({ id: `S${spot}`, reach: [] }));
    cuts.slice(1).forEach((to, stretch) => {
      for (const spot of new Set(some(upTo(1, 2), () => pick(spots)))) spot.reach.push([cuts[stretch], to]);
    });
    return {
      layout: 'flexible',
      length,
      speed: 1,
      agents: upTo(4, 14),
      crew: upTo(1, 3),
      returnTime: upTo(0, 2),
      headway: pick([0, 0, 1, 2]),
      priority: pick(['dependents', 'critical-path']),
      parking: { spots: spots.filter(({ reach }) => reach.length > 0) },
      buffer,
    };
  };

  const count = upTo(1, 8);
  const listedCar = () => ({
    options: OPTIONS.filter(() => chance(0.5)),
    ...(chance(0.2) && { arrival: upTo(0, 20) }),
    ...(chance(0.15) && { crew: upTo(2, 4) }),
  });
  const listedError = () => ({
    car: upTo(1, count),
    band: upTo(1, bands),
    offset: upTo(0, 8),
    duration: upTo(0, 9),
    ...behaviour(),
  });
  const kind = () => ({ ...behaviour(), duration: pick([3, { distribution: 'exponential', mean: 4 }]) });
  return {
    format: 1,
    product: {
      options: OPTIONS.map((id) => ({ id, takeRate: 0.5 })),
      tasks: shuffled.map(([, task]) => task),
      constraints,
    },
    cars: {
      interval: upTo(0, 4),
      ...(drawn ? { count: count + 4, pool: pick([undefined, 3]) } : { sequence: some(count, listedCar) }),
    },
    errors: drawn ? { perCar: 0.6, kinds: some(3, kind) } : { list: some(upTo(0, 12), listedError) },
    designs: [{ id: 'design', bands: some(bands, band) }],
    experiment: { replications: 2, errorLevels: [0, 1, 3], seed },
  };
}

/** Valid scenarios of one design. `shape` can fix `bands` and `layout`, and ask for `drawn` cars and errors. */
export const plants = (shape = {}) =>
  fc
    .noBias(fc.integer({ min: 1, max: 2 ** 30 }))
    .map((seed) => checkScenario(draw(seed, shape)).scenario)
    .filter((scenario) => scenario !== undefined);

export function withShuffledConstraints(plant) {
  const random = new RandomStream(plant.experiment.seed);
  const keyed = plant.product.constraints.map((constraint) => [random.next(), constraint]);
  const constraints = keyed.sort(([a], [b]) => a - b).map(([, constraint]) => constraint);
  return { ...plant, product: { ...plant.product, constraints } };
}

/** Set THOROUGH to multiply the number of cases. */
export function forAll(arbitrary, cases, check) {
  const numRuns = cases * Number(process.env.THOROUGH ?? 1);
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2016, numRuns, endOnFailure: true },
  );
}
