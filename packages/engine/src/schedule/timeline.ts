/**
 * A binary heap of integers by time, in typed arrays. Ties come out in any order: the scheduler takes all the
 * events of an instant before it decides anything.
 */
export class Timeline {
  private size = 0;
  private times = new Float64Array(64).fill(Infinity);
  private events = new Int32Array(64);

  /** Infinity when empty. */
  get nextTime(): number {
    return this.times[0]!;
  }

  push(time: number, event: number): void {
    if (this.size + 1 === this.times.length) this.grow();
    const { times, events } = this;
    let place = this.size++;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (times[parent]! <= time) break;
      times[place] = times[parent]!;
      events[place] = events[parent]!;
      place = parent;
    }
    times[place] = time;
    events[place] = event;
  }

  pop(): number {
    const { times, events } = this;
    const first = events[0]!;
    const size = --this.size;
    const time = times[size]!;
    // Unused places hold Infinity, so a missing right child needs no test of its own.
    times[size] = Infinity;
    if (size === 0) return first;
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      child += +(times[child + 1]! < times[child]!);
      if (times[child]! >= time) break;
      times[place] = times[child]!;
      events[place] = events[child]!;
      place = child;
    }
    times[place] = time;
    events[place] = events[size]!;
    return first;
  }

  private grow(): void {
    const { times, events } = this;
    this.times = new Float64Array(2 * times.length).fill(Infinity);
    this.events = new Int32Array(2 * times.length);
    this.times.set(times);
    this.events.set(events);
  }
}
