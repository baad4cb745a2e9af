// The engine's measures, field for field. `Mirror` makes the compiler say so when the engine gains one.
import type * as engine from '@overtakt/engine';
import { Field, Float, ObjectType } from 'type-graphql';
import { doc, optional, plain, type Mirror } from '../graphql/fields.js';

@ObjectType(plain("A band's seconds by state. They add up to the window."))
class BandTime implements Mirror<engine.BandTime> {
  @Field(() => Float, doc('Held only by its own cycle, work and errors.')) working!: number;
  @Field(() => Float, doc('Ready for a car that has not come.')) starved!: number;
  @Field(() => Float, doc('Holding a finished car that has nowhere to go.')) blocked!: number;
  @Field(() => Float, doc('After its last car has left.')) drained!: number;
}

@ObjectType(plain('Cars in the buffer before a band.'))
class BufferMeasures implements Mirror<engine.BufferMeasures> {
  @Field(() => Float) meanLevel!: number;
  @Field(() => Float) maxLevel!: number;
  @Field(() => [Float], doc('The mean level in equal slices of the window.')) levels!: number[];
}

@ObjectType(plain("Where a belt's seconds went."))
class ConventionalMeasures implements Mirror<engine.ConventionalMeasures> {
  @Field(() => Float, doc('One cycle time for each move.')) ideal!: number;
  @Field(() => Float, doc('Waiting for a station with more work than the cycle holds.')) overload!: number;
  @Field(() => Float, doc('Waiting for an error to be resolved.')) errors!: number;
  @Field(() => Float) starving!: number;
  @Field(() => Float) blocking!: number;
  @Field(() => [Float], doc('Station 1 is first.')) overloadByStation!: number[];
  @Field(() => [Float], doc('In the order of `RunResult.errorKinds`.')) errorsByKind!: number[];
}

@ObjectType(plain("Agent-seconds. They add up to the band's agents × the window."))
class AgentTime implements Mirror<engine.AgentTime> {
  @Field(() => Float) work!: number;
  @Field(() => Float, doc('On blocks that were interrupted.')) lostWork!: number;
  @Field(() => Float) fixing!: number;
  @Field(() => Float) rework!: number;
  @Field(() => Float) idleOnCar!: number;
  @Field(() => Float) returning!: number;
  @Field(() => Float) waitingForCar!: number;
}

@ObjectType(plain('Cars that had to stop on the band.'))
class Halts implements Mirror<engine.Halts> {
  @Field(() => Float) count!: number;
  @Field(() => Float, doc('Summed over those cars.')) seconds!: number;
}

@ObjectType(plain('The use of one parking spot.'))
class SpotUse {
  @Field(() => Float) parkings!: number;
  @Field(() => Float, doc('Seconds.')) occupied!: number;
}

@ObjectType(plain('What happened on a flexible band.'))
class FlexibleMeasures implements Mirror<engine.FlexibleMeasures> {
  @Field(() => AgentTime) agentTime!: AgentTime;
  @Field(() => Float, doc("Agent-seconds between cars' finishes and their exits.")) idleAfterFinish!: number;
  @Field(() => Halts, doc("At the band's end, unfinished and without a spot.")) haltsAtEnd!: Halts;
  @Field(() => Halts, doc('For an error that needed a spot at once.')) haltsForSpot!: Halts;
  @Field(() => Float, doc('Cars that had to give up their spot.')) evictions!: number;
  @Field(() => [SpotUse], doc('In the order of `BandFacts.spotIds`.')) spots!: SpotUse[];
  @Field(() => Float, doc('Metres along the band.')) meanFinishPosition!: number;
  @Field(() => [Float], doc('Cars that finished in equal stretches of the band.')) finishPositions!: number[];
  @Field(() => Float, doc('Cars that left before one that was launched earlier.')) carsOutOfOrder!: number;
  @Field(() => Float, doc("Places between a car's turn to launch and its turn to leave."))
  meanDisplacement!: number;
  @Field(() => Float) maxDisplacement!: number;
}

@ObjectType(plain('The measures of one band.'))
class BandMeasures implements Mirror<engine.BandMeasures> {
  @Field(() => Float) errorsStruck!: number;
  @Field(() => Float, doc('The mean number of cars on it.')) carsInProgress!: number;
  @Field(() => BandTime) time!: BandTime;
  @Field(() => BufferMeasures, optional('Null for the first band.')) buffer!: BufferMeasures | null;
  @Field(() => ConventionalMeasures, optional('Null on a flexible band.'))
  conventional!: ConventionalMeasures | null;
  @Field(() => FlexibleMeasures, optional('Null on a conventional band.')) flexible!: FlexibleMeasures | null;
}

@ObjectType(
  plain("One replication's measures, or their means, from the end of any warm-up to the completion."),
)
export class Measures implements Mirror<engine.Measures> {
  @Field(() => Float, doc('Seconds that these measures cover.')) window!: number;
  @Field(() => Float) carsOut!: number;
  @Field(() => Float, doc('The mean number of cars on bands and in buffers.')) carsInProgress!: number;
  @Field(() => [BandMeasures]) bands!: BandMeasures[];
}
