// Builds a car's graph. Whether a car has a task is as good as random, and a branch on it would often be
// mispredicted. So these loops write each entry in any case, and step past it only if it counts.
import {
  blockOf,
  blocksOfTeam,
  count,
  duration,
  edge,
  firstEdge,
  lagDelay,
  lagFrom,
  lagTo,
  listLags,
  team,
} from './graph';
import {
  applies,
  constraintCondition,
  constraintDelay,
  constraintSource,
  constraintTarget,
  delayed,
  firstOutgoing,
  leader,
} from './input';
import { ledDuration, ledTeam, nextMember, offset, taskAgents, taskCondition, taskDuration } from './input';
import { Integers, NONE, TASKS } from './table';

/** By block: the task that leads it. */
export const leaderOf = changetype<Integers>(memory.data(4 * TASKS));

/** By task: what an edge to it says, or ~task if the car lacks it. */
const nameOf = changetype<Integers>(memory.data(4 * TASKS));
/** By such a name, below zero too: the last block from which it was reached, so that each is taken once. */
const reachedFrom = changetype<Integers>(memory.data(8 * TASKS) + 4 * TASKS);
/** The absent tasks that one member's order passes through. */
const absent = changetype<Integers>(memory.data(4 * TASKS));

/**
 * Returns the agent time that the car's tasks take. If edges are to name blocks, the members of one block are a
 * single dependent. Otherwise each is one, and edges name tasks until `pointEdgesAtBlocks` is called.
 */
export function numberBlocks(tasks: i32, teams: i32, edgesNameBlocks: bool): f64 {
  let blocks = 0;
  let workload: f64 = 0;
  blocksOfTeam.clear(teams);
  for (let task = 0; task < tasks; task++) {
    const isPresent = i32(applies[taskCondition[task]]);
    const leads = isPresent & i32(leader[task] == task);
    leaderOf[blocks] = task;
    duration[blocks] = ledDuration[task];
    team[blocks] = ledTeam[task];
    blocksOfTeam[ledTeam[task]] += leads;
    workload += taskDuration[task] * f64(isPresent * taskAgents[task]);
    // A leader comes before its members, so theirs is already numbered.
    const block = select(blocks, select(blockOf[leader[task]], NONE, isPresent), leads);
    blockOf[task] = block;
    nameOf[task] = select(select(block, task, edgesNameBlocks), ~task, isPresent);
    blocks += leads;
  }
  count.tasks = tasks;
  count.blocks = blocks;
  count.teams = teams;
  return workload;
}

/** A constraint that cannot hold, or `NONE`; and the task whose order leads to it. */
export const contradiction = changetype<Integers>(memory.data(8));

/**
 * Finds what waits for each block: directly, or through tasks that the car lacks. Returns false for a
 * `contradiction`, or past the limit of steps.
 */
export function findDependents(): bool {
  contradiction[0] = NONE;
  memory.fill(reachedFrom.addressOf(-count.tasks), 0xff, 8 * count.tasks);
  let edges = 0;
  let steps = 0;
  for (let block = 0, blocks = count.blocks; block < blocks; block++) {
    firstEdge[block] = edges;
    for (let member = leaderOf[block]; member != NONE; member = nextMember[member]) {
      let source = member;
      let found = 0;
      let passed = 0;
      do {
        const end = firstOutgoing[source + 1];
        steps += end - firstOutgoing[source];
        for (let constraint = firstOutgoing[source]; constraint < end; constraint++) {
          if (!applies[constraintCondition[constraint]]) continue;
          const target = constraintTarget[constraint];
          if (blockOf[target] == block && target != member) {
            if (!offsetsAllow(constraint, member, source)) return false;
            continue;
          }
          const name = nameOf[target];
          const isNew = i32(reachedFrom[name] != block);
          const isNewAndAbsent = isNew & (name >>> 31);
          reachedFrom[name] = block;
          edge[edges] = name;
          edges += isNew - isNewAndAbsent;
          absent[found] = target;
          found += isNewAndAbsent;
        }
        source = absent[passed];
      } while (passed++ < found);
      if (steps > LIMIT_STEPS) return false;
      // The next member has another offset, to be checked along the same ways.
      if (nextMember[member] != NONE) while (found > 0) reachedFrom[~absent[--found]] = NONE;
    }
  }
  firstEdge[count.blocks] = edges;
  return true;
}

export function pointEdgesAtBlocks(): void {
  for (let place = 0, end = firstEdge[count.blocks]; place < end; place++) edge[place] = blockOf[edge[place]];
}

/** Order passes through an absent task, but a delay does not. */
export function findLags(delays: i32): void {
  let lags = 0;
  for (let index = 0; index < delays; index++) {
    const constraint = delayed[index];
    const from = blockOf[constraintSource[constraint]];
    const to = blockOf[constraintTarget[constraint]];
    lagFrom[lags] = from;
    lagTo[lags] = to;
    lagDelay[lags] = constraintDelay[constraint];
    lags += applies[constraintCondition[constraint]] & i32(min(from, to) != NONE) & i32(from != to);
  }
  count.lags = lags;
  listLags();
}

/** Order between two members of a block needs no scheduling, but their offsets must already give it. */
function offsetsAllow(constraint: i32, member: i32, source: i32): bool {
  const delay = source == member ? constraintDelay[constraint] : 0;
  if (offset[constraintTarget[constraint]] - offset[member] >= taskDuration[member] + delay) return true;
  contradiction[0] = constraint;
  contradiction[1] = member;
  return false;
}
