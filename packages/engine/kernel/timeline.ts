// A binary heap of integers by time. Ties come out in any order: the scheduler takes all the events of an
// instant before it decides anything.
import { CONSTRAINTS, Integers, Times } from './table';

const times = changetype<Times>(memory.data(8 * CONSTRAINTS));
const events = changetype<Integers>(memory.data(4 * CONSTRAINTS));
let size = 0;

export function nextTimer(): f64 {
  return size == 0 ? Infinity : times[0];
}

export function pushTimer(time: f64, event: i32): void {
  let place = size++;
  for (let parent = (place - 1) >> 1; place > 0 && times[parent] > time; parent = (place - 1) >> 1) {
    times[place] = times[parent];
    events[place] = events[parent];
    place = parent;
  }
  times[place] = time;
  events[place] = event;
}

export function popTimer(): i32 {
  const first = events[0];
  const time = times[--size];
  let place = 0;
  // The last entry is still where it was, so a missing right child needs no test of its own.
  for (let child = 1; child < size; child = 2 * place + 1) {
    child += i32(times[child + 1] < times[child]);
    if (times[child] >= time) break;
    times[place] = times[child];
    events[place] = events[child];
    place = child;
  }
  times[place] = time;
  events[place] = events[size];
  return first;
}
