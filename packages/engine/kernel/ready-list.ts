// The blocks that wait only for agents. Each block has a slot in a bit set, where a team's blocks lie together,
// the most urgent first, so that a block which cannot start is never in the way. A second level of bits marks the
// words in use. A schedule leaves both empty. Shifts take their count modulo 64.
import { blocksOfTeam, count, team } from './graph';
import { Integers, NONE, TASKS, TEAMS, Words } from './table';

const WORDS = TEAMS + TASKS / 64;
const words = changetype<Words>(memory.data(8 * WORDS));
const marks = changetype<Words>(memory.data(8 * (WORDS / 64 + 2)));

/** By team. Each starts a word of its own, and `padding` counts the slots that this leaves unused before it. */
const firstWord = changetype<Integers>(memory.data(4 * TEAMS));
const padding = changetype<Integers>(memory.data(4 * TEAMS));
const nextSlot = changetype<Integers>(memory.data(4 * TEAMS));

/** By block. */
const slotOf = changetype<Integers>(memory.data(4 * TASKS));
export const rankOf = changetype<Integers>(memory.data(4 * TASKS));
/** By slot, less its team's padding. */
const blockAt = changetype<Integers>(memory.data(4 * TASKS));

/** Call before `giveSlot`. */
export function divideSlots(): void {
  let word = 0;
  for (let each = 0, before = 0; each < count.teams; each++) {
    firstWord[each] = word;
    nextSlot[each] = word << 6;
    padding[each] = (word << 6) - before;
    word += (blocksOfTeam[each] + 63) >> 6;
    before += blocksOfTeam[each];
  }
  firstWord[count.teams] = word;
}

/** Call for each block, in the order of priority. */
export function giveSlot(block: i32, rank: i32): void {
  const needed = team[block];
  const slot = nextSlot[needed];
  nextSlot[needed] = slot + 1;
  slotOf[block] = slot;
  rankOf[block] = rank;
  blockAt[slot - padding[needed]] = block;
}

/** Without a branch, which would often be mispredicted. */
export function addIf(isReady: bool, block: i32): void {
  const slot = slotOf[block];
  words[slot >> 6] |= u64(isReady) << slot;
  marks[slot >> 12] |= u64(isReady) << (slot >> 6);
}

export function remove(block: i32): void {
  const slot = slotOf[block];
  const others = words[slot >> 6] & ~(u64(1) << slot);
  words[slot >> 6] = others;
  marks[slot >> 12] &= ~(u64(others == 0) << (slot >> 6));
}

/** A team's most urgent block, or `NONE`. */
export function firstOf(needed: i32): i32 {
  const end = firstWord[needed + 1];
  let word = firstWord[needed];
  let inUse = marks[word >> 6] >> word;
  while (inUse == 0) {
    word = (word | 63) + 1;
    if (word >= end) return NONE;
    inUse = marks[word >> 6];
  }
  word += i32(ctz(inUse));
  return word < end ? blockAt[(word << 6) + i32(ctz(words[word])) - padding[needed]] : NONE;
}

export function clearReadyList(): void {
  const used = firstWord[count.teams];
  words.clear(used);
  marks.clear((used >> 6) + 1);
}
