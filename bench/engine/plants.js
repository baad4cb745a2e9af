// Synthetic plants of the thesis's size, with random task graphs, so that no figure rests on one scenario.
import { RandomStream } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';

const STATIONS = 14;
const OPTIONS = 40;
const SIDES = ['left', 'right'];

export const RECIPES = {
  'sparse graph': { seed: 1, predecessors: 1.2, optional: 0.15, shared: 0.02, delayed: 0.02, perCar: 0.1 },
  'dense graph': { seed: 2, predecessors: 3, optional: 0.3, shared: 0.06, delayed: 0.05, perCar: 0.1 },
  'frequent errors': { seed: 3, predecessors: 2, optional: 0.2, shared: 0.04, delayed: 0.03, perCar: 0.3 },
};

/** `optional`, `shared` (two agents) and `delayed` are shares of the tasks or of the constraints. */
function generateProduct({ seed, predecessors, optional, shared, delayed }, tasksPerCar) {
  const random = new RandomStream(seed);
  const chance = (probability) => random.next() < probability;
  const options = Array.from({ length: OPTIONS }, (_, index) => ({
    id: `o${index}`,
    takeRate: 0.2 + 0.6 * random.next(),
  }));
  const perStation = Math.round(tasksPerCar / (1 - optional / 2) / STATIONS);
  const meanDuration = (STATIONS * 2 * 80) / tasksPerCar;
  const tasks = [];
  const constraints = [];

  for (let station = 1; station <= STATIONS; station++) {
    const first = tasks.length;
    const add = (agents, when) => {
      const duration = Number((meanDuration * (0.2 + 1.6 * random.next())).toFixed(3));
      tasks.push({ id: `t${tasks.length}`, duration, station, agents, ...(when && { when }) });
      return tasks.at(-1).id;
    };
    while (tasks.length < first + perStation) {
      const before = tasks.length;
      const side = random.below(2);
      const when = chance(optional) ? [`o${random.below(OPTIONS)}`] : undefined;
      const isShared = chance(shared);
      const id = add(isShared ? SIDES : [SIDES[side]], when);
      if (chance(0.05)) constraints.push({ type: 'immediate', from: id, to: add([SIDES[side]], when) });
      else if (!isShared && chance(0.02)) {
        constraints.push({ type: 'simultaneous', from: id, to: add([SIDES[1 - side]], when) });
      }
      // Predecessors come from the last station's worth of tasks, so about half are at the station before.
      for (let count = Math.floor(predecessors + random.next()); count > 0 && before > 0; count--) {
        const from = before - 1 - random.below(Math.min(before, perStation));
        const delay = chance(delayed) ? (from < first ? 5 + random.below(30) : 1 + random.below(5)) : 0;
        constraints.push({ type: 'delay', from: `t${from}`, to: id, delay });
      }
    }
  }
  return { options, tasks, constraints };
}

/** The thesis's designs and experiment, on another product. */
export function plant(recipe, tasksPerCar = 1400) {
  const study = exampleScenario('thesis');
  return {
    ...study,
    product: generateProduct(recipe, tasksPerCar),
    errors: { ...study.errors, perCar: recipe.perCar },
  };
}

/** The flexible band alone and no pool: among 2^40 cars no two are alike, so no schedule can be reused. */
export function withoutReuse(scenario, replications) {
  return {
    ...scenario,
    cars: { count: 700, interval: 100 },
    designs: scenario.designs.slice(1),
    experiment: { replications, errorLevels: [1], seed: 1 },
  };
}
