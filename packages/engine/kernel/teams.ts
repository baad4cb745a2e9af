import { Flags, Integers, TEAMS } from './table';

// Copied from `Teams`. A crew's teams have a size, but name no members.
export const teamSize = changetype<Integers>(memory.data(4 * TEAMS));
export const firstMember = changetype<Integers>(memory.data(4 * TEAMS));
export const members = changetype<Integers>(memory.data(4 * TEAMS));

/** By named agent. All zero between uses. */
const isTaken = changetype<Flags>(memory.data(TEAMS));

export function setTaken(team: i32, taken: bool): void {
  for (let place = firstMember[team], end = firstMember[team + 1]; place < end; place++)
    isTaken[members[place]] = u8(taken);
}

export function countTaken(team: i32): i32 {
  let count = 0;
  for (let place = firstMember[team], end = firstMember[team + 1]; place < end; place++)
    count += isTaken[members[place]];
  return count;
}
