import type { Design, Fault } from '@overtakt/engine';
import {
  DESIGN_PARAMETERS,
  InvalidRange,
  PARAMETERS,
  parseValues,
  readParameter,
  type DesignParameter,
  type Parameter,
} from '@overtakt/search';

/** A parameter to vary, with its values as they were typed. */
export interface AxisDraft {
  parameter: Parameter;
  band?: number;
  text: string;
}

export type AxisChoice = Omit<AxisDraft, 'text'>;

export const choiceKey = ({ parameter, band }: AxisChoice) => `${parameter} ${band ?? ''}`;

/** What can be varied on a design: each parameter as a whole, and band by band where several have it. */
export function choicesFor(design: Design, withErrorLevel: boolean): AxisChoice[] {
  const numbers = design.bands.map((_, index) => index + 1);
  const choices = DESIGN_PARAMETERS.flatMap((parameter): AxisChoice[] => {
    const bands = numbers.filter((band) => readParameter(design, parameter, band) !== undefined);
    if (bands.length < 2) return bands.map(() => ({ parameter }));
    return [{ parameter }, ...bands.map((band) => ({ parameter, band }))];
  });
  if (withErrorLevel) choices.push({ parameter: 'errorLevel' });
  return [...choices, { parameter: 'flexibleBands' }];
}

/** Values around the design's own, for the planner to correct. */
export function suggestAxis(design: Design, choice: AxisChoice): AxisDraft {
  const { parameter, band } = choice;
  if (parameter === 'flexibleBands') return { ...choice, text: 'none, each' };
  if (parameter === 'errorLevel') return { ...choice, text: '0, 0.5, 1, 2, 4' };
  if (parameter === 'buffer') return { ...choice, text: '0, 1, 2, 4, 8, 16' };
  const read = (wanted: DesignParameter) =>
    design.bands
      .map((_, index) => readParameter(design, wanted, band ?? index + 1))
      .find((value) => value !== undefined) ?? 1;
  const own = read(parameter);
  const tenth = PARAMETERS[parameter].whole ? Math.ceil(own / 10) : Number((own / 12).toPrecision(1));
  // Agents count only in whole crews.
  const step = parameter === 'agents' ? read('crew') : tenth;
  const at = (steps: number) => Number((own + steps * step).toPrecision(10));
  const below = [2, 1, 0].find((steps) => at(-steps) > 0) ?? 0;
  return { ...choice, text: `${at(-below)}..${at(2)}:${step}` };
}

/** The axes as a study takes them, and the faults of those whose text could not be read. */
export function readAxes(drafts: readonly AxisDraft[], design: Design) {
  const faults: Fault[] = [];
  const axes = drafts.map(({ text, ...choice }, index) => {
    try {
      return { ...choice, values: parseValues(choice.parameter, text, design.bands.length) };
    } catch (error) {
      if (!(error instanceof InvalidRange)) throw error;
      faults.push({ path: `axes[${index}]`, message: error.message });
      return { ...choice, values: [] };
    }
  });
  return { axes, faults };
}

/** The first fault at a field or inside it, as a sentence. */
export function faultAt(faults: readonly Fault[], path: string): string | undefined {
  const message = faults.find((fault) => fault.path === path || fault.path.startsWith(`${path}.`))?.message;
  return message && `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}
