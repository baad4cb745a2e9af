import { LRUCache } from 'lru-cache';
import { API_LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';

/** Counts wrong passwords, in this process. */
export class Attempts {
  private readonly counts = new LRUCache<string, number>({
    max: 100_000,
    ttl: API_LIMITS.signInMinutes * 60_000,
    noUpdateTTL: true,
  });

  /** An attempt counts before it is made, so that many at once cannot slip through; a good one is then taken off. */
  async limit(address: string, account: string, attempt: () => Promise<Response>): Promise<Response> {
    const limits = new Map<string, number>([
      [`both ${address} ${account}`, API_LIMITS.signInAttempts],
      [`address ${address}`, API_LIMITS.signInAttemptsInAll],
      [`account ${account}`, API_LIMITS.signInAttemptsInAll],
    ]);
    const count = (key: string) => this.counts.get(key) ?? 0;
    const add = (amount: number) => limits.forEach((_, key) => this.counts.set(key, count(key) + amount));

    if ([...limits].some(([key, limit]) => count(key) >= limit)) {
      const message = `Too many failed attempts. Try again in ${API_LIMITS.signInMinutes} minutes.`;
      throw new Refusal('LIMIT_EXCEEDED', message);
    }
    add(1);
    const response = await attempt();
    if (response.ok) add(-1);
    return response;
  }
}
