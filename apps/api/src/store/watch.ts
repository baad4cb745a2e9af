import { topics, type Events } from './events.js';

/** Lets one loop sleep until there is news. News that comes while the loop is busy is kept, once. */
export class Watch {
  closed = false;
  private pending = false;
  private wake?: () => void;
  private readonly stopListening: () => void;

  constructor(events: Events, names: readonly string[]) {
    this.stopListening = events.on([...names, topics.reconnected], () => this.nudge());
  }

  nudge(): void {
    this.pending = true;
    this.wake?.();
  }

  /** Waits for news, for `close`, or for the time to pass. Says whether there was news. */
  async next(timeoutMs: number): Promise<boolean> {
    if (!this.pending && !this.closed) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, timeoutMs);
      });
      clearTimeout(timer);
    }
    const news = this.pending;
    this.pending = false;
    return news;
  }

  close(): void {
    this.closed = true;
    this.stopListening();
    this.wake?.();
  }
}
