import { describe, expect, it } from 'vitest';
import { answerOf, defaultLevel, splitSentence, warningsOf } from '../src/index.js';
import { ONE_ERROR, simulate, withCompletions } from './support/runs.js';

const answerFor = (completions, experiment = {}) => answerOf(withCompletions(completions, experiment).run);
const line = [1000, 1000, 1000];

// With three replications t is 4.303, so a deviation of 1 point gives a margin of 4.303 ÷ √3 = 2.48 points.
describe('the answer', () => {
  it('names a winner with its interval', () => {
    expect(answerFor({ line, flex: [710, 700, 690] })).toMatchObject({
      verdict: 'wins',
      design: 'flex',
      headline: 'flex saves 30.0%',
      sentence:
        'At error level 1, flex makes 3 cars in 30.0% less time than line (95% interval 27.5% to 32.5%, 3 replications).',
    });
  });

  it('says how much longer a loser takes', () => {
    expect(answerFor({ line, flex: [1090, 1100, 1110] })).toMatchObject({
      verdict: 'loses',
      sentence:
        'At error level 1, flex takes 10.0% longer than line to make 3 cars (95% interval 7.5% to 12.5%, 3 replications).',
    });
  });

  it('counts the replications that a close call would take', () => {
    // A saving of 1 ± 1 points: t(5) ÷ √6 = 1.05 is not below 1, and t(6) ÷ √7 = 0.92 is.
    const answer = answerFor({ line, flex: [980, 990, 1000] });
    expect(answer).toMatchObject({ verdict: 'too-close', replicationsNeeded: 7 });
    expect(answer.sentence).toMatch(/too close to call.*−1.5% to 3.5%.*about 7 replications/);
  });

  it('promises no number of replications for a gap of nothing', () => {
    const answer = answerFor({ line, flex: [990, 1000, 1010] });
    expect(answer).toMatchObject({ verdict: 'too-close', replicationsNeeded: null });
    expect(answer.sentence).toContain('would not settle');
  });

  it('picks the best of many, and names the rivals that it cannot be told from', () => {
    const answer = answerFor({ line, slow: [900, 901, 899], near: [695, 705, 706], best: [710, 700, 690] });
    expect(answer.sentence).toContain('best, the fastest of 4 designs,');
    expect(answer.caveat).toBe('This run cannot tell best apart from near.');
  });

  it('keeps the baseline when every other design loses', () => {
    expect(answerFor({ line: [1000], a: [1200], b: [1100] }).sentence).toBe(
      'At error level 1, line stays the fastest of 3 designs: the next, b, takes 10.0% longer to make 3 cars (1 replication, so no interval).',
    );
  });

  it('describes a design that stands alone', () => {
    // 3 cars in 360 s are 30 an hour.
    expect(answerFor({ line: [360, 360] }).sentence).toBe(
      'At error level 1, line makes 3 cars in 360.0 s (the same in each of 2 replications), which is 30.0 cars an hour.',
    );
  });

  it('does not round a real saving to nothing', () => {
    expect(answerFor({ line: [100_000], flex: [99_998] }).headline).toBe('flex saves 0.002%');
  });

  it('says how much of a partial run it rests on', () => {
    expect(answerFor({ line, flex: [710, 700, 690] }, { replications: 30 }).sentence).toContain(
      '3 of 30 replications so far',
    );
    expect(answerFor({ line, flex: [] })).toMatchObject({ verdict: 'pending', design: null });
  });

  it('follows the level', () => {
    const { run } = simulate();
    expect(answerOf(run).headline).toBe('Flex saves 24.5%'); // 1 − 400 ÷ 530
    expect(answerOf(run, 0).verdict).toBe('tie');
    expect(answerOf(run, 3).sentence).toBe('This run has no results at error level 3.');
  });

  it.each([
    [[8, 1, 0], 1],
    [[0, 4, 2], 2],
    [[0], 0],
  ])('is for the level nearest to the real plant among %j', (errorLevels, level) => {
    expect(defaultLevel(simulate({ experiment: { errorLevels } }).run)).toBe(level);
  });
});

describe('the reasons', () => {
  // Station 2 takes 150 s, so three of the belt's four cycles overrun by 50 s: 550 s, or 680 s with the error.
  const tasks = [ONE_ERROR.product.tasks[0], { id: 'glass', duration: 150, station: 2 }];
  const { run } = simulate({ product: { tasks }, synthetic: true });

  it('split a saving', () => {
    // 1 − 400 ÷ 550 = 27.3%, and 1 − 400 ÷ 680 = 41.2%.
    expect(run.comparisons.map((comparison) => splitSentence(run, comparison))).toEqual([
      null,
      'Without errors, Flex saves 27.3%; coping with errors adds 13.9 points, for a saving of 41.2%.',
    ]);
  });

  it('warn of synthetic data, an overrun and unequal agents', () => {
    const warnings = Object.fromEntries(warningsOf(run).map(({ kind, text }) => [kind, text]));
    expect(Object.keys(warnings)).toEqual(['synthetic', 'baseline-overruns', 'unequal-agents']);
    expect(warnings['baseline-overruns']).toContain('by 37.5% on average, station 2 most of all');
    expect(warnings['unequal-agents']).toBe('Line has 2 agents; Flex has 3.');
  });

  it('do not blame the balance for waits that errors cause', () => {
    expect(warningsOf(simulate().run).map(({ kind }) => kind)).toEqual(['unequal-agents']);
  });
});
