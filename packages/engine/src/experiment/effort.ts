// How long a replication takes, roughly and counted in tasks, for those who share work out.
import { carCount, type Scenario } from '../scenario/schema.js';

/** A car's moves and errors take about as long to simulate as this many tasks. */
const TASKS_PER_PASSAGE = 100;

/** Of the largest design. A station counts as a task, since an empty one is passed too. */
export function tasksPerReplication({ cars, product, designs }: Scenario): number {
  const stations = designs.map(({ bands }) =>
    bands.reduce((sum, band) => sum + (band.layout === 'conventional' ? band.stations : 0), 0),
  );
  return carCount(cars) * (product.tasks.length + Math.max(...stations));
}

export const effortPerReplication = (scenario: Scenario): number =>
  tasksPerReplication(scenario) + TASKS_PER_PASSAGE * carCount(scenario.cars);
