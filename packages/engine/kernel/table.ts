/** An array at a fixed place in the kernel's memory. It has no length, and no access is checked. */
@final
@unmanaged
export class Table<T> {
  [key: number]: T;

  @inline
  addressOf(index: i32): usize {
    return changetype<usize>(this) + ((index as usize) << alignof<T>());
  }

  @inline
  clear(length: i32): void {
    memory.fill(this.addressOf(0), 0, (length as usize) << alignof<T>());
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(this.addressOf(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(this.addressOf(index), value);
  }
}

export type Flags = Table<u8>;
export type Integers = Table<i32>;
export type Words = Table<u64>;
/** Whole microseconds. */
export type Times = Table<f64>;

export const NONE: i32 = -1;

// Each table has room for the largest scenario. Memory that is never touched costs nothing.
export const TASKS: i32 = LIMIT_TASKS + 4;
export const CONSTRAINTS: i32 = LIMIT_CONSTRAINTS + 4;
export const TEAMS: i32 = LIMIT_TEAM_MEMBERS + 4;
