import type * as engine from '@overtakt/engine';
import { ArgsType, Field, Float, Int, ObjectType } from 'type-graphql';
import { doc, optional, plain, type Mirror } from '../graphql/fields.js';
import { API_LIMITS } from '../limits.js';

@ObjectType(plain('A car of one replication.'))
class TraceCar implements Mirror<engine.Trace['cars'][number]> {
  @Field(() => Int) car!: number;
  @Field(() => [String]) options!: string[];
  @Field(() => Float) arrival!: number;
}

@ObjectType(plain('One event on a band.'))
class LogEntry {
  @Field(() => Float) time!: number;
  @Field(() => Int) car!: number;
  @Field(() => String, doc('`launch`, `finish`, `error`, `resolve`, `park`, `unpark` or `exit`.'))
  type!: string;
  @Field(() => [String], optional('The crew of a launch on a flexible band.')) agents?: string[];
  @Field(() => Int, optional('Of an error, unless the scenario names its effects.')) group?: number;
  @Field(() => Float, optional('Of an error.')) duration?: number;
  @Field(() => String, optional('Of an error.')) kind?: string;
  @Field(() => [String], optional('Of an error.')) effects?: string[];
  @Field(() => String, optional('Where a car parks or unparks.')) spot?: string;
}

@ObjectType(plain('A task of a car, as it was finally done.'))
class TaskRecord implements Mirror<engine.TaskRecord> {
  @Field(() => Int) car!: number;
  @Field(() => String) task!: string;
  @Field(() => Float) start!: number;
  @Field(() => Float) end!: number;
  @Field(() => [String]) agents!: string[];
}

@ObjectType(plain('What an error made agents do besides the tasks.'))
class Setback implements Mirror<engine.Setback> {
  @Field(() => Int) car!: number;
  @Field(() => String, doc('`lost-work`, `fixing` or `rework`.')) type!: string;
  @Field(() => [String], doc('For lost work, those that were interrupted.')) tasks!: string[];
  @Field(() => Float) start!: number;
  @Field(() => Float) end!: number;
  @Field(() => [String]) agents!: string[];
}

@ObjectType(plain('A car goes in a straight line from each of its waypoints to its next.'))
class Waypoint implements Mirror<engine.Waypoint> {
  @Field(() => Int) car!: number;
  @Field(() => Float) time!: number;
  @Field(() => Float, doc('Metres along the band.')) position!: number;
  @Field(() => String, doc('From here on: `moving`, `parked`, `halted`, `stopped` or `gone`.'))
  state!: string;
}

@ObjectType(plain('What happened on one band.'))
class BandTrace implements Mirror<engine.BandTrace> {
  @Field(() => String, doc('`conventional` or `flexible`.')) layout!: string;
  @Field(() => [Float], optional('Every move of the belt, whatever the window. Conventional only.')) moves!:
    number[] | null;
  @Field(() => [LogEntry], doc('In time order.')) log!: LogEntry[];
  @Field(
    () => [TaskRecord],
    doc(`Refused if the chosen cars × the product's tasks is over ${API_LIMITS.tasksPerTrace}.`),
  )
  tasks!: TaskRecord[];
  @Field(() => [Setback], optional('Flexible only; under the same limit as `tasks`.')) setbacks!:
    Setback[] | null;
  @Field(() => [Waypoint], optional('In time order. Flexible only.')) waypoints!: Waypoint[] | null;
}

@ObjectType(plain('One replication, for the chosen cars. Times are seconds, and cars count from 1.'))
export class Trace implements Mirror<engine.Trace> {
  @Field(() => String) design!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => Int) replication!: number;
  @Field(() => Float) seed!: number;
  @Field(() => Float) completion!: number;
  @Field(() => Int) errorsSkipped!: number;
  @Field(() => [TraceCar]) cars!: TraceCar[];
  @Field(() => [BandTrace]) bands!: BandTrace[];
}

@ArgsType()
export class TraceArgs {
  @Field(() => String) design!: string;
  @Field(() => Float, optional("The run's first by default.")) errorLevel?: number;
  @Field(() => Int) replication = 1;
  @Field(() => Float, optional('Leaves out cars that have left the plant before this second.')) from?: number;
  @Field(() => Float, optional('Leaves out cars that enter the plant after this second.')) to?: number;
  @Field(() => [Int], optional('Only these cars.')) cars?: number[];
}
