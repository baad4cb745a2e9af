// The engine's results, field for field: selecting all of `RunResult` gives what `overtakt run --json` prints.
import type * as engine from '@overtakt/engine';
import { Field, Float, Int, ObjectType } from 'type-graphql';
import { doc, optional, plain, type Mirror } from '../graphql/fields.js';
import { pageOf } from '../graphql/page.js';
import { Measures } from './measures.js';

@ObjectType(plain('A measure over replications.'))
export class Summary implements Mirror<engine.Summary> {
  @Field(() => Float) mean!: number;
  @Field(() => Float, optional('The sample standard deviation; null with one replication.')) sd!:
    number | null;
  @Field(() => [Float], optional("The ends of Student's 95% interval; null with one replication.")) ci95!:
    number[] | null;
  @Field(() => [Float], doc('By replication.')) values!: number[];
}

@ObjectType(plain('One design at one error level.'))
export class CellResult implements Mirror<engine.CellResult> {
  @Field(() => String) design!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => [Int], doc('Those that `values` come from: 1 to n, unless the run is partial.'))
  replications!: number[];
  @Field(() => Summary, doc('Seconds until the last car leaves.')) completion!: Summary;
  @Field(() => Summary, doc('Cars an hour.')) throughput!: Summary;
  @Field(() => Summary, optional('Cars an hour after the warm-up; null without one.'))
  steadyThroughput!: Summary | null;
  @Field(() => Summary, doc("Completion ÷ the same design's at level 0, less 1.")) errorDelay!: Summary;
  @Field(() => Summary) errorsStruck!: Summary;
  @Field(() => Summary, doc('Errors that would have struck after their car had left.'))
  errorsSkipped!: Summary;
  @Field(() => Int, doc('The band that works for the longest, from 1.')) bottleneck!: number;
  @Field(() => Measures, doc('Means over the replications.')) measures!: Measures;
}

@ObjectType(plain("A design against its run's baseline, paired by replication."))
class Comparison implements Mirror<engine.Comparison> {
  @Field(() => String) design!: string;
  @Field(() => String) baseline!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => [Int]) replications!: number[];
  @Field(() => Summary, doc("1 − completion ÷ the baseline's.")) saving!: Summary;
  @Field(() => Summary, doc('The saving that the same cars give at level 0.')) savingWithoutErrors!: Summary;
  @Field(() => Summary, doc('The rest, which comes from coping with errors.')) savingFromErrors!: Summary;
}

@ObjectType({ simpleResolvers: true })
abstract class Footprint implements Mirror<engine.Footprint> {
  @Field(() => Int) agents!: number;
  @Field(() => Int) stations!: number;
  @Field(() => Int) spots!: number;
  @Field(() => Float, doc('Square metres.')) area!: number;
  @Field(() => Float, doc('The area for each metre of width.')) areaPerWidth!: number;
}

@ObjectType(plain('What a band takes.'))
class BandFacts extends Footprint implements Mirror<engine.DesignFacts['bands'][number]> {
  @Field(() => String, doc('`conventional` or `flexible`.')) layout!: string;
  @Field(() => String) name!: string;
  @Field(() => [String]) spotIds!: string[];
}

@ObjectType(plain('What a design takes, whatever happens in a run.'))
export class DesignFacts extends Footprint implements Mirror<engine.DesignFacts> {
  @Field(() => String, doc('As in the scenario, so not unique across runs.')) id!: string;
  @Field(() => String, doc('Its name, or else its id.')) name!: string;
  @Field(() => [BandFacts]) bands!: BandFacts[];
}

@ObjectType(plain("A run's numbers, as `overtakt run --json` prints them."))
export class RunResult implements Mirror<engine.RunResult> {
  @Field(() => String, doc('Its name.')) scenario!: string;
  @Field(() => Boolean, doc('The scenario says that its data is made up.')) synthetic!: boolean;
  @Field(() => String) engineVersion!: string;
  @Field(() => Float) seed!: number;
  @Field(() => Int) cars!: number;
  @Field(() => Int) warmUpCars!: number;
  @Field(() => Int, doc('Asked for, of each design at each level.')) replications!: number;
  @Field(() => Boolean, doc('Some replications are missing.')) partial!: boolean;
  @Field(() => [String]) errorKinds!: string[];
  @Field(() => [DesignFacts], doc('The first is the baseline.')) designs!: DesignFacts[];
  @Field(() => [CellResult], doc('By design, then by level.')) results!: CellResult[];
  @Field(() => [Comparison]) comparisons!: Comparison[];
}

@ObjectType(plain('One replication of one design at one level.'))
class ReplicationResult implements Mirror<engine.ReplicationResult> {
  @Field(() => String) design!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => Int, doc('From 1.')) replication!: number;
  @Field(() => Float, doc('Seconds.')) completion!: number;
  @Field(() => Float, doc('That of the same cars at level 0.')) errorFreeCompletion!: number;
  @Field(() => Int) errorsStruck!: number;
  @Field(() => Int) errorsSkipped!: number;
  @Field(() => Measures) measures!: Measures;
}

export const ReplicationResultPage = pageOf(ReplicationResult);
