import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';

export const MOST_THREADS = 256;

function parser(what: string, accepts: (value: number) => boolean, min: number, max: number) {
  return (text: string): number => {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
    if (accepts(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be ${what} from ${min} to ${max}.`);
  };
}

export const number = (min: number, max: number) => parser('a number', Number.isFinite, min, max);

export const wholeNumber = (min: number, max: number) => parser('a whole number', Number.isInteger, min, max);

/** Values with commas between them. One that is repeated counts once. */
export const listOf =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value[] => [...new Set(text.split(',').map(parse))];

export function threadsOption(): Option {
  return new Option('--threads <n>', 'the most threads to simulate on; the results are the same')
    .argParser(wholeNumber(1, MOST_THREADS))
    .default(availableParallelism(), 'one for each core');
}
