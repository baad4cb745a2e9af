/** The rules that can apply to a car, in the order in which they are tried at one instant. Launching is last. */
export const Rule = { resolve: 0, strike: 1, leaveSpot: 2, exit: 3, parkAtOnce: 4, parkEarly: 5 } as const;
export type Rule = (typeof Rule)[keyof typeof Rule];

const NOT_LISTED = -1;

/** The next thing that will happen to one car, unless something else changes it first. */
export class Appointment {
  time = Infinity;
  rule: Rule = Rule.resolve;
  /** How far along the car will be then. */
  progress = 0;
  place = NOT_LISTED;

  /** `turn` counts the cars that entered the band before this one. */
  constructor(readonly turn: number) {}
}

/** By time, then rule, then the car furthest along, then the one launched first. */
const goesBefore = (a: Appointment, b: Appointment) =>
  (a.time - b.time || a.rule - b.rule || b.progress - a.progress || a.turn - b.turn) < 0;

/** A heap with one appointment for each car, so that no event searches through all the cars. */
export class Agenda<T extends Appointment> {
  private readonly heap: T[] = [];

  get nextTime(): number {
    return this.heap.length === 0 ? Infinity : this.heap[0]!.time;
  }

  /** The first appointment at `now`, if there is one. It stays listed until it is updated. */
  dueAt(now: number): T | undefined {
    return this.nextTime <= now ? this.heap[0] : undefined;
  }

  /** Call after changing an appointment. One at Infinity leaves the list. */
  update(item: T): void {
    if (item.time === Infinity) {
      this.remove(item);
      return;
    }
    if (item.place === NOT_LISTED) item.place = this.heap.push(item) - 1;
    this.sift(item);
  }

  remove(item: T): void {
    if (item.place === NOT_LISTED) return;
    const last = this.heap.pop()!;
    if (last !== item) {
      last.place = item.place;
      this.sift(last);
    }
    item.place = NOT_LISTED;
  }

  private sift(item: T): void {
    const { heap } = this;
    let { place } = item;
    while (place > 0 && goesBefore(item, heap[(place - 1) >> 1]!)) place = this.pull((place - 1) >> 1, place);
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && goesBefore(heap[child + 1]!, heap[child]!)) child++;
      if (!goesBefore(heap[child]!, item)) break;
      place = this.pull(child, place);
    }
    heap[place] = item;
    item.place = place;
  }

  /** Moves an item into the gap at `to`, and returns the gap that it leaves. */
  private pull(from: number, to: number): number {
    const item = this.heap[from]!;
    this.heap[to] = item;
    item.place = to;
    return from;
  }
}
