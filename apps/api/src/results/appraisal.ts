// The engine's costs and benefits, field for field. Money is in the scenario's currency.
import type * as engine from '@overtakt/engine';
import { Field, Float, ObjectType } from 'type-graphql';
import { doc, Json, optional, plain, type Mirror } from '../graphql/fields.js';
import { Summary } from './types.js';

const openInterval = (description: string) => ({ description, nullable: 'itemsAndList' as const });

@ObjectType(plain('What a design costs, whatever it makes.'))
class DesignCost implements Mirror<engine.Appraisal['designs'][number]> {
  @Field(() => String, doc("The design's.")) id!: string;
  @Field(() => Float, doc('Paid once.')) investment!: number;
  @Field(() => Float, doc("A year's.")) wages!: number;
  @Field(() => Float, doc("A year's.")) floor!: number;
  @Field(() => Float, doc('Wages, floor, and the investment as equal payments with interest.'))
  yearlyCost!: number;
}

@ObjectType(plain('The money of one design at one error level.'))
class CostResult implements Mirror<engine.CostResult> {
  @Field(() => String) design!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => Summary, doc('In a year, up to the demand.')) carsSold!: Summary;
  @Field(() => Summary) costPerCar!: Summary;
}

@ObjectType(plain('How long the gains take to cover the investment.'))
class Payback implements Mirror<engine.Payback> {
  @Field(() => Float, optional('Null for never.')) years!: number | null;
  @Field(() => [Float], openInterval('Soonest and latest, with null for never. Null with one replication.'))
  ci95!: unknown;
}

@ObjectType(plain('One end of a tornado bar.'))
class TornadoEnd {
  @Field(() => Float) input!: number;
  @Field(() => Float) netPresentValue!: number;
}

@ObjectType(plain('The net present value with one input lowered and raised.'))
class TornadoBar implements Mirror<engine.TornadoBar> {
  @Field(() => String, doc('A field of `costs`, or `errorLevel`.')) driver!: string;
  @Field(() => String) label!: string;
  @Field(() => TornadoEnd) low!: TornadoEnd;
  @Field(() => TornadoEnd) high!: TornadoEnd;
}

@ObjectType(plain("A design's money against the baseline's, paired by replication."))
class CostComparison implements Mirror<engine.CostComparison> {
  @Field(() => String) design!: string;
  @Field(() => String) baseline!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => Float) extraInvestment!: number;
  @Field(() => Summary, doc('Extra margin, less extra wages and floor.')) yearlyGain!: Summary;
  @Field(() => Summary) netPresentValue!: Summary;
  @Field(() => Payback) payback!: Payback;
  @Field(() => Payback) discountedPayback!: Payback;
  @Field(() => [TornadoBar], doc('The widest is first.')) tornado!: TornadoBar[];
}

@ObjectType(plain('An error level at which the net present value is zero.'))
class Crossing implements Mirror<engine.Crossing> {
  @Field(() => Float, doc('Interpolated between two simulated levels.')) errorLevel!: number;
  @Field(() => Boolean, doc('The design pays above this level, not below.')) paysAbove!: boolean;
  @Field(
    () => [Float],
    openInterval('An end is null beyond the simulated levels. Null with one replication.'),
  )
  ci95!: unknown;
}

@ObjectType(plain('The error levels at which a design pays.'))
class BreakEven implements Mirror<engine.BreakEven> {
  @Field(() => String) design!: string;
  @Field(() => String, doc('At `all`, `some` or `none` of the simulated levels.')) pays!: string;
  @Field(() => [Crossing]) crossings!: Crossing[];
}

@ObjectType(plain("The money of one run. Its intervals cover the simulation's randomness, not the prices."))
export class Appraisal implements Mirror<engine.Appraisal> {
  @Field(() => Json, doc("The scenario's `costs`, with their defaults.")) costs!: unknown;
  @Field(() => [DesignCost]) designs!: DesignCost[];
  @Field(() => [CostResult]) results!: CostResult[];
  @Field(() => [CostComparison]) comparisons!: CostComparison[];
  @Field(() => [BreakEven]) breakEven!: BreakEven[];
}
