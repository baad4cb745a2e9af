import type { Distribution } from '../scenario/errors-schema.js';
import { LIMITS } from '../scenario/limits.js';
import { Purpose, RandomStream } from './stream.js';

function fromDistribution(shape: Distribution, first: number, second: number): number {
  switch (shape.distribution) {
    case 'lognormal': {
      const variance = Math.log1p(Math.min((shape.sd / shape.mean) ** 2, Number.MAX_VALUE));
      const normal = Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second);
      return shape.mean * Math.exp(Math.sqrt(variance) * normal - variance / 2);
    }
    case 'exponential':
      return -shape.mean * Math.log(first);
    case 'uniform':
      return shape.min + first * (shape.max - shape.min);
    case 'triangular': {
      const { min, mode, max } = shape;
      return first * (max - min) < mode - min
        ? min + Math.sqrt(first * (max - min) * (mode - min))
        : max - Math.sqrt((1 - first) * (max - min) * (max - mode));
    }
    case 'empirical':
      return shape.values[Math.floor(first * shape.values.length)]!;
  }
}

/** Seconds. Always takes two numbers, so that changing one kind's distribution shifts no other draw. */
export function drawDuration(duration: number | Distribution, stream: RandomStream): number {
  const first = stream.next();
  const second = stream.next();
  if (typeof duration === 'number') return duration;
  return Math.min(fromDistribution(duration, first, second), LIMITS.seconds);
}

/** Durations as a run would draw them, for a picture of an error kind. */
export function sampleDurations(duration: number | Distribution, count: number, seed = 1): number[] {
  const stream = new RandomStream(seed, Purpose.picture);
  return Array.from({ length: count }, () => drawDuration(duration, stream));
}
