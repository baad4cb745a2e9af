/** The agents who are not on a car, in the order in which they get back to the start. */
export class AgentPool {
  /** A ring. Everyone takes as long to return, so the order of leaving a car is the order of being free. */
  private readonly agents: Int32Array;
  private readonly freeAt: Float64Array;
  private head = 0;
  private count: number;

  constructor(private readonly size: number) {
    this.agents = Int32Array.from({ length: size }, (_, index) => index + 1);
    this.freeAt = new Float64Array(size);
    this.count = size;
  }

  /** When a crew of this size is free; Infinity if that depends on a car that has yet to exit. */
  readyAt(crew: number): number {
    return crew > this.count ? Infinity : this.freeAt[(this.head + crew - 1) % this.size]!;
  }

  /** The mean share of all agents who stand at the start between two instants, times that stretch. */
  waitingBetween(from: number, to: number): number {
    let waiting = this.count * (to - from);
    for (let place = this.count - 1; place >= 0; place--) {
      const freeAt = this.freeAt[(this.head + place) % this.size]!;
      if (freeAt <= from) break;
      waiting -= Math.min(freeAt, to) - from;
    }
    return Math.round(waiting / this.size);
  }

  take(crew: number): number[] {
    const taken: number[] = [];
    for (let index = 0; index < crew; index++) taken.push(this.agents[(this.head + index) % this.size]!);
    this.head = (this.head + crew) % this.size;
    this.count -= crew;
    return taken;
  }

  giveBack(crew: readonly number[], freeAt: number): void {
    for (const agent of crew) {
      const place = (this.head + this.count++) % this.size;
      this.agents[place] = agent;
      this.freeAt[place] = freeAt;
    }
  }
}

export const agentName = (agent: number): string => `A${agent}`;
