import { parseScenario, runExperiment } from '@overtakt/engine';
import { describe, expect, it } from 'vitest';
import { rebalanceBaseline } from '../src/index.js';
import { scenarioOf } from './support/scenarios.js';

const line = { id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 20 }] };
// Each car has a crew of four to itself, and leaves 11 s after it arrives.
const flex = { id: 'flex', bands: [{ layout: 'flexible', length: 11, speed: 1, agents: 40, crew: 4 }] };

function plantWith(stations: number[], rest = {}, agents: string[] = []) {
  const tasks = stations.map((station, index) => ({
    id: `t${index}`,
    duration: 10,
    station,
    ...(agents[index] && { agents: [agents[index]] }),
  }));
  return parseScenario(scenarioOf({ tasks }, { cars: { count: 9 }, designs: [line, flex], ...rest }));
}

describe('rebalancing the baseline', () => {
  it('tells how much of the saving a better balance wins', () => {
    // Loads of 30 and 10 s take 9 × 30 + 20 s; loads of 20 and 20 s take 10 × 20 s.
    const { improved, bands, effects } = rebalanceBaseline(plantWith([1, 1, 1, 2]));
    expect(improved).toBe(true);
    expect(bands[0]).toMatchObject({ stations: 2, cycleTime: 20, loads: [20, 20], tasksMoved: 1 });
    expect(effects[0].saving.mean).toBeCloseTo(1 - 11 / 290, 12);
    expect(effects[0].savingByBalance.mean).toBeCloseTo(1 - 200 / 290, 12);
    expect(effects[0].savingLeft.mean).toBeCloseTo(1 - 11 / 200, 12);
    expect(effects[0].share).toBeCloseTo(90 / 279, 12);
  });

  it('leaves a line that cannot be bettered as it is', () => {
    const scenario = plantWith([1, 1, 2, 2]);
    const result = rebalanceBaseline(scenario);
    expect(result).toMatchObject({ improved: false, scenario, bands: [], effects: [{ share: 0 }] });
  });

  it('hires nobody', () => {
    // Station 2 has no left agent, who alone could relieve station 1.
    const scenario = plantWith([1, 1, 1, 2], {}, ['left', 'left', 'left', 'right']);
    expect(rebalanceBaseline(scenario).improved).toBe(false);
  });

  const withErrors = plantWith([1, 1, 1, 2], {
    errors: {
      perCar: 0.5,
      kinds: [{ name: 'Jam', group: 8, share: 1, duration: { distribution: 'exponential', mean: 30 } }],
    },
    experiment: { replications: 8, errorLevels: [0, 2] },
  });

  it('agrees with a run of the scenario that it returns', () => {
    const run = runExperiment(withErrors);
    const result = rebalanceBaseline(withErrors, { run });
    const savingsOf = ({ comparisons }) => comparisons.map(({ saving }) => saving);
    expect(result.effects.map(({ saving }) => saving)).toEqual(savingsOf(run));
    expect(result.effects.map(({ savingLeft }) => savingLeft)).toEqual(
      savingsOf(runExperiment(parseScenario(result.scenario))),
    );
    expect(rebalanceBaseline(withErrors)).toEqual(result);
  });

  it('makes do with fewer replications when time is up', () => {
    const { replications, effects } = rebalanceBaseline(withErrors, { timeLimit: 0 });
    expect(replications).toBe(3);
    expect(effects[1].saving.values).toHaveLength(3);
  });

  it('needs a conventional baseline and a rival', () => {
    expect(() => rebalanceBaseline(plantWith([1, 2], { designs: [flex, line] }))).toThrow(
      '"flex", has no conventional band',
    );
    expect(() => rebalanceBaseline(plantWith([1, 2], { designs: [line] }))).toThrow('no second design');
  });
});
