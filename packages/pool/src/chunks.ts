/** Long enough to outweigh a message between threads, short enough for smooth progress. */
const TARGET_MILLISECONDS = 50;

/** Deals out neighbouring requests, in chunks that grow or shrink with the time that the last one took. */
export class Chunks {
  private dealt = 0;
  private size = 1;

  /** `replications` has each request's replication number. */
  constructor(
    private readonly replications: readonly number[],
    private readonly threads: number,
  ) {}

  /** The next range of requests, or undefined when all are dealt. */
  next(): { from: number; to: number } | undefined {
    const { replications, dealt: from } = this;
    if (from === replications.length) return undefined;
    const fairShare = from + Math.ceil((replications.length - from) / this.threads);
    let to = Math.min(from + this.size, fairShare);
    // The designs and levels of one replication share their cars, errors and many schedules.
    while (to < fairShare && replications[to] === replications[to - 1]) to++;
    this.dealt = to;
    return { from, to };
  }

  took(requests: number, milliseconds: number): void {
    const fitting = Math.floor((requests * TARGET_MILLISECONDS) / Math.max(milliseconds, 0.01));
    this.size = Math.max(1, Math.min(fitting, 4 * requests));
  }
}
