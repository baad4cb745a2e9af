/** Greater than any rank. */
export const NO_RANK = 0x3fffffff;

/**
 * The ranks of the blocks that wait only for agents, kept apart by the team that they need, so that a block
 * which cannot start is never in the way. Each team's list is a bit set, with a second level of bits that marks
 * the words in use. A shift takes its count modulo 32, and `31 - clz32(word & ~(word - 1))` is a word's lowest bit.
 */
export class ReadyList {
  /** By team: its most urgent rank, or `NO_RANK`. */
  first = new Int32Array(0);
  private words = new Int32Array(0);
  private marks = new Int32Array(0);
  private readonly marksPerTeam: number;

  constructor(mostBlocks: number) {
    this.marksPerTeam = (mostBlocks >> 10) + 1;
  }

  /** A schedule leaves the list empty, so only a new team makes work here. */
  prepare(teams: number): void {
    if (teams === this.first.length) return;
    this.first = new Int32Array(teams).fill(NO_RANK);
    this.marks = new Int32Array(teams * this.marksPerTeam);
    this.words = new Int32Array(32 * this.marks.length);
  }

  add(rank: number, team: number): void {
    const word = (Math.imul(team, this.marksPerTeam) << 5) + (rank >> 5);
    this.words[word]! |= 1 << rank;
    this.marks[word >> 5]! |= 1 << word;
    // The lesser of the two, without a branch.
    const lead = rank - this.first[team]!;
    this.first[team]! += lead & (lead >> 31);
  }

  takeFirst(team: number): number {
    const { words, marks, marksPerTeam } = this;
    const rank = this.first[team]!;
    const teamStart = Math.imul(team, marksPerTeam) << 5;
    let word = teamStart + (rank >> 5);
    let bits = (words[word]! &= ~(1 << rank));
    if (bits === 0) {
      let mark = word >> 5;
      let inUse = (marks[mark]! &= ~(1 << word));
      while (inUse === 0 && ++mark < (team + 1) * marksPerTeam) inUse = marks[mark]!;
      word = (mark << 5) + 31 - Math.clz32(inUse & ~(inUse - 1));
      if (inUse !== 0) bits = words[word]!;
    }
    this.first[team] = bits === 0 ? NO_RANK : ((word - teamStart) << 5) + 31 - Math.clz32(bits & ~(bits - 1));
    return rank;
  }
}
