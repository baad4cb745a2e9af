import { designSchema } from '@overtakt/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bandGeometry } from '../src/features/floor-plan/geometry';

const geometryOf = (length, parking) =>
  bandGeometry(
    designSchema.parse({
      id: 'd',
      bands: [{ layout: 'flexible', length, speed: 1, agents: 1, crew: 1, parking }],
    }).bands[0],
  );
const overlap = (a, b) =>
  a.x < b.x + b.width - 1e-9 && b.x < a.x + a.width - 1e-9 && a.y < b.y + b.height && b.y < a.y + a.height;

it('puts each shared spot between the two stretches that reach it', () => {
  const { spots, pointAt } = geometryOf(60, undefined);
  expect(spots.map(({ id }) => id)).toEqual(['P1', 'P2', 'P3', 'P4', 'P5', 'P6', 'P7']);
  const second = spots[1];
  const [out, back] = [pointAt(9), pointAt(51)];
  expect([out.x, back.x, second.x + second.width / 2]).toEqual([9, 9, 9]);
  expect(second.y + second.height / 2).toBe((out.y + back.y) / 2);
});

it('draws any band in one piece, within its frame, with no spot on another', () => {
  const uShape = fc.record({ shared: fc.integer({ min: 1, max: 30 }), extra: fc.nat(20) });
  const listed = fc.array(fc.nat(5), { maxLength: 12 }).map((starts) => ({
    spots: starts.map((from, index) => ({ id: `S${index}`, reach: [[from, from + 1]] })),
  }));
  fc.assert(
    fc.property(fc.integer({ min: 6, max: 300 }), fc.oneof(uShape, listed), (length, parking) => {
      const { width, height, spots, pointAt } = geometryOf(length, parking);
      const points = Array.from({ length: length * 10 + 1 }, (_, step) => pointAt(step / 10));
      const corners = spots.flatMap((spot) => [spot, { x: spot.x + spot.width, y: spot.y + spot.height }]);
      expect(
        [...points, ...corners].every(({ x, y }) => x >= 0 && x <= width + 1e-9 && y >= 0 && y <= height),
      ).toBe(true);
      expect(
        points.slice(1).every(({ x, y }, step) => Math.hypot(x - points[step].x, y - points[step].y) < 0.4),
      ).toBe(true);
      expect(spots.some((a, index) => spots.slice(0, index).some((b) => overlap(a, b)))).toBe(false);
    }),
    { seed: 1 },
  );
});
