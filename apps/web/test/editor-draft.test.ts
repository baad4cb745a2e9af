import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withOptionRows, optionRows } from '../src/features/editor/cars/option-rows';
import { otherLayout, withBandAdded, withBandRemoved } from '../src/features/editor/designs/bands';
import { combine } from '../src/features/editor/draft/combine';
import { advance, startHistory } from '../src/features/editor/draft/history';
import { isWithin, sameValue, withValue } from '../src/features/editor/draft/paths';
import { describePlace } from '../src/features/editor/fault-place';
import { neighbourhood } from '../src/features/editor/tasks/neighbourhood';
import { stationLoads } from '../src/features/editor/tasks/station-loads';
import { HYBRID, ONE_MISSING_PART as BASE } from './support/worked-plants.js';
import { factsAt } from '../src/features/editor/draft/field-facts';

const CYCLE = ['designs', 0, 'bands', 0, 'cycleTime'];
const AGENTS = ['designs', 1, 'bands', 0, 'agents'];

describe('a draft', () => {
  it('changes one value and shares the rest', () => {
    const next = withValue(BASE, CYCLE, 95);
    expect([next.designs[0].bands[0].cycleTime, BASE.designs[0].bands[0].cycleTime]).toEqual([95, 100]);
    expect(next.product).toBe(BASE.product);
    expect(withValue({ a: 1, b: [1, 2] }, ['a'], undefined)).toStrictEqual({ b: [1, 2] });
    expect(withValue({ b: [1, 2] }, ['b', 0], undefined)).toStrictEqual({ b: [2] });
  });

  it('is the same as another exactly when their JSON is', () => {
    const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
    fc.assert(
      fc.property(
        json,
        (value) =>
          sameValue(value, structuredClone(value)) &&
          !sameValue([value], [value, 0]) &&
          !sameValue({ value }, {}),
      ),
      { seed: 1 },
    );
  });

  it('tells a place from one that only starts alike', () => {
    expect(isWithin('designs[1].id', 'designs[1]')).toBe(true);
    expect(isWithin('cars.countless', 'cars.count')).toBe(false);
  });

  it('names the place of a fault as the screen does', () => {
    expect(describePlace('designs[0].bands[0].cycleTime', BASE)).toBe('Line, cycle time');
    expect(describePlace('designs[0].bands[1]', HYBRID)).toBe('Hybrid, band 2');
    expect(describePlace('product.tasks[1]', BASE)).toBe('Task glass');
    expect(describePlace('experiment.errorLevels[1]', BASE)).toBe('Error levels');
  });
});

describe('undo', () => {
  const type = (path, value) => ({
    type: 'edit',
    change: (draft) => withValue(draft, path, value),
    typingIn: path.join(),
  });
  const after = (...steps) => steps.reduce(advance, startHistory({ version: 1, content: BASE }));

  it('takes back the keystrokes of one field together', () => {
    const typed = [type(CYCLE, 9), type(CYCLE, 95), type(AGENTS, 3)];
    expect(after(...typed, { type: 'undo' }).present.draft).toEqual(withValue(BASE, CYCLE, 95));
    expect(after(...typed, { type: 'undo' }, { type: 'undo' }).present.draft).toBe(BASE);
    expect(after(...typed, { type: 'undo' }, { type: 'redo' }).present).toEqual(after(...typed).present);
  });

  it('cannot slip past a conflict', () => {
    const theirs = { version: 2, content: withValue(BASE, AGENTS, 3) };
    const steps = [
      type(CYCLE, 95),
      { type: 'adopt', saved: theirs },
      type(CYCLE, 90),
      { type: 'saved', saved: { ...theirs, version: 3 } },
    ];
    expect(after(...steps, { type: 'undo' }).present.baseVersion).toBe(3);
    expect(after(...steps, { type: 'undo' }, { type: 'undo' }).present.baseVersion).toBe(1);
  });
});

describe("two people's changes", () => {
  const mine = withValue(BASE, CYCLE, 95);

  it('combine when they touch different things', () => {
    const theirs = withValue(withValue(BASE, AGENTS, 3), ['errors'], undefined);
    expect(combine(BASE, mine, theirs)).toStrictEqual(withValue(theirs, CYCLE, 95));
  });

  it.each([
    ['the same value', withValue(BASE, CYCLE, 90)],
    ['the order of the designs', { ...BASE, designs: BASE.designs.toReversed() }],
    ['the layout', withValue(BASE, CYCLE.slice(0, -1), BASE.designs[1].bands[0])],
    ['whether the design is there', withValue(BASE, ['designs', 0], undefined)],
  ])('clash over %s', (_, theirs) => {
    expect(combine(BASE, mine, theirs)).toBeUndefined();
  });
});

describe('bands', () => {
  it('keep length, pace and people in the other layout', () => {
    const flexible = otherLayout(BASE.designs[0].bands[0], 1, BASE);
    expect(flexible).toStrictEqual({ layout: 'flexible', length: 13.3, speed: 0.0665, agents: 2, crew: 1 });
    expect(otherLayout(flexible, 1, BASE)).toStrictEqual(BASE.designs[0].bands[0]);
  });

  it('hand their tasks to a neighbour when they are removed', () => {
    const three = withValue(withBandAdded(HYBRID), ['product', 'tasks', 2], {
      id: 'test',
      duration: 1,
      band: 3,
    });
    const bandsOfTasks = (index) => withBandRemoved(three, index).product.tasks.map(({ band }) => band);
    expect([0, 1, 2].map(bandsOfTasks)).toEqual([
      [1, 1, 2],
      [1, 1, 2],
      [1, 2, 2],
    ]);
    expect(withBandRemoved(three, 0).designs[0].bands[0]).not.toHaveProperty('buffer');
  });
});

describe('options', () => {
  const draft = {
    ...BASE,
    product: {
      options: [
        { id: 'roof', takeRate: 0.25 },
        { id: 'hitch', takeRate: 0.5 },
      ],
      tasks: [
        { id: 'a', duration: 40, station: 1, agents: ['left', 'right'] },
        { id: 'b', duration: 20, station: 1, agents: ['left'], when: ['roof'] },
        { id: 'c', duration: 8, station: 1, agents: ['left'], unless: ['roof'] },
        { id: 'd', duration: 16, station: 1, agents: ['right'], when: ['roof', 'hitch'] },
      ],
    },
  };
  const listed = { ...draft, cars: { sequence: [{ options: ['roof'] }, {}] } };

  it('load a station by their take rates', () => {
    expect(stationLoads(draft, 1, 2)).toEqual([
      [
        { station: 1, agent: 'left', standard: 40, mean: 40 + 20 / 4 + (8 * 3) / 4, most: 60 },
        { station: 1, agent: 'right', standard: 40, mean: 40 + 16 / 8, most: 56 },
      ],
      [{ station: 2, agent: 'agent', standard: 0, mean: 0, most: 0 }],
    ]);
  });

  it('load a station by the cars, when those are listed', () => {
    expect(stationLoads(listed, 1, 1)[0].map(({ mean, most }) => [mean, most])).toEqual([
      [54, 60],
      [40, 40],
    ]);
  });

  it('take tasks and cars along when they are renamed', () => {
    const next = withOptionRows(listed, withValue(optionRows(draft.product.options), [0, 'id'], 'sunroof'));
    expect(JSON.stringify(next)).toBe(JSON.stringify(listed).replaceAll('"roof"', '"sunroof"'));
  });
});

it('finds the tasks around one, as far as there is room', () => {
  const constraints = ['ab', 'bc', 'cd', 'ce', 'cf', 'dg', 'gh'].map(([from, to]) => ({
    type: 'delay',
    from,
    to,
  }));
  const { layers, links } = neighbourhood(constraints, 'c', 2, 2);
  expect(layers.sort((a, b) => a.step - b.step).map(({ ids, more }) => ids.join('') + more)).toEqual([
    'a0',
    'b0',
    'c0',
    'de1',
    'g0',
  ]);
  expect(links.map(({ from, to }) => from + to)).toEqual(['ab', 'bc', 'cd', 'ce', 'dg']);
});

it("takes a field's help and default from the format, through lists and either layout", () => {
  const band = ['designs', 1, 'bands', 0];
  expect(factsAt([...band, 'cycleTime'])).toEqual({ help: expect.stringContaining('moves of the belt') });
  expect(factsAt([...band, 'headway'])).toEqual({
    help: expect.stringContaining('launches'),
    placeholder: '0',
  });
  expect(factsAt(['errors', 'kinds', 2, 'duration', 'mode']).help).toContain('Most likely');
  expect(factsAt(['product', 'tasks', 0, 'after'])).toEqual({});
});
