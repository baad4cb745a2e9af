import { summariseRun } from '@overtakt/engine';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import {
  comparisonLevels,
  comparisonReport,
  comparisonWarnings,
  rankEntries,
  runReport,
} from '../src/index.js';
import { comparisonWorkbook, runWorkbook } from '../src/workbook.js';
import { entriesOf, ONE_ERROR, simulate } from './support/runs.js';

const [line, flex] = ONE_ERROR.designs;
const awkward = simulate({
  name: '</title><b>',
  description: '<b>bold</b>',
  designs: [
    { ...line, name: '=1+1' },
    { ...flex, name: '"><b>' },
  ],
  costs: { currency: '<b>', marginPerCar: 1, spotCost: 1 },
});

// The line sells 4,000 × 3,600 × 3 ÷ 530 = 81,509 cars a year, and the band meets the demand of 100,000.
// That gains 184,906 a year for the 200,000 of two spots: it pays back in 1.1 years, and 2 years leave 169,811.
const priced = simulate({
  costs: {
    currency: 'EUR',
    illustrative: true,
    spotCost: 100_000,
    marginPerCar: 10,
    demand: 100_000,
    years: 2,
    discountRate: 0,
  },
});

function comparisonOf(entries) {
  const rankings = comparisonLevels(entries).map((errorLevel) => ({
    errorLevel,
    rows: rankEntries(entries, errorLevel),
  }));
  return { entries, rankings, warnings: comparisonWarnings(entries) };
}
const acrossTeams = comparisonOf([
  entriesOf(simulate(), 'North')[0],
  { ...entriesOf(simulate(), 'South')[1], differences: [{ text: 'a flexible band replaces the belt' }] },
]);

const textOf = (html) =>
  html
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

async function sheetsOf(workbook) {
  const sheets = await readWorkbook(Buffer.from(await workbook));
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}

describe('the report', () => {
  it('has the answer, why, the assumptions, the seed and the version', () => {
    const text = textOf(runReport(priced));
    for (const part of [
      'Flex makes 3 cars in 24.5% less time than Line',
      'Ideal 75.5% Errors 24.5%',
      '2 stations at a cycle of 100 s',
      `Overtakt ${priced.run.engineVersion} · seed 77`,
    ]) {
      expect(text).toContain(part);
    }
  });

  it('says whether it pays, and what that rests on', () => {
    const text = textOf(runReport(priced));
    expect(text).toMatch(/Flex pays back in 1.1 years.*170,000 EUR over 2 years/);
    expect(text).toMatch(/breaks even at error level/);
    expect(text).toMatch(/prices are illustrative.*not the prices/);
    expect(text).toContain('Cost of a spot 100,000 EUR');
  });

  it('ranks designs of several teams', () => {
    const text = textOf(comparisonReport(acrossTeams));
    expect(text).toContain(
      'Flex leads. At error level 1, Flex makes 6.6 cars/h more than the baseline, Line',
    );
    expect(text).toMatch(/1 Flex South 27.0 6.6 24.5 .* 2 Line North 20.4/);
    expect(text).toContain('a flexible band replaces the belt');
  });

  it('keeps names as text, and refers to no other file', () => {
    for (const html of [runReport(awkward), comparisonReport(comparisonOf(entriesOf(awkward, '<b>')))]) {
      expect(html).not.toMatch(/<b>|<script|src=|https?:|url\(/);
      expect(textOf(html)).toContain('"><b>');
    }
  });

  it.each([
    ['one design, once, without errors', simulate({ designs: [flex], errors: undefined, experiment: {} })],
    ['a run without results', { ...priced, run: summariseRun(priced.scenario, []) }],
    ['prices of nothing', simulate({ costs: {} })],
    ['a level that was not run', { ...priced, errorLevel: 9 }],
  ])('has no gaps for %s', async (_, document) => {
    expect(runReport(document)).not.toMatch(/NaN|undefined|Infinity|null/);
    expect(Object.keys(await sheetsOf(runWorkbook(document)))).toContain('Summary');
  });
});

describe('the workbook', () => {
  it('holds unrounded numbers, the money, the seed and the version', async () => {
    const sheets = await sheetsOf(runWorkbook(priced));
    const [headings, , level1] = sheets['Completion by error level'];
    expect(level1[headings.indexOf('Line (s)')]).toBe(530);
    expect(level1[headings.indexOf('Saving (%)')]).toBeCloseTo(100 * (1 - 400 / 530), 10);
    const costs = sheets['Cost and benefit'];
    expect(costs.at(-1)[costs[0].indexOf('Net present value (k EUR)')]).toBeCloseTo(169.811, 3);
    expect(sheets.Replications).toHaveLength(1 + 2 * 2 * 2);
    expect(Object.fromEntries(sheets.Summary)).toMatchObject({
      Seed: '77',
      'Overtakt version': priced.run.engineVersion,
    });
  });

  it('keeps names as text', async () => {
    const { Footprint } = await sheetsOf(runWorkbook(awkward));
    expect(Footprint.map(([name]) => name)).toEqual(['Design', '=1+1', '"><b>']);
  });

  it('ranks a comparison at every level', async () => {
    const { Ranking, Runs } = await sheetsOf(comparisonWorkbook(acrossTeams));
    expect(Ranking.slice(3).map((row) => row.slice(0, 4))).toEqual([
      [1, 1, 'Flex', 'South'],
      [1, 2, 'Line', 'North'],
    ]);
    expect(Runs[1]).toContain('77');
  });
});
