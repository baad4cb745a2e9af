import { appraise } from '@overtakt/engine';
import { expect, test } from 'vitest';
import { comparisonLevels, comparisonReport, rankEntries, REPORT_LIMITS, runReport } from '../src/index.js';
import { entriesOf, ONE_ERROR, simulate, withCompletions } from './support/runs.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const [belt] = ONE_ERROR.designs[0].bands;

/** The numbers that the pattern finds, each once. */
const numbersIn = (html, pattern) =>
  [...new Set([...html.matchAll(pattern)].map(([, number]) => Number(number)))].sort((a, b) => a - b);

/** From a heading or a label to the end of its table or chart. */
const partOf = (html, start, end) => html.slice(html.indexOf(start)).split(end)[0];

function compared(entries) {
  const rankings = comparisonLevels(entries).map((errorLevel) => ({
    errorLevel,
    rows: rankEntries(entries, errorLevel),
  }));
  return comparisonReport({ entries, rankings, warnings: [] });
}

/** With as many things as the limit a report shows them all, and with one more it leaves out the least. */
const CASES = {
  designs(limit) {
    // The later a design, the slower.
    const runOf = (count) =>
      withCompletions(Object.fromEntries(upTo(count).map((n) => [`plan${n}`, [400 + 10 * n]])));
    for (const count of [limit, limit + 1]) {
      const report = runReport(runOf(count));
      expect(numbersIn(partOf(report, 'Designs at error level', '</table>'), /plan(\d+)/g)).toEqual(
        upTo(limit),
      );
      expect(report.includes('Not shown: 1 slower design')).toBe(count > limit);
      const chart = partOf(compared(entriesOf(runOf(count))), 'aria-label="Throughput at', '</svg>');
      expect(numbersIn(chart, /plan(\d+)/g)).toEqual(upTo(limit));
    }
  },
  levelRows(limit) {
    for (const count of [limit, limit + 1]) {
      const report = runReport(simulate({ experiment: { errorLevels: upTo(count) } }));
      expect(numbersIn(partOf(report, '<table', '</table>'), /<tr[^>]*>\s*<t[dh][^>]*>(\d+)</g)).toEqual(
        upTo(limit),
      );
    }
  },
  timeBars(limit) {
    for (const count of [limit, limit + 1]) {
      // The last band is the bottleneck, so it is the first that goes.
      const bands = upTo(count).map((n) => ({
        ...belt,
        name: `hall${n}`,
        cycleTime: 100 * n,
        buffer: n > 1 ? 1 : 0,
      }));
      const report = runReport(simulate({ designs: [{ id: 'plant', bands }], errors: undefined }));
      expect(numbersIn(report, /aria-label="plant: hall(\d+)/g)).toEqual(upTo(count).slice(-limit));
    }
  },
  tornadoBars(limit) {
    const inputs = [
      { marginPerCar: 10 },
      { wage: 1 },
      { floorCost: 1 },
      { spotCost: 9 },
      { platformCost: 9 },
    ];
    const counts = upTo(inputs.length).map((count) => {
      const document = simulate({ costs: Object.assign({}, ...inputs.slice(0, count)) });
      const chart = partOf(runReport(document), 'aria-label="What the net present value', '</svg>');
      const { tornado } = appraise(document.scenario, document.run).comparisons.find(
        ({ errorLevel }) => errorLevel === 1,
      );
      return { available: tornado.length, shown: chart.match(/<rect/g).length / 2 };
    });
    expect(counts).toContainEqual({ available: limit, shown: limit });
    expect(counts).toContainEqual({ available: limit + 1, shown: limit });
  },
  differences(limit) {
    const [baseline, other] = entriesOf(simulate());
    for (const count of [limit, limit + 1]) {
      const report = compared([
        baseline,
        { ...other, differences: upTo(count).map((n) => ({ text: `change${n}` })) },
      ]);
      expect(numbersIn(report, /change(\d+)/g)).toEqual(upTo(limit));
      expect(report.includes('1 more in the workbook')).toBe(count > limit);
    }
  },
};

test.each(Object.entries(REPORT_LIMITS))('the limit on %s is %d', (name, limit) => CASES[name](limit));
