import { LRUCache } from 'lru-cache';

/** Keeps what is dear to work out and never changes. Callers that ask at once share the work; failures are not kept. */
export class Memo<Value> {
  private readonly entries: LRUCache<string, Promise<Value>>;

  /** `sizeOf` and `maxSize` are in any one unit. */
  constructor(
    maxSize: number,
    private readonly sizeOf: (value: Value) => number,
  ) {
    this.entries = new LRUCache({ max: 500, maxSize });
  }

  get(key: string, make: () => Promise<Value>): Promise<Value> {
    const kept = this.entries.get(key);
    if (kept) return kept;
    const made = make();
    this.entries.set(key, made, { size: 1 });
    made.then(
      (value) => {
        // The largest value is still kept, alone: it is the dearest to make again.
        const size = Math.min(this.entries.maxSize, Math.max(1, Math.ceil(this.sizeOf(value))));
        this.entries.set(key, Promise.resolve(value), { size });
      },
      () => this.entries.delete(key),
    );
    return made;
  }
}
