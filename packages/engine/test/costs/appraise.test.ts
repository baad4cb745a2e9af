import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  appraise,
  describeBreakEven,
  describePayoff,
  formatMoney,
  formatPayback,
  listReplications,
  createSimulator,
  parseScenario,
  runExperiment,
  summariseRun,
} from '../../src/index.js';

const PRICES = {
  currency: 'EUR',
  platformCost: 100_000,
  spotCost: 20_000,
  stationCost: 50_000,
  trainingCost: 10_000,
  wage: 30,
  flexiblePremium: 0.2,
  floorCost: 100,
  marginPerCar: 20,
  hoursPerYear: 1000,
  years: 2,
  discountRate: 0.25,
};

// Nine cars with one task of 100 s.
// The belt has one agent and a cycle of 400 s: 3,600 s, 9 cars an hour, on 6 × 5 = 30 m².
// The band has one agent, a ride of 100 s and no return time: 900 s, 36 cars an hour, on (10 + 5) × 5 = 75 m².
function plant(costs: object | undefined, more = {}) {
  return parseScenario({
    format: 1,
    product: { tasks: [{ id: 'fit', duration: 100, station: 1 }] },
    cars: { count: 9 },
    designs: [
      { id: 'belt', bands: [{ layout: 'conventional', stations: 1, cycleTime: 400, stationLength: 6 }] },
      {
        id: 'band',
        bands: [
          {
            layout: 'flexible',
            length: 10,
            speed: 0.1,
            agents: 1,
            crew: 1,
            parking: { shared: 1, extra: 0 },
          },
        ],
      },
    ],
    costs,
    ...more,
  });
}

function appraisalOf(changes = {}) {
  const scenario = plant({ ...PRICES, ...changes });
  return appraise(scenario, runExperiment(scenario))!;
}

/** An appraisal of made-up throughputs: for each level, the belt's and the band's by replication. */
function appraisalWith(levels: Record<number, [number[], number[]]>, changes = {}) {
  const errorLevels = Object.keys(levels).map(Number);
  const replications = levels[errorLevels[0]][0].length;
  const scenario = plant({ ...PRICES, ...changes }, { experiment: { errorLevels, replications } });
  const simulator = createSimulator(scenario);
  const results = listReplications(scenario).map((key) => {
    const throughput = levels[key.errorLevel][key.design === 'belt' ? 0 : 1][key.replication - 1];
    return { ...simulator.replicate(key), completion: (9 * 3600) / throughput };
  });
  return appraise(scenario, summariseRun(scenario, results))!;
}

// 1 a year for two years at 25%: 0.8 + 0.64.
const ANNUITY = 1.44;

describe('a case worked by hand', () => {
  test('the cost of each design', () => {
    const [belt, band] = appraisalOf().designs;
    expect(belt).toEqual({ id: 'belt', investment: 0, wages: 30_000, floor: 3000, yearlyCost: 33_000 });
    expect(band).toMatchObject({ investment: 100_000 + 20_000 + 10_000, wages: 36_000, floor: 7500 });
    expect(band.yearlyCost).toBeCloseTo(43_500 + 130_000 / ANNUITY, 6);
  });

  test('the cost per car', () => {
    const [belt, band] = appraisalOf().results;
    expect(belt.costPerCar.mean).toBeCloseTo(33_000 / 9000, 9);
    expect(band.costPerCar.mean).toBeCloseTo((43_500 + 130_000 / ANNUITY) / 36_000, 9);
  });

  test('the net present value and the payback', () => {
    const appraisal = appraisalOf();
    const [band] = appraisal.comparisons;
    // 27,000 more cars at 20, less 6,000 of wages and 4,500 of floor.
    expect(band.yearlyGain.mean).toBeCloseTo(529_500, 6);
    expect(band.netPresentValue.mean).toBeCloseTo(632_480, 6);
    expect(band.payback).toEqual({ years: expect.closeTo(130_000 / 529_500, 9), ci95: null });
    expect(describePayoff(appraisal, band)).toBe(
      'pays back in 0.25 years, and has a net present value of 632,000 EUR over 2 years',
    );
  });

  test('a value of zero is a discounted payback of exactly the years', () => {
    const [band] = appraisalOf({ platformCost: 100_000 + 632_480 }).comparisons;
    expect(band.netPresentValue.mean).toBeCloseTo(0, 5);
    expect(band.discountedPayback.years).toBeCloseTo(2, 9);
  });

  test('cars beyond the demand earn nothing', () => {
    const appraisal = appraisalOf({ demand: 10_000 });
    expect(appraisal.results.map(({ carsSold }) => carsSold.mean)).toEqual([9000, 10_000]);
    const [band] = appraisal.comparisons;
    expect(band.yearlyGain.mean).toBeCloseTo(1000 * 20 - 10_500, 6);
    expect(band.payback.years).toBeCloseTo(130_000 / 9500, 9);
    // The interest on 130,000 is 32,500 a year, which a gain of 9,500 never catches up with.
    expect(band.discountedPayback.years).toBeNull();
  });

  test('a design never pays back when the baseline meets the demand already', () => {
    const appraisal = appraisalOf({ demand: 9000 });
    const [band] = appraisal.comparisons;
    expect(band.netPresentValue.mean).toBeCloseTo(-130_000 - 10_500 * ANNUITY, 6);
    expect(band.payback.years).toBeNull();
    expect(describePayoff(appraisal, band)).toBe(
      'never pays back, and has a net present value of −145,000 EUR over 2 years',
    );
    expect(describeBreakEven(appraisal.breakEven[0])).toBe('pays at no simulated error level');
  });

  test('a baseline that is still to be built is paid for too', () => {
    expect(appraisalOf({ baselineBuilt: false }).comparisons[0].extraInvestment).toBe(130_000 - 50_000);
    const [cheaper] = appraisalOf({ baselineBuilt: false, stationCost: 200_000 }).comparisons;
    expect(cheaper.extraInvestment).toBe(-70_000);
    expect(formatPayback(cheaper.payback)).toBe('at once');
  });

  test('without discounting, the years simply add up', () => {
    expect(appraisalOf({ discountRate: 0 }).comparisons[0].netPresentValue.mean).toBeCloseTo(
      2 * 529_500 - 130_000,
      6,
    );
  });

  test('at the cap on demand, fewer hours and more hours both lose, and the bar counts from the given value', () => {
    const { tornado } = appraisalOf({ demand: 36_000, wage: 0, platformCost: 300_000 }).comparisons[0];
    const drivers = tornado.map(({ driver }) => driver);
    // 21,600 and 25,200 extra cars in place of 27,000: down by 155,520 and by 51,840. The platform spans 120,000.
    const hours = tornado[drivers.indexOf('hoursPerYear')];
    expect(hours.high.netPresentValue - hours.low.netPresentValue).toBeCloseTo(155_520 - 51_840, 5);
    expect(drivers.indexOf('hoursPerYear')).toBeLessThan(drivers.indexOf('platformCost'));
  });

  test('the tornado puts the widest bar first and leaves out what changes nothing', () => {
    const { tornado } = appraisalOf().comparisons[0];
    expect(tornado[0]).toMatchObject({
      driver: 'marginPerCar',
      low: { input: 16, netPresentValue: expect.closeTo(632_480 - 27_000 * 4 * ANNUITY, 5) },
      high: { input: 24, netPresentValue: expect.closeTo(632_480 + 27_000 * 4 * ANNUITY, 5) },
    });
    const platform = tornado.find(({ driver }) => driver === 'platformCost')!;
    expect(platform.high.netPresentValue).toBeCloseTo(632_480 - 20_000, 5);
    expect(tornado.map(({ driver }) => driver)).not.toContain('stationCost');
  });
});

describe('intervals', () => {
  // Student's t for 95% with 2 degrees of freedom.
  const T = 4.302653;

  test('come from the paired differences, not from each design alone', () => {
    const [band] = appraisalWith({
      1: [
        [10, 20, 30],
        [14, 25, 36],
      ],
    }).comparisons;
    // The band makes 4, 5 and 6 more cars an hour, each worth 20,000 a year.
    const gain = 5 * 20_000 - 10_500;
    const margin = (T * 20_000) / Math.sqrt(3);
    expect(band.yearlyGain.ci95).toEqual([
      expect.closeTo(gain - margin, 1),
      expect.closeTo(gain + margin, 1),
    ]);
    expect(band.netPresentValue.ci95![0]).toBeCloseTo((gain - margin) * ANNUITY - 130_000, 1);
    expect(band.payback.ci95).toEqual([
      expect.closeTo(130_000 / (gain + margin), 5),
      expect.closeTo(130_000 / (gain - margin), 5),
    ]);
  });

  test('a gain that may be nothing gives a payback that may never come', () => {
    const [band] = appraisalWith({
      1: [
        [10, 10, 10],
        [11, 12, 13],
      ],
    }).comparisons;
    // 130,000 ÷ 29,500, and ÷ (29,500 + 49,683).
    expect(formatPayback(band.payback)).toBe('4.4 years (1.6 to never)');
  });

  test('a partial run pairs only the replications that both designs have', () => {
    const scenario = plant(PRICES, { experiment: { replications: 3 } });
    const simulator = createSimulator(scenario);
    const results = [
      ['belt', 1, 100],
      ['belt', 2, 3600],
      ['band', 2, 900],
      ['band', 3, 100],
    ].map(([design, replication, completion]) => ({
      ...simulator.replicate({ design, errorLevel: 1, replication }),
      completion,
    }));
    const [band] = appraise(scenario, summariseRun(scenario, results))!.comparisons;
    expect(band.yearlyGain.values).toEqual([expect.closeTo(529_500, 6)]);
  });
});

describe('the break-even level', () => {
  // Only the investment and the margin are left: the value is 40,000 × the extra cars an hour − 130,000.
  const plain = { wage: 0, floorCost: 0, discountRate: 0 };

  test('lies where a straight line between two levels is zero', () => {
    const { breakEven } = appraisalWith({ 0: [[10], [12]], 2: [[10], [17]] }, plain);
    // It takes 3.25 more cars an hour, a quarter of the way from 2 to 7.
    expect(breakEven[0].crossings).toEqual([
      { errorLevel: expect.closeTo(0.5, 9), paysAbove: true, ci95: null },
    ]);
    expect(describeBreakEven(breakEven[0])).toBe('breaks even at error level 0.5 and pays above it');
  });

  test("has an interval where the value's interval holds zero", () => {
    const { breakEven } = appraisalWith(
      {
        0: [
          [10, 10, 10],
          [11.9, 12, 12.1],
        ],
        2: [
          [10, 10, 10],
          [16.9, 17, 17.1],
        ],
      },
      plain,
    );
    const margin = (4.302653 * 0.1) / Math.sqrt(3) / 2.5;
    expect(breakEven[0].crossings[0].ci95).toEqual([
      expect.closeTo(0.5 - margin, 5),
      expect.closeTo(0.5 + margin, 5),
    ]);
  });

  test('can be crossed twice', () => {
    const { breakEven } = appraisalWith({ 0: [[10], [12]], 1: [[10], [17]], 2: [[10], [12]] }, plain);
    expect(breakEven[0].crossings).toMatchObject([
      { errorLevel: expect.closeTo(0.25, 9), paysAbove: true },
      { errorLevel: expect.closeTo(1.75, 9), paysAbove: false },
    ]);
  });
});

test('the net present value is the sum of the discounted years', () => {
  const terms = fc.record({
    years: fc.integer({ min: 1, max: 100 }),
    discountRate: fc.integer({ min: 0, max: 1000 }).map((perMille) => perMille / 1000),
  });
  fc.assert(
    fc.property(terms, ({ years, discountRate }) => {
      let expected = -130_000;
      for (let year = 1; year <= years; year++) expected += 529_500 / (1 + discountRate) ** year;
      expect(appraisalOf({ years, discountRate }).comparisons[0].netPresentValue.mean).toBeCloseTo(
        expected,
        3,
      );
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a scenario without prices has no appraisal', () => {
  const scenario = plant(undefined);
  expect(appraise(scenario, runExperiment(scenario))).toBeNull();
});

test('money is written with three digits', () => {
  expect([4_254_000, -58.34, 0, -0].map((amount) => formatMoney(amount, 'EUR'))).toEqual([
    '4.25 M EUR',
    '−58.3 EUR',
    '0 EUR',
    '0 EUR',
  ]);
});
