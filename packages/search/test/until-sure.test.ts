import { runExperiment } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { studyAnswer } from '../src/index.js';
import { clockwork, noisy, study } from './support.js';

const widthOf = ({ saving }) => (saving.ci95[1] - saving.ci95[0]) / 2;

test('adds replications until every interval is as narrow as asked, and no round sooner', async () => {
  const scenario = noisy();
  const result = await study(scenario, { kind: 'until-sure', halfWidth: 0.004 });
  expect(result.sure).toBe(true);
  expect(result.rounds.length).toBeGreaterThan(1);
  expect(result.rounds.at(-2).halfWidth).toBeGreaterThan(0.004);

  const run = runExperiment({
    ...scenario,
    experiment: { ...scenario.experiment, replications: result.replications },
  });
  expect(Math.max(...run.comparisons.map(widthOf))).toBeLessThanOrEqual(0.004);
  expect(result.comparisons.map(({ saving }) => saving.mean)).toEqual(
    run.comparisons.map(({ saving }) => saving.mean),
  );
});

test('stops at the cap, and says what the goal would take', async () => {
  const result = await study(noisy(), { kind: 'until-sure', halfWidth: 0.0001, maxReplications: 25 });
  expect(result).toMatchObject({ sure: false, partial: false, replications: 25 });
  const widest = Math.max(...result.comparisons.map(widthOf));
  expect(result.replicationsNeeded).toBe(Math.ceil(25 * (widest / 0.0001) ** 2));
  expect(studyAnswer(result)).toMatch(/^At the cap of 25 replications/);
});

test('a scenario without chance is sure after the first round', async () => {
  const result = await study(clockwork(), { kind: 'until-sure', halfWidth: 0.0001 });
  expect(result).toMatchObject({ sure: true, replications: 10, comparisons: [{ saving: { mean: 0.75 } }] });
});
