import { wordsFor } from '../bits.js';
import { BALANCE_LIMITS } from '../limits.js';

export const NO_STATE = -1;

// A state is a row of these fields, followed by its set of assigned tasks.
const PARENT = 0;
const STATIONS = 1;
const HASH = 2;
const FIELDS = 3;
/** A state's share of the hash table and of the search's queues. */
const OVERHEAD_BYTES = 32;

/** Every set of assigned tasks that the search has reached, with the fewest stations that it took. */
export class Memory {
  private readonly words: number;
  private readonly width: number;
  private readonly mostStates: number;
  private rows: Int32Array;
  /** Open addressing, at most half full. */
  private slots = new Int32Array(512).fill(NO_STATE);
  private count = 0;

  constructor(tasks: number) {
    this.words = wordsFor(tasks);
    this.width = FIELDS + this.words;
    this.mostStates = Math.floor(BALANCE_LIMITS.memoryBytes / (4 * this.width + OVERHEAD_BYTES));
    this.rows = new Int32Array((this.slots.length / 2) * this.width);
  }

  get isFull(): boolean {
    return this.count >= this.mostStates;
  }

  /** Returns the new state, or NO_STATE if these tasks are known to fit as few stations. Must not be full. */
  remember(assigned: Int32Array, stations: number, parent: number): number {
    if (2 * this.count === this.slots.length) this.grow();
    const hash = hashOf(assigned);
    const slot = this.slotOf(assigned, hash);
    const known = this.slots[slot]!;
    if (known !== NO_STATE && this.stationsOf(known) <= stations) return NO_STATE;

    const row = this.count * this.width;
    this.rows[row + PARENT] = parent;
    this.rows[row + STATIONS] = stations;
    this.rows[row + HASH] = hash;
    this.rows.set(assigned, row + FIELDS);
    return (this.slots[slot] = this.count++);
  }

  parentOf(state: number): number {
    return this.rows[state * this.width + PARENT]!;
  }

  stationsOf(state: number): number {
    return this.rows[state * this.width + STATIONS]!;
  }

  assignedIn(state: number): Int32Array {
    return this.rows.subarray(state * this.width + FIELDS, (state + 1) * this.width);
  }

  private slotOf(assigned: Int32Array, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const state = this.slots[slot]!;
      if (state === NO_STATE) return slot;
      const row = state * this.width;
      if (this.rows[row + HASH] !== hash) continue;
      let word = 0;
      while (word < this.words && this.rows[row + FIELDS + word] === assigned[word]) word++;
      if (word === this.words) return slot;
    }
  }

  private grow(): void {
    const { rows, slots } = this;
    this.rows = new Int32Array(Math.min(2 * this.count, this.mostStates) * this.width);
    this.rows.set(rows);
    this.slots = new Int32Array(2 * slots.length).fill(NO_STATE);
    const mask = this.slots.length - 1;
    for (const state of slots) {
      if (state === NO_STATE) continue;
      let slot = rows[state * this.width + HASH]! & mask;
      while (this.slots[slot] !== NO_STATE) slot = (slot + 1) & mask;
      this.slots[slot] = state;
    }
  }
}

function hashOf(words: Int32Array): number {
  let hash = 0;
  for (let index = 0; index < words.length; index++) {
    hash = Math.imul(hash ^ words[index]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
