import type { ScenarioFile } from '@overtakt/engine';
import { doorLine } from './door-line.js';
import { bandLengthStudy, thesisStudy } from './thesis/study.js';
import { threeBands } from './three-bands.js';

const EXAMPLES = [
  {
    name: 'door-line',
    summary: 'Eight tasks at three stations, small enough to check by hand (synthetic)',
    make: doorLine,
  },
  {
    name: 'thesis',
    summary: "The thesis's study: 14 stations against a 60 m flexible band (synthetic)",
    make: () => thesisStudy(),
  },
  {
    name: 'band-length',
    summary: "The thesis's flexible band at 56, 60, 75 and 90 m (synthetic)",
    make: bandLengthStudy,
  },
  {
    name: 'three-bands',
    summary: 'A plant where converting a band pays only at the bottleneck (synthetic)',
    make: threeBands,
  },
];

export function listExamples(): { name: string; summary: string }[] {
  return EXAMPLES.map(({ name, summary }) => ({ name, summary }));
}

/** Made anew at each call, and the same each time. */
export function exampleScenario(name: string): ScenarioFile | undefined {
  return EXAMPLES.find((example) => example.name === name)?.make();
}
