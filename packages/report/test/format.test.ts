import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  designStyle,
  formatClock,
  formatCount,
  formatDuration,
  formatEstimate,
  formatInterval,
  formatMean,
  formatNumber,
  UNITS,
} from '../src/index.js';

const within = (mean, margin) => ({ mean, ci95: [mean - margin, mean + margin] as const });
const read = (text) => Number(text.replaceAll(',', '').replace('−', '-'));

describe('an estimate', () => {
  it.each([
    [103_176, 1143, UNITS.hours, '28.7 ± 0.3 h'],
    [72_828, 134, UNITS.hours, '20.23 ± 0.04 h'],
    [0.2941, 0.0078, UNITS.percent, '29.4 ± 0.8%'],
    [0.2941, 0.0123, UNITS.percent, '29.4 ± 1.2%'],
    [0.2941, 0.061, UNITS.percent, '29 ± 6%'],
    [5432, 412, UNITS.seconds, '5,400 ± 400 s'],
    [28, 412, UNITS.seconds, '28 ± 412 s'],
    [-0.031, 0.004, UNITS.percent, '−3.1 ± 0.4%'],
  ])('%d ± %d has the digits that its interval supports', (mean, margin, unit, text) => {
    expect(formatEstimate(within(mean, margin), unit)).toBe(text);
  });

  it('never shows a real spread as none', () => {
    expect(formatEstimate(within(0.25, 1e-7), UNITS.percent)).toBe('25.00 ± 0.01%');
  });

  it('has no margin with one replication, or with equal ones', () => {
    expect(formatEstimate({ mean: 7200, ci95: null }, UNITS.hours)).toBe('2.00 h');
    expect(formatEstimate(within(0.3, 1e-16), UNITS.percent)).toBe('30.0%');
    expect(formatInterval(within(0.3, 0), UNITS.percent)).toBeNull();
  });

  it('gives its interval with the same digits', () => {
    expect(formatInterval(within(103_176, 1143), UNITS.hours)).toBe('28.3 to 29.0 h');
    expect(formatInterval(within(0.002, 0.005), UNITS.percent)).toBe('−0.3% to 0.7%');
  });

  it('is never rounded by more than a sixth of its margin', () => {
    const margins = fc.double({ min: 0.1, max: 1e6, noNaN: true });
    fc.assert(
      fc.property(fc.double({ min: -1e7, max: 1e7, noNaN: true }), margins, (mean, margin) => {
        expect(Math.abs(read(formatMean(within(mean, margin), UNITS.number)) - mean)).toBeLessThan(
          margin / 5.8,
        );
      }),
      { seed: 1 },
    );
  });
});

it('writes numbers, durations, clocks and counts', () => {
  expect([formatNumber(-0.01, 1), formatNumber(1385), formatNumber(0.0665), formatNumber(NaN)]).toEqual([
    '0.0',
    '1,385',
    '0.0665',
    '–',
  ]);
  expect([300, 2550, 103_176].map(formatDuration)).toEqual(['300 s', '42.5 min', '28.66 h']);
  expect([0, 3599.9, 103_176].map(formatClock)).toEqual(['0:00:00', '0:59:59', '28:39:36']);
  expect([formatCount(1, 'car'), formatCount(1385, 'car')]).toEqual(['1 car', '1,385 cars']);
});

it('tells designs apart without colour', () => {
  const styles = Array.from({ length: 35 }, (_, index) => designStyle(index));
  expect(new Set(styles.slice(0, 7).map(({ marker }) => marker)).size).toBe(7);
  expect(new Set(styles.map(({ marker, colour }) => marker + colour)).size).toBe(35);
});
