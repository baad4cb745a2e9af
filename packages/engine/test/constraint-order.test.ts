import { expect, test } from 'vitest';
import { checkScenario, runExperiment } from '../src/index.js';
import { forAll, plants } from './support/random-plants.js';

// An exported task table does not keep it.
test('the order of the constraints changes no result', () => {
  forAll(plants(), 100, (plant) => {
    const constraints = plant.product.constraints.toReversed();
    const [given, reversed] = [plant, { ...plant, product: { ...plant.product, constraints } }].map(
      (file) => {
        const check = checkScenario(file);
        return check.ok && runExperiment(check.scenario);
      },
    );
    expect(reversed).toEqual(given);
  });
});
