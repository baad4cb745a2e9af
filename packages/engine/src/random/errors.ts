import { EFFECTS, GROUP_EFFECTS } from '../scenario/errors-schema.js';
import type { Effect, ErrorGroup, ErrorKind, Errors, ListedError } from '../scenario/errors-schema.js';
import { toMicros } from '../time.js';
import { drawDuration } from './distributions.js';
import { Purpose, RandomStream } from './stream.js';

export interface Cause {
  /** Its place in `ErrorSource.kindNames`. */
  kind: number;
  name: string;
  group: ErrorGroup | null;
  effects: Effect[];
  takesAgent: boolean;
  blocksTask: boolean;
  addsRework: boolean;
  parksAtOnce: boolean;
  pinsSpot: boolean;
}

/** A disruption of one car in one band. */
export interface LineError {
  cause: Cause;
  duration: number;
  /** Drawn errors: the fraction of the band's nominal stay at which it is due. Listed errors have 0. */
  point: number;
  /** Listed errors: the time after the car's entry or its last error's end. Drawn errors have 0. */
  offset: number;
  /** It occurs at this level and all above. */
  fromLevel: number;
}

export const NO_ERRORS: readonly LineError[] = [];

function nameOf({ name, group, effects }: ErrorKind | ListedError): string {
  if (name) return name;
  if (group !== undefined) return `Group ${group}`;
  return effects?.length ? effects.join(', ') : 'No effect';
}

/** The names of the kinds that results charge time to. Listed errors of one name are one kind. */
export function errorKindNames(errors: Errors | undefined): string[] {
  return errors?.list ? [...new Set(errors.list.map(nameOf))] : (errors?.kinds ?? []).map(nameOf);
}

function causeOf(source: ErrorKind | ListedError, kind: number): Cause {
  const named = source.group === undefined ? (source.effects ?? []) : GROUP_EFFECTS[source.group];
  const has = (effect: Effect) =>
    named.includes(effect) || (effect === 'pins-spot' && named.includes('parks-at-once'));
  return {
    kind,
    name: nameOf(source),
    group: source.group ?? null,
    effects: EFFECTS.filter(has),
    takesAgent: has('takes-agent'),
    blocksTask: has('blocks-task'),
    addsRework: has('adds-rework'),
    parksAtOnce: has('parks-at-once'),
    pinsSpot: has('pins-spot'),
  };
}

/** Gives each car its errors. They depend on the seed, the replication, the car and the band alone. */
export class ErrorSource {
  readonly kindNames: string[];
  private readonly perCar: number;
  private readonly kinds: { cause: Cause; duration: ErrorKind['duration']; sharesUpTo: number }[];
  private readonly listed = new Map<string, LineError[]>();

  constructor(
    errors: Errors | undefined,
    private readonly seed: number,
  ) {
    this.kindNames = errorKindNames(errors);
    this.perCar = errors?.perCar ?? 0;
    let shares = 0;
    this.kinds = (errors?.kinds ?? []).map((kind, index) => {
      return { cause: causeOf(kind, index), duration: kind.duration, sharesUpTo: (shares += kind.share) };
    });
    const kindNamed = new Map(this.kindNames.map((name, index) => [name, index]));
    for (const error of errors?.list ?? []) {
      const key = `${error.car}/${error.band ?? 1}`;
      const ofCar = this.listed.get(key) ?? [];
      this.listed.set(key, ofCar);
      ofCar.push({
        cause: causeOf(error, kindNamed.get(nameOf(error))!),
        duration: toMicros(error.duration),
        point: 0,
        offset: toMicros(error.offset),
        fromLevel: Number.MIN_VALUE,
      });
    }
  }

  /**
   * A car's errors up to a level, in the order that they are due. Errors are the points of a Poisson process
   * along the axis of levels, which is why those of a higher level include those of a lower one.
   */
  upTo(level: number, replication: number, car: number, band: number): readonly LineError[] {
    if (this.listed.size > 0) return this.listed.get(`${car}/${band}`) ?? NO_ERRORS;
    if (this.perCar === 0) return NO_ERRORS;
    const stream = new RandomStream(this.seed, Purpose.errors, replication, car, band);
    const errors: LineError[] = [];
    let fromLevel = 0;
    while ((fromLevel -= Math.log(stream.next()) / this.perCar) <= level) {
      const pick = stream.next() * this.kinds.at(-1)!.sharesUpTo;
      const { cause, duration } = this.kinds.find((kind) => kind.sharesUpTo >= pick)!;
      const drawn = toMicros(drawDuration(duration, stream));
      errors.push({ cause, duration: drawn, point: stream.next(), offset: 0, fromLevel });
    }
    return errors.length === 0 ? NO_ERRORS : errors.sort((a, b) => a.point - b.point);
  }
}
