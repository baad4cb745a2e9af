import { formatFault } from '@overtakt/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkStudy, InvalidRange, parseValues, readParameter, setParameter } from '../src/index.js';
import { band, belt, clockwork, noisy } from './support.js';

const length = { parameter: 'length', values: [10] };

describe('ranges', () => {
  test.each([
    ['length', '56, 60,75 90', [56, 60, 75, 90]],
    ['length', '50..65:5', [50, 55, 60, 65]],
    ['length', '50 .. 64 : 5, 70', [50, 55, 60, 70]],
    ['length', '50..80', [50, 55, 60, 65, 70, 75, 80]],
    ['speed', '0.1..0.3:0.1', [0.1, 0.2, 0.3]],
    ['agents', '24..27', [24, 25, 26, 27]],
    ['flexibleBands', 'none,1+3,all', [[], [1, 3], [1, 2, 3]]],
    ['flexibleBands', 'each', [[1], [2], [3]]],
    ['flexibleBands', 'any', [[], [1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3]]],
  ])('%s %s', (parameter, text, values) => {
    expect(parseValues(parameter, text, 3)).toEqual(values);
  });

  test.each([
    ['', /one or more/],
    ['50-60', /not a number or a range/],
    ['60..50', /backwards/],
    ['50..60:0', /step of 0/],
  ])('refuses "%s"', (text, message) => {
    expect(() => parseValues('length', text, 1)).toThrow(message);
  });

  test('any text gives values or a refusal', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0019..::,+ e-'), maxLength: 14 });
    fc.assert(
      fc.property(text, (typed) => {
        try {
          return parseValues('length', typed, 1).every(Number.isFinite);
        } catch (error) {
          return error instanceof InvalidRange;
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe('checking a study', () => {
  test('fills in the design that has the parameters, the level and the replications', () => {
    const fill = (parameter) =>
      checkStudy(noisy(), { kind: 'sweep', axes: [{ parameter, values: [9, 8, 9] }] }).spec;
    expect(fill('length')).toMatchObject({
      design: 'band',
      errorLevel: 1,
      replications: 4,
      axes: [{ values: [8, 9] }],
    });
    expect(fill('cycleTime').design).toBe('belt');
    expect(checkStudy(noisy(), fill('length')).spec).toEqual(fill('length'));
  });

  test.each([
    [{ kind: 'guess' }, 'kind: must be sweep, search or until-sure'],
    [{ axes: [] }, 'axes: needs one or more parameters'],
    [{ axes: [length, length] }, 'axes[1]: is varied twice'],
    [{ axes: [{ parameter: 'agents', values: [1.5] }] }, 'axes[0].values: 1.5 is not a whole number'],
    [{ axes: [{ ...length, band: 2 }] }, 'axes[0]: design "band" has no band 2'],
    [{ design: 'belt' }, 'axes[0]: applies only to a flexible band, and design "belt" has none'],
    [{ design: 'bend' }, 'design: the scenario has no design "bend"; it has "belt", "band"'],
    [{ replicatons: 3 }, 'has the unknown field "replicatons"'],
    [{ errorLevel: 501 }, /^errorLevel: .*100/],
    [
      { kind: 'search', limits: { yearlyCost: 1 } },
      'limits.yearlyCost: needs prices, and the scenario has no costs',
    ],
    [{ kind: 'search', axes: [{ parameter: 'errorLevel', values: [1] }] }, /one error level/],
  ])('refuses %j', (changes, message) => {
    const { faults } = checkStudy(noisy(), { kind: 'sweep', axes: [length], ...changes });
    expect(faults.map(formatFault)).toEqual([
      typeof message === 'string' ? message : expect.stringMatching(message),
    ]);
  });

  test('a saving needs a second design, and a conversion a band to copy', () => {
    const alone = clockwork({ designs: [{ id: 'belt', bands: [belt] }] });
    expect(checkStudy(alone, { kind: 'until-sure', halfWidth: 0.01 }).faults[0].message).toMatch(
      /two designs/,
    );
    const converted = checkStudy(alone, {
      kind: 'sweep',
      axes: [{ parameter: 'flexibleBands', values: [[1]] }],
    });
    expect(converted.faults[0].message).toMatch(/no design has a flexible band 1/);
  });
});

describe('setting a parameter', () => {
  const designWith = (parking) =>
    clockwork({ designs: [{ id: 'band', bands: [{ ...band, parking }] }] }).designs[0];

  test('listed spots stretch with the band', () => {
    const listed = designWith({
      spots: [
        {
          id: 'P',
          reach: [
            [0, 4],
            [4, 10],
          ],
        },
      ],
    });
    expect(setParameter(listed, 'length', 15).bands[0].parking.spots[0].reach).toEqual([
      [0, 6],
      [6, 15],
    ]);
  });

  test('spots come off the shared row first', () => {
    const parkingFor = (spots) =>
      setParameter(designWith({ shared: 5, extra: 2 }), 'spots', spots).bands[0].parking;
    expect([8, 3, 1].map(parkingFor)).toEqual([
      { shared: 6, extra: 2 },
      { shared: 1, extra: 2 },
      { shared: 1, extra: 0 },
    ]);
  });

  test('it changes the named band, or each that has it, and never the original', () => {
    const [one] = designWith(undefined).bands;
    const design = { id: 'three', bands: [one, one, one] };
    const buffers = (varied) => [1, 2, 3].map((number) => readParameter(varied, 'buffer', number));
    expect(buffers(setParameter(design, 'buffer', 4))).toEqual([undefined, 4, 4]);
    expect(buffers(setParameter(design, 'buffer', 4, 3))).toEqual([undefined, 0, 4]);
    expect(buffers(design)).toEqual([undefined, 0, 0]);
  });
});
