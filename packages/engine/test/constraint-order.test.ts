import { expect, test } from 'vitest';
import { createSimulator, parseScenario, runExperiment } from '../src/index.js';
import { forAll, plants, withShuffledConstraints } from './support/random-plants.js';

function resultsOf(file) {
  const scenario = parseScenario(file);
  const trace = createSimulator(scenario).trace({ design: 'design', errorLevel: 1, replication: 1 });
  return { run: runExperiment(scenario), trace };
}

// An exported task table does not keep it.
test.each([false, true])('the order of the constraints changes no run or trace (drawn: %s)', (drawn) => {
  forAll(plants({ drawn }), 50, (plant) => {
    expect(resultsOf(withShuffledConstraints(plant))).toEqual(resultsOf(plant));
  });
});
