import { describe, expect, it } from 'vitest';
import {
  comparisonAnswer,
  comparisonLevels,
  comparisonWarnings,
  entryLabels,
  pairingOf,
  rankEntries,
} from '../src/index.js';
import { entriesOf, ONE_ERROR, simulate, withCompletions } from './support/runs.js';

const lineOf = (changes = {}, team?: string) => entriesOf(simulate(changes), team)[0];

describe('a ranking', () => {
  it("gives the engine's own saving within one run", () => {
    const document = withCompletions({ line: [1000, 1100, 950], flex: [710, 700, 690] });
    const [best, baseline] = rankEntries(entriesOf(document), 1);
    const { saving } = document.run.comparisons[0];
    expect([best.entry, best.rank, baseline.rank, baseline.saving]).toEqual([1, 1, 2, null]);
    expect(best.saving.mean).toBeCloseTo(saving.mean, 12);
    expect(best.saving.ci95[0]).toBeCloseTo(saving.ci95[0], 12);
  });

  it("uses Welch's interval across seeds", () => {
    const entries = [
      ...entriesOf(withCompletions({ line: [980, 1000, 1020] }, { seed: 1 })),
      ...entriesOf(withCompletions({ flex: [490, 500, 510] }, { seed: 2 })),
    ];
    // Halved, the baseline deviates by 10 s too: t(4) = 2.776 times √(200 ÷ 3), over 1,000 s, is 2.267 points.
    const [{ saving }] = rankEntries(entries, 1);
    expect(saving.mean).toBeCloseTo(0.5, 12);
    expect(saving.ci95[1] - saving.mean).toBeCloseTo(0.02267, 5);
  });

  it('gives equals one rank', () => {
    expect(rankEntries(entriesOf(simulate()), 0).map(({ rank }) => rank)).toEqual([1, 1]);
  });
});

describe('the answer to a comparison', () => {
  // Three cars in 1,080, 900, 540 and 360 s are 10, 12, 20 and 30 cars an hour.
  function answerTo(...completions: number[][]) {
    const entries = completions.flatMap((line, index) => entriesOf(withCompletions({ line }), 'ABC'[index]));
    return comparisonAnswer({ entries, rankings: [{ errorLevel: 1, rows: rankEntries(entries, 1) }] });
  }

  it.each([
    ['line · B leads', /B makes 10.0 cars\/h more than the baseline, line · A\.$/, [1080, 1080], [540, 540]],
    ['line · A leads', /B makes 10.0 cars\/h fewer .*too few replications/, [540], [1080]],
    ['Too close to call', /B makes 6 cars\/h more .*interval −45 to 57/, [1080, 1080], [900, 540]],
    ['No difference', /as many cars an hour/, [900, 900], [900, 900]],
  ])('is “%s”', (headline, sentence, baseline, other) => {
    expect(answerTo(baseline, other)).toEqual({ headline, sentence: expect.stringMatching(sentence) });
  });

  it('says when the second is close behind the first', () => {
    expect(answerTo([1080, 1080], [360, 540], [540, 540]).sentence).toContain(
      'interval of line · C overlaps',
    );
  });
});

describe('pairing', () => {
  const [seal, glass] = ONE_ERROR.product.tasks;
  const [error] = ONE_ERROR.errors.list;
  it.each([
    ['a new balance', { product: { tasks: [{ ...glass, station: 1 }, seal] } }, 'paired', true],
    ['a renamed error', { errors: { list: [{ ...error, name: 'Clip' }] } }, 'paired', true],
    ['more work', { product: { tasks: [seal, { ...glass, duration: 26 }] } }, 'paired', false],
    ['another seed', { experiment: { seed: 2 } }, 'welch', true],
    ['a longer error', { errors: { list: [{ ...error, duration: 300 }] } }, 'welch', true],
    ['more cars', { cars: { count: 4 } }, 'welch', false],
  ])('with %s', (_, changes, method, sameCars) => {
    expect(pairingOf(lineOf(), lineOf(changes))).toMatchObject({ method, sameCars });
  });
});

it('warns of other cars, and of having no level in common', () => {
  const entries = [lineOf(), lineOf({ name: 'More', cars: { count: 4 }, experiment: { errorLevels: [2] } })];
  expect(comparisonLevels(entries)).toEqual([]);
  expect(comparisonWarnings(entries)).toEqual([
    expect.stringMatching(/do not make the same cars.*Line · More/),
    'These runs have no error level in common.',
  ]);
  expect(comparisonWarnings(entriesOf(simulate()))).toEqual([]);
});

it('labels entries with only what tells them apart', () => {
  const [line, flex] = entriesOf(simulate(), 'North');
  expect(entryLabels([line, flex, lineOf({}, 'South')])).toEqual(['Line · North', 'Flex', 'Line · South']);
  expect(entryLabels([line, line])).toEqual(['Line · no. 1', 'Line · no. 2']);
});
