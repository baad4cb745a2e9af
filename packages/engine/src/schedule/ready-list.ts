/** Greater than any block's number. */
export const NO_BLOCK = 0x3fffffff;

const lowestBit = (word: number) => 31 - Math.clz32(word & -word);

/**
 * The blocks that wait only for agents, kept apart by the team that they need. A block's number is its
 * priority, so each team's list is a bit set, with a second level of bits that marks the words in use.
 */
export class ReadyList {
  /** By team: its most urgent block, or `NO_BLOCK`. */
  first = new Int32Array(0);
  private bits = new Int32Array(0);
  private wordsInUse = new Int32Array(0);
  private readonly marksPerTeam: number;

  constructor(mostBlocks: number) {
    this.marksPerTeam = (mostBlocks >> 10) + 1;
  }

  /** A schedule leaves the list empty, so only a new team makes work here. */
  prepare(teams: number): void {
    if (teams === this.first.length) return;
    this.first = new Int32Array(teams).fill(NO_BLOCK);
    this.wordsInUse = new Int32Array(teams * this.marksPerTeam);
    this.bits = new Int32Array(32 * this.wordsInUse.length);
  }

  add(block: number, team: number): void {
    const word = ((team * this.marksPerTeam) << 5) + (block >> 5);
    this.bits[word]! |= 1 << (block & 31);
    this.wordsInUse[word >> 5]! |= 1 << (word & 31);
    this.first[team] = Math.min(this.first[team]!, block);
  }

  takeFirst(team: number): number {
    const { bits, wordsInUse, marksPerTeam } = this;
    const block = this.first[team]!;
    const teamStart = (team * marksPerTeam) << 5;
    let word = teamStart + (block >> 5);
    if ((bits[word]! &= ~(1 << (block & 31))) === 0) {
      let mark = word >> 5;
      wordsInUse[mark]! &= ~(1 << (word & 31));
      const end = (team + 1) * marksPerTeam;
      while (wordsInUse[mark] === 0) {
        if (++mark === end) {
          this.first[team] = NO_BLOCK;
          return block;
        }
      }
      word = (mark << 5) + lowestBit(wordsInUse[mark]!);
    }
    this.first[team] = ((word - teamStart) << 5) + lowestBit(bits[word]!);
    return block;
  }
}
