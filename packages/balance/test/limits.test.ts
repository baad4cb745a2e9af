import { expect, test } from 'vitest';
import { Budget } from '../src/budget.js';
import { BALANCE_LIMITS, balanceProduct } from '../src/index.js';
import { Memory } from '../src/simple/memory.js';

const tasksOf = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: `t${index}`,
    duration: 10,
    agents: ['worker'],
    when: [],
    unless: [],
  }));
const stationsFor = (count, options) =>
  balanceProduct({ options: [], tasks: tasksOf(count), constraints: [] }, { cycleTime: 100, ...options })
    .bands[0].stations;

/** Ten tasks fill a station, which needs no search. */
const option = (name) => (limit) => {
  expect(stationsFor(10, { [name]: limit })).toBe(1);
  expect(() => stationsFor(10, { [name]: limit + 1 })).toThrow(`to ${limit}, not ${limit + 1}.`);
};

const CASES = {
  defaultSeconds(limit) {
    let clock = 0;
    const budget = Budget.of({ now: () => clock });
    clock = 1000 * limit - 1;
    expect(budget.isLate()).toBe(false);
    clock++;
    expect(budget.isLate()).toBe(true);
  },
  seconds: option('timeLimit'),
  work: option('work'),
  agentsPerStation: option('agentsPerStation'),
  scheduledBlocks(limit) {
    // Two agents do twenty tasks in a cycle.
    expect(stationsFor(limit, { agentsPerStation: 2, work: 0 })).toBe(limit / 20);
    expect(() => stationsFor(limit + 1, { agentsPerStation: 2, work: 0 })).toThrow(`up to ${limit} blocks`);
    expect(stationsFor(limit + 10, { work: 0 })).toBe(limit / 10 + 1);
  },
  memoryBytes(limit) {
    const words = 1000;
    const memory = new Memory(32 * words);
    const assigned = new Int32Array(words);
    let state = 0;
    for (; !memory.isFull && state < limit / words; assigned[0]++)
      state = memory.remember(assigned, 1, state);
    const held = memory.assignedIn(state).buffer.byteLength;
    expect(held).toBeLessThanOrEqual(limit);
    expect(held).toBeGreaterThan(0.95 * limit);
  },
};

test.each(Object.entries(BALANCE_LIMITS))('the limit on %s is %d', (name, limit) => CASES[name](limit));
