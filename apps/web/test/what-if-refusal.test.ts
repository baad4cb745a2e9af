import { createSimulator, parseScenario } from '@overtakt/engine';
import { exampleScenario } from '@overtakt/examples';
import { expect, test } from 'vitest';
import { describeRefusal } from '../src/features/what-if/refusal';

function refusalOf(example, edit) {
  const scenario = parseScenario(exampleScenario(example));
  const design = structuredClone(scenario.designs[0]);
  edit(design.bands);
  const checked = createSimulator(scenario).checkDesign(design);
  return checked.ok ? undefined : describeRefusal(design, checked.faults);
}

test('a refusal names the slider at fault', () => {
  expect(refusalOf('door-line', ([band]) => (band.buffer = 0.5))).toMatch(/^Buffer: .*0\.5\.$/);
});

test('in a plant, each fault also names its band', () => {
  const refusal = refusalOf('three-bands', ([first, second]) => {
    Object.assign(first, { name: 'Trim', cycleTime: 0 });
    Object.assign(second, { name: undefined, buffer: 0.5 });
  });
  expect(refusal).toMatch(/^Cycle time of Trim: .*\. Buffer of Band 2: .*\.$/);
});

test('a fault outside the bands is a sentence of its own', () => {
  const { designs } = parseScenario(exampleScenario('door-line'));
  expect(describeRefusal(designs[0], [{ path: 'errorLevel', message: 'level 9 is too high' }])).toBe(
    'Level 9 is too high.',
  );
});
