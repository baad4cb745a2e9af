import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkScenario,
  createSimulator,
  formatScenario,
  InvalidScenario,
  RandomStream,
  verifyTrace,
} from '../src/index.js';
import { forAll, plants } from './support/random-plants.js';

const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  1,
  2,
  0.5,
  1e-9,
  1e3,
  1e7,
  1e308,
  '',
  't0',
  't1',
  'a',
  [],
  {},
  [0],
  [[0, 1]],
  ['a'],
  'flexible',
];
const ODD_TEXT = ['"', ',', '{', ']', '\\', '\n', '\u0000', '1e999', '-', '"__proto__":{},', '\ud800'];

function spoilValue(scenario, random) {
  const pick = (items) => items[random.below(items.length)];
  for (let count = 1 + random.below(3); count > 0; count--) {
    let owner = scenario;
    let key = pick(Object.keys(owner));
    while (
      typeof owner[key] === 'object' &&
      Object.keys(owner[key] ?? {}).length > 0 &&
      random.next() < 0.9
    ) {
      owner = owner[key];
      key = pick(Object.keys(owner));
    }
    owner[key] = structuredClone(
      random.next() < 0.3 ? owner[pick(Object.keys(owner))] : pick([undefined, ...ODD_VALUES]),
    );
  }
  return JSON.stringify(scenario);
}

function spoilText(scenario, random) {
  const text = formatScenario(scenario);
  const at = random.below(text.length);
  return text.slice(0, at) + ODD_TEXT[random.below(ODD_TEXT.length)] + text.slice(at + random.below(4));
}

test.each([spoilValue, spoilText])('mutation %# gives a sound result or a refusal with a place', (spoil) => {
  const inputs = fc.tuple(fc.oneof(plants(), plants({ drawn: true })), fc.noBias(fc.nat()));
  forAll(inputs, 500, ([plant, seed]) => {
    const check = checkScenario(spoil(structuredClone(plant), new RandomStream(seed)));
    if (!check.ok) {
      expect(check.faults.length).toBeGreaterThan(0);
      for (const { path, line, message } of check.faults) {
        expect(path !== '' || line !== undefined).toBe(true);
        expect(message).not.toMatch(/undefined|NaN|\[object|Invalid input/);
      }
      return;
    }
    const { scenario } = check;
    try {
      const request = { design: scenario.designs[0].id, errorLevel: 1, replication: 1 };
      const simulator = createSimulator(scenario);
      expect(verifyTrace(scenario, simulator.trace(request))).toEqual([]);
      expect(
        JSON.stringify(simulator.replicate(request), (_, value) => (Number.isNaN(value) ? 'NaN' : value)),
      ).not.toMatch(/NaN/);
    } catch (error) {
      if (!(error instanceof InvalidScenario)) throw error;
    }
  });
});
