import { expect, test } from 'vitest';
import { forAll, plants, withShuffledConstraints } from '../../engine/test/support/random-plants.js';
import { balanceProduct } from '../src/index.js';

/** A refusal counts as an outcome: a tie between tasks can be longer than the cycle. */
function outcomeOf({ product }, options) {
  try {
    const { product: balanced, bands } = balanceProduct(product, { work: 0.1, ...options });
    return { tasks: balanced.tasks, loads: bands.map(({ loads }) => loads) };
  } catch (error) {
    return error.message;
  }
}

// An exported task table does not keep it.
test.each([{ cycleTime: 20 }, { cycleTime: 14, agentsPerStation: 2 }, { stations: 3, band: 1 }])(
  'the order of the constraints changes no balance for %j',
  (options) => {
    let balanced = 0;
    forAll(plants(), 60, (plant) => {
      const outcome = outcomeOf(plant, options);
      if (typeof outcome !== 'string') balanced++;
      expect(outcomeOf(withShuffledConstraints(plant), options)).toEqual(outcome);
    });
    expect(balanced).toBeGreaterThan(30);
  },
);
