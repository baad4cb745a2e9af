// Puts a car's blocks in the order in which they get free agents: by score, then first in the file.
import { byRank, count, duration, edge, firstEdge, firstLag, lagDelay, lagTo, nextLag, team } from './graph';
import { ownTeam } from './input';
import { Integers, NONE, TASKS, Times } from './table';
import { countTaken, setTaken, teamSize } from './teams';
import { inOrder } from './topology';

const DIGITS = 2048;

/** By block. */
export const score = changetype<Integers>(memory.data(4 * TASKS));
const longestPath = changetype<Times>(memory.data(8 * TASKS));
const lastOrder = changetype<Integers>(memory.data(4 * TASKS));
/** By score, which is never more than the number of tasks. All zero between sorts. */
const nextRank = changetype<Integers>(memory.data(4 * (TASKS + DIGITS)));

export function rankByDependents(): void {
  for (let block = 0, blocks = count.blocks; block < blocks; block++)
    score[block] = firstEdge[block + 1] - firstEdge[block];
  sort(false);
}

export function rankByScore(): void {
  sort(false);
}

/**
 * A point for each dependent task that needs an agent from outside the block's team, and one more, which leaves
 * 0 free for blocks that must go last. Returns the highest score. The edges must still name tasks.
 */
export function scoreByOtherAgents(): i32 {
  let highest = 0;
  for (let block = 0, blocks = count.blocks; block < blocks; block++) {
    let points = 1;
    setTaken(team[block], true);
    for (let place = firstEdge[block], end = firstEdge[block + 1]; place < end; place++) {
      const other = ownTeam[edge[place]];
      points += i32(countTaken(other) < teamSize[other]);
    }
    setTaken(team[block], false);
    score[block] = points;
    highest = max(highest, points);
  }
  return highest;
}

/** Call after `sortTopologically`. Paths are microseconds, too many for one counting sort, so it goes by digits. */
export function rankByLongestPath(): void {
  const blocks = count.blocks;
  let longest: f64 = 0;
  for (let index = blocks - 1; index >= 0; index--) {
    const block = inOrder[index];
    let after: f64 = 0;
    for (let place = firstEdge[block], end = firstEdge[block + 1]; place < end; place++)
      after = max(after, longestPath[edge[place]]);
    for (let lag = firstLag[block]; lag != NONE; lag = nextLag[lag])
      after = max(after, lagDelay[lag] + longestPath[lagTo[lag]]);
    longestPath[block] = duration[block] + after;
    longest = max(longest, longestPath[block]);
  }
  for (let unit: f64 = 1; unit == 1 || unit <= longest; unit *= DIGITS) {
    for (let block = 0; block < blocks; block++)
      score[block] = i32(i64(longestPath[block] / unit) & (DIGITS - 1));
    sort(unit > 1);
    memory.copy(lastOrder.addressOf(0), byRank.addressOf(0), 4 * blocks);
  }
}

/** A counting sort, the highest first. Ties stay in file order, or in `lastOrder`. */
function sort(fromLastOrder: bool): void {
  const blocks = count.blocks;
  let highest = 0;
  for (let block = 0; block < blocks; block++) {
    nextRank[score[block]] += 1;
    highest = max(highest, score[block]);
  }
  for (let value = highest, ranked = 0; value >= 0; value--) {
    const equals = nextRank[value];
    nextRank[value] = ranked;
    ranked += equals;
  }
  for (let index = 0; index < blocks; index++) {
    const block = fromLastOrder ? lastOrder[index] : index;
    const rank = nextRank[score[block]];
    nextRank[score[block]] = rank + 1;
    byRank[rank] = block;
  }
  nextRank.clear(highest + 1);
}
