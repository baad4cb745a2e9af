/** Greater than any rank. */
export const NO_RANK = 0x3fffffff;

const lowestBit = (word: number) => 31 - Math.clz32(word & -word);

/**
 * The ranks of the blocks that wait only for agents, kept apart by the team that they need. It is a bit set in
 * three levels, where a bit above marks a word below that is in use, so each operation takes three steps and
 * none has a branch that the processor could mispredict.
 */
export class ReadyList {
  private leaves = new Int32Array(0);
  private branches = new Int32Array(0);
  private roots = new Int32Array(0);
  private readonly rootsPerTeam: number;

  constructor(mostBlocks: number) {
    this.rootsPerTeam = (mostBlocks >> 15) + 1;
  }

  /** A schedule leaves the list empty, so only a new team makes work here. */
  prepare(teams: number): void {
    if (teams * this.rootsPerTeam === this.roots.length) return;
    this.roots = new Int32Array(teams * this.rootsPerTeam);
    this.branches = new Int32Array(32 * this.roots.length);
    this.leaves = new Int32Array(32 * this.branches.length);
  }

  /** `isReady` is 1 to add the block, and 0 to do nothing. */
  addIf(isReady: number, rank: number, team: number): void {
    const bit = (Math.imul(team, this.rootsPerTeam) << 15) + rank;
    // A shift takes its count modulo 32.
    this.leaves[bit >> 5]! |= isReady << bit;
    this.branches[bit >> 10]! |= isReady << (bit >> 5);
    this.roots[bit >> 15]! |= isReady << (bit >> 10);
  }

  /** The team's most urgent rank, or `NO_RANK`. */
  first(team: number): number {
    const { roots, rootsPerTeam } = this;
    const firstRoot = Math.imul(team, rootsPerTeam);
    for (let root = firstRoot; root < firstRoot + rootsPerTeam; root++) {
      if (roots[root] === 0) continue;
      const branch = (root << 5) | lowestBit(roots[root]!);
      const leaf = (branch << 5) | lowestBit(this.branches[branch]!);
      return ((leaf - (firstRoot << 10)) << 5) | lowestBit(this.leaves[leaf]!);
    }
    return NO_RANK;
  }

  remove(rank: number, team: number): void {
    const bit = (Math.imul(team, this.rootsPerTeam) << 15) + rank;
    const leaf = (this.leaves[bit >> 5]! &= ~(1 << bit));
    const branch = (this.branches[bit >> 10]! &= ~(+(leaf === 0) << (bit >> 5)));
    this.roots[bit >> 15]! &= ~(+(branch === 0) << (bit >> 10));
  }
}
