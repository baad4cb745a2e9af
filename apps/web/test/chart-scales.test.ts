import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scaleOver } from '../src/charts/scale';
import { rangeOf } from '../src/features/what-if/ranges';

const magnitude = fc.double({ min: 1e-3, max: 1e7, noNaN: true });
const value = fc.oneof(
  fc.constant(0),
  magnitude,
  magnitude.map((size) => -size),
);

it('gives an axis that holds every value, with at least two ticks', () => {
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      const { domain, ticks } = scaleOver(values);
      expect(domain[0]).toBeLessThanOrEqual(Math.min(...values));
      expect(domain[1]).toBeGreaterThanOrEqual(Math.max(...values));
      expect(new Set(ticks).size).toBeGreaterThan(1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('gives a slider a stop at the value that was run', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999_999 }), fc.integer({ min: -6, max: 0 }), (digits, exponent) => {
      const speed = Number(`${digits}e${exponent}`);
      const { min, max, step } = rangeOf('speed', speed);
      const steps = (speed - min) / step;
      expect(steps).toBeCloseTo(Math.round(steps), 6);
      expect(min).toBeGreaterThan(0);
      expect(max).toBeGreaterThan(1.9 * speed);
    }),
    { seed: 1 },
  );
});
