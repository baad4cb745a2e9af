import type { Access } from '../access/access.js';
import type { Context } from '../access/context.js';
import { Refusal } from '../refusal.js';
import { topics } from '../store/events.js';
import { Watch } from '../store/watch.js';

/** Access is checked at least this often, since a session runs out without any event. */
const RECHECK_MS = 60_000;
const RETRY_MS = 1_000;

export interface Feed<Event> {
  /** What makes it worth reading again. */
  topics: string[];
  /** Throws if the viewer may not follow this, or no longer may. */
  authorise(access: Access): unknown;
  /** What is new since the last call. */
  read(): Promise<{ events: Event[]; last?: boolean }>;
}

/**
 * A subscription. It reads once at the start and again after each event, so a slow subscriber skips states
 * instead of piling them up. It waits through a lost database, and ends as soon as access is withdrawn.
 */
export async function live<Event>(
  context: Context,
  feed: Feed<Event>,
): Promise<AsyncIterableIterator<Event>> {
  const accessTopics = [topics.access(context.access.signedIn().id), topics.shares, topics.reconnected];
  await feed.authorise(context.access);

  const watch = new Watch(context.events, [...feed.topics, ...accessTopics]);
  // Long ago, so that the first round catches a change from before the listening began.
  let checkedAt = 0;
  const stopListening = context.events.on(accessTopics, () => (checkedAt = 0));
  const close = () => {
    watch.close();
    stopListening();
  };

  async function checkAccess(): Promise<void> {
    while (Date.now() - checkedAt >= RECHECK_MS) {
      checkedAt = Date.now();
      await context.refreshAccess();
      context.access.signedIn();
      await feed.authorise(context.access);
    }
  }

  async function* follow(): AsyncGenerator<Event, undefined> {
    let unsent: Awaited<ReturnType<typeof feed.read>> | undefined;
    let missedNews = false;
    while (!watch.closed) {
      try {
        unsent ??= await feed.read();
        await checkAccess();
      } catch (error) {
        if (error instanceof Refusal) throw error;
        checkedAt = 0;
        if (await watch.next(RETRY_MS)) missedNews = true;
        continue;
      }
      yield* unsent.events;
      if (unsent.last) return;
      unsent = undefined;
      if (!missedNews) await watch.next(RECHECK_MS);
      missedNews = false;
    }
  }

  const events = follow();
  const subscription: AsyncIterableIterator<Event> = {
    [Symbol.asyncIterator]: () => subscription,
    async next() {
      let step: IteratorResult<Event> | undefined;
      try {
        return (step = await events.next());
      } finally {
        if (!step || step.done) close();
      }
    },
    // A generator that is waiting cannot be told to return until something wakes it.
    return() {
      close();
      return events.return(undefined);
    },
  };
  return subscription;
}
