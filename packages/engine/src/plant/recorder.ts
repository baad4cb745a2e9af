import type { LineError } from '../random/errors.js';
import { toSeconds } from '../time.js';
import type { Car } from './car.js';
import type { BandTrace, LogEntry, Setback, TaskRecord, Waypoint } from './trace.js';

/** Writes one band's trace. It takes the engine's microseconds and keeps seconds. */
export class BandRecorder {
  private readonly moves: number[] = [];
  private readonly log: LogEntry[] = [];
  private readonly finishes: LogEntry[] = [];
  private readonly tasks: TaskRecord[] = [];
  private readonly setbacks: Setback[] = [];
  private readonly waypoints: Waypoint[] = [];
  private readonly lastWaypoint = new Map<Car, Waypoint>();

  constructor(
    private readonly layout: BandTrace['layout'],
    private readonly detailedCars: ReadonlySet<number> | undefined,
  ) {}

  wantsTasksOf(car: Car): boolean {
    return this.detailedCars?.has(car.order.number) ?? true;
  }

  move(time: number): void {
    this.moves.push(toSeconds(time));
  }

  launch(car: Car, time: number, agents?: string[]): void {
    this.log.push({ ...entry(car, time, 'launch'), ...(agents && { agents }) });
  }

  strike(car: Car, time: number, { cause, duration }: LineError): void {
    const { group, name: kind, effects } = cause;
    this.log.push({
      ...entry(car, time, 'error'),
      group,
      duration: toSeconds(duration),
      kind,
      effects: [...effects],
    });
  }

  resolve(car: Car, time: number): void {
    this.log.push(entry(car, time, 'resolve'));
  }

  parking(car: Car, time: number, type: 'park' | 'unpark', spot: string): void {
    this.log.push({ ...entry(car, time, type), spot });
  }

  /** Until a car exits an error can still put its finish off, so that is only logged now. */
  exit(car: Car, time: number, finish: number): void {
    this.finishes.push(entry(car, finish, 'finish'));
    this.log.push(entry(car, time, 'exit'));
  }

  task(car: Car, task: string, start: number, end: number, agents: string[]): void {
    this.tasks.push({ car: car.order.number, task, start: toSeconds(start), end: toSeconds(end), agents });
  }

  setback(car: Car, { type, tasks, start, end, agents }: Omit<Setback, 'car'>): void {
    this.setbacks.push({
      car: car.order.number,
      type,
      tasks,
      start: toSeconds(start),
      end: toSeconds(end),
      agents,
    });
  }

  /** Keeps only changes of state, and only the last at one instant. */
  waypoint(car: Car, time: number, position: number, state: Waypoint['state']): void {
    const last = this.lastWaypoint.get(car);
    if (last?.state === state) return;
    if (last?.time === toSeconds(time)) {
      last.state = state;
      return;
    }
    const waypoint = { car: car.order.number, time: toSeconds(time), position, state };
    this.waypoints.push(waypoint);
    this.lastWaypoint.set(car, waypoint);
  }

  toTrace(): BandTrace {
    const { layout, moves, setbacks, waypoints } = this;
    const log = mergeFinishes(this.log, this.finishes);
    const tasks = this.tasks.sort((a, b) => a.car - b.car || a.start - b.start);
    return layout === 'conventional'
      ? { layout, moves, log, tasks }
      : { layout, log, tasks, setbacks, waypoints };
  }
}

function entry<Type extends LogEntry['type']>(car: Car, time: number, type: Type) {
  return { time: toSeconds(time), type, car: car.order.number };
}

/** A finish comes first at its instant, though never before its own car's launch. */
function mergeFinishes(log: LogEntry[], finishes: LogEntry[]): LogEntry[] {
  const launches = new Map(log.filter(({ type }) => type === 'launch').map(({ car, time }) => [car, time]));
  const atLaunch = new Map<number, LogEntry>();
  const later: LogEntry[] = [];
  for (const finish of finishes) {
    if (finish.time === launches.get(finish.car)) atLaunch.set(finish.car, finish);
    else later.push(finish);
  }
  const rest = log.flatMap((item) => {
    const finish = item.type === 'launch' ? atLaunch.get(item.car) : undefined;
    return finish ? [item, finish] : [item];
  });
  return [...later, ...rest].sort((a, b) => a.time - b.time);
}
