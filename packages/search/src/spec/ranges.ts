import { STUDY_LIMITS } from './limits.js';
import { PARAMETERS, type Parameter } from './parameters.js';
import type { AxisValue } from './schema.js';

/** The text of a range is at fault. */
export class InvalidRange extends Error {
  override readonly name = 'InvalidRange';
}

const NUMBER = String.raw`\d+(?:\.\d+)?|\.\d+`;
const RANGE = new RegExp(String.raw`^(${NUMBER})(?:\.\.(${NUMBER})(?::(${NUMBER}))?)?$`);
const TOO_MANY = `more than ${STUDY_LIMITS.valuesPerAxis} values`;
const quote = (text: string) => JSON.stringify(text.slice(0, 40));

/** Takes off the error that sums of decimal fractions pick up. */
const tidy = (value: number) => Number(value.toPrecision(12));

/** 1, 2 or 5 times a power of ten, that cuts the width into five to twelve steps. */
function roundStep(width: number): number {
  const power = 10 ** Math.floor(Math.log10(tidy(width / 5)));
  return power * ([5, 2].find((factor) => tidy(width / (factor * power)) >= 5) ?? 1);
}

function parseNumbers(item: string, whole: boolean): number[] {
  const match = RANGE.exec(item);
  if (!match) {
    throw new InvalidRange(`${quote(item)} is not a number or a range; write values as 56,60,75 or 50..90:5`);
  }
  const from = Number(match[1]);
  const to = Number(match[2] ?? from);
  if (to < from) throw new InvalidRange(`${quote(item)} runs backwards; put the lower end first`);
  if (to === from) return [from];
  const step = match[3] ? Number(match[3]) : whole ? 1 : roundStep(to - from);
  if (step === 0) throw new InvalidRange(`${quote(item)} has a step of 0`);
  const length = Math.floor(tidy((to - from) / step)) + 1;
  if (!(length <= STUDY_LIMITS.valuesPerAxis)) {
    throw new InvalidRange(`${quote(item)} has ${TOO_MANY}; take a larger step`);
  }
  return Array.from({ length }, (_, index) => tidy(from + index * step));
}

function parseBands(item: string, bands: number): number[][] {
  const numbers = Array.from({ length: bands }, (_, index) => index + 1);
  if (item === 'none') return [[]];
  if (item === 'all') return [numbers];
  if (item === 'each') return numbers.map((band) => [band]);
  if (item === 'any') {
    if (2 ** bands > STUDY_LIMITS.valuesPerAxis)
      throw new InvalidRange(`"any" of ${bands} bands has ${TOO_MANY}`);
    const subsets = numbers.reduce<number[][]>(
      (sets, band) => [...sets, ...sets.map((set) => [...set, band])],
      [[]],
    );
    return subsets.sort((a, b) => a.length - b.length);
  }
  if (/^\d+(\+\d+)*$/.test(item)) return [item.split('+').map(Number)];
  throw new InvalidRange(`${quote(item)} names no bands; write them as none,1,1+3 or as each, any or all`);
}

/**
 * Reads values as people type them: "56,60,75", "50..90:5", or "24..30" with a step that suits. Flexible bands are
 * "none,1,1+3", "each" (one at a time), "all", or "any" (every choice) of the design's `bands`.
 * @throws InvalidRange
 */
export function parseValues(parameter: Parameter, text: string, bands: number): AxisValue[] {
  const items = text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ ?(\.\.|[:+]) ?/g, '$1')
    .split(/[ ,;]+/)
    .filter(Boolean);
  if (items.length === 0) throw new InvalidRange('needs one or more values');
  if (items.length > STUDY_LIMITS.valuesPerAxis) throw new InvalidRange(`has ${TOO_MANY}`);
  return items.flatMap((item): AxisValue[] =>
    parameter === 'flexibleBands' ? parseBands(item, bands) : parseNumbers(item, PARAMETERS[parameter].whole),
  );
}
