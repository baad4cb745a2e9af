// The one scheduler of both layouts: a block starts as soon as its constraints are met and its agents are free,
// the most urgent first. It can take up a schedule at any instant, which is how errors reschedule.
import {
  byRank,
  count,
  duration,
  edge,
  firstEdge,
  firstLag,
  lagDelay,
  lagFrom,
  lagTo,
  nextLag,
  team,
} from './graph';
import { addIf, clearReadyList, divideSlots, firstOf, giveSlot, rankOf, remove } from './ready-list';
import { Integers, NONE, TASKS, Times } from './table';
import { countTaken, firstMember, setTaken, teamSize } from './teams';
import { nextTimer, popTimer, pushTimer } from './timeline';

/** By block. */
export const start = changetype<Times>(memory.data(8 * TASKS));
const UNSCHEDULED: f64 = Infinity;
const STUCK: f64 = -1;

/** By block: constraints not yet met. All zero between schedules. */
const unmet = changetype<Integers>(memory.data(4 * TASKS));
/** The blocks in progress, from place 1, the next to end last. So few that a sorted array beats a heap. */
const running = changetype<Integers>(memory.data(4 * TASKS));
const ends = changetype<Times>(memory.data(8 * TASKS));
// Place 0 ends each search, and is the next end while nothing runs.
ends[0] = Infinity;

/** The timer of an agent's return. Any other is the end of that block's wait. */
const AGENT_RETURNS = -1;
let agentsAway = 0;

/** For the next schedule. */
export function delayBlock(block: i32, until: f64): void {
  unmet[block] += 1;
  pushTimer(until, block);
}

/** For the next schedule. */
export function withdrawAgent(until: f64): void {
  agentsAway++;
  pushTimer(until, AGENT_RETURNS);
}

/** Schedules the whole graph from time 0. Returns the last end, or -1 if some block could never start. */
export function schedule(agents: i32): f64 {
  for (let block = 0, blocks = count.blocks; block < blocks; block++) start[block] = UNSCHEDULED;
  return resume(agents, 0);
}

/** Of the blocks that ran at the last cut: the agents that they hold. */
let busyAtCut = 0;

/** Forgets the starts after `now`. Of the blocks running then, returns the one with the least progress, or `NONE`. */
export function cutAt(now: f64): i32 {
  let newest = NONE;
  busyAtCut = 0;
  for (let block = 0, blocks = count.blocks; block < blocks; block++) {
    const began = start[block];
    // As integers, which can be chosen between without a branch.
    start[block] = reinterpret<f64>(
      select(reinterpret<i64>(UNSCHEDULED), reinterpret<i64>(began), began > now),
    );
    if (i32(began <= now) & i32(began + duration[block] > now)) {
      busyAtCut += teamSize[team[block]];
      if (newest == NONE || began > start[newest]) newest = block;
    }
  }
  return newest;
}

export function agentsBusyAtCut(): i32 {
  return busyAtCut;
}

/** Fills in each start that is Infinity, from `now` on; the other blocks have ended or are running then. */
export function resume(agents: i32, now: f64): f64 {
  const blocks = count.blocks;
  let free = agents - agentsAway;
  agentsAway = 0;
  let atWork = 0;
  let lastEnd: f64 = 0;
  // Neighbours in the file have neighbouring edges, so those of each stretch that has not ended are one loop.
  let uncounted = 0;
  for (let block = 0; block < blocks; block++) {
    const end = start[block] + duration[block];
    if (end == UNSCHEDULED) continue;
    if (end > now) {
      addRunning(++atWork, block, end);
      free -= teamSize[team[block]];
    } else {
      if (end > lastEnd) lastEnd = end;
      countConstraints(firstEdge[uncounted], firstEdge[block]);
      uncounted = block + 1;
    }
  }
  countConstraints(firstEdge[uncounted], firstEdge[blocks]);
  for (let lag = 0; lag < count.lags; lag++) {
    const end = start[lagFrom[lag]] + duration[lagFrom[lag]];
    if (end > now) unmet[lagTo[lag]] += 1;
    else if (end + lagDelay[lag] > now) delayBlock(lagTo[lag], end + lagDelay[lag]);
  }

  let open = 0;
  divideSlots();
  for (let rank = 0; rank < blocks; rank++) {
    const block = byRank[rank];
    const isOpen = i32(start[block] == UNSCHEDULED);
    giveSlot(block, rank);
    if (isOpen & i32(unmet[block] == 0)) addIf(true, block);
    open += isOpen;
  }

  const end = proceed(now, free, open, atWork);
  if (end != STUCK) return max(lastEnd, end);
  unmet.clear(blocks);
  clearReadyList();
  return STUCK;
}

function countConstraints(fromEdge: i32, toEdge: i32): void {
  for (let place = fromEdge; place < toEdge; place++) unmet[edge[place]] += 1;
}

function meetConstraint(block: i32): void {
  const left = unmet[block] - 1;
  unmet[block] = left;
  addIf(left == 0, block);
}

/** `place` is the first that is free. */
function addRunning(place: i32, block: i32, end: f64): void {
  for (; ends[place - 1] < end; place--) {
    ends[place] = ends[place - 1];
    running[place] = running[place - 1];
  }
  ends[place] = end;
  running[place] = block;
}

function mostUrgent(free: i32, byName: bool): i32 {
  let chosen = NONE;
  for (let each = 0, teams = count.teams; each < teams; each++) {
    if (teamSize[each] > free || (byName && countTaken(each) > 0)) continue;
    const block = firstOf(each);
    if (block != NONE && (chosen == NONE || rankOf[block] < rankOf[chosen])) chosen = block;
  }
  return chosen;
}

/** A run spends most of its time here. Returns the last end from `from` on. */
function proceed(from: f64, free: i32, open: i32, atWork: i32): f64 {
  let lastEnd: f64 = 0;
  const byName = firstMember[count.teams] > 0;
  let timer = nextTimer();
  for (let now = from; now < Infinity; now = ends[atWork] < timer ? ends[atWork] : timer) {
    while (ends[atWork] <= now) {
      const block = running[atWork--];
      free += teamSize[team[block]];
      if (byName) setTaken(team[block], false);
      lastEnd = now;
      for (let place = firstEdge[block], end = firstEdge[block + 1]; place < end; place++)
        meetConstraint(edge[place]);
      for (let lag = firstLag[block]; lag != NONE; lag = nextLag[lag]) {
        pushTimer(now + lagDelay[lag], lagTo[lag]);
        timer = nextTimer();
      }
    }
    for (; timer <= now; timer = nextTimer()) {
      const event = popTimer();
      if (event == AGENT_RETURNS) free++;
      else meetConstraint(event);
    }

    while (free > 0) {
      const block = mostUrgent(free, byName);
      if (block == NONE) break;
      remove(block);
      free -= teamSize[team[block]];
      if (byName) setTaken(team[block], true);
      addRunning(++atWork, block, now + duration[block]);
      start[block] = now;
      open--;
      // A block of no length ends first, so that its agents and its dependents count in the next choice.
      if (duration[block] == 0) break;
    }
  }
  return open == 0 ? lastEnd : STUCK;
}
