import { ArgsType, Field, Float, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { DEFAULT_TEAM, pageOf } from '../graphql/page.js';
import { Summary } from '../results/types.js';
import { Change } from '../scenarios/types.js';

const ComparisonMethod = { PAIRED: 'paired', WELCH: 'welch' } as const;

registerEnumType(ComparisonMethod, {
  name: 'ComparisonMethod',
  description: 'How the interval of a difference was made.',
  valuesConfig: {
    PAIRED: doc('By replication, since both met the same cars and errors.'),
    WELCH: doc('As independent samples.'),
  },
});

@InputType(doc('One design of one run.'))
export class ComparedDesignInput {
  @Field(() => ID) runId!: string;
  @Field(() => String, doc("Its id in the run's scenario.")) design!: string;
}

@ObjectType(plain('One design of one run, set against the baseline.'))
export class ComparedDesign {
  @Field(() => ComparisonMethod, optional('Null for the baseline.')) method?: string;
  @Field(() => String, optional('Why that method, in a sentence.')) methodReason?: string;
  @Field(() => Boolean, doc('It makes the cars that the baseline makes.')) sameCars!: boolean;
  @Field(() => [Change], doc("From the baseline's inputs to its own.")) differences!: Change[];
}

@ObjectType(plain('A mean with its interval.'))
class Estimate {
  @Field(() => Float) mean!: number;
  @Field(() => [Float], optional('The ends of the 95% interval; null with too few replications.'))
  ci95?: number[];
}

@ObjectType(plain('One row of a ranking.'))
class RankedDesign {
  @Field(() => Int, doc('Its place in `entries`, from 0.')) entry!: number;
  @Field(() => Int, doc('From 1.')) rank!: number;
  @Field(() => Summary, doc('Cars an hour.')) throughput!: Summary;
  @Field(() => Summary, doc('Seconds.')) completion!: Summary;
  @Field(() => Estimate, optional("1 − time per car ÷ the baseline's; null for the baseline."))
  saving?: Estimate;
  @Field(() => Estimate, optional('Cars an hour more than the baseline; null for the baseline.'))
  throughputGain?: Estimate;
}

@ObjectType(plain('The compared designs at one error level.'))
class Ranking {
  @Field(() => Float) errorLevel!: number;
  @Field(() => [RankedDesign], doc('The highest throughput is first.')) rows!: RankedDesign[];
}

@ObjectType(plain('Designs of any runs, side by side.'))
export class RunComparison {
  @Field(() => [ComparedDesign], doc('In the order asked for.')) entries!: ComparedDesign[];
  @Field(() => [Ranking], doc('One for each level that every entry has.')) rankings!: Ranking[];
  @Field(() => [String], doc('What makes the comparison less than fair.')) warnings!: string[];
}

@ObjectType(plain('One design of one run, in a saved comparison.'))
export class SavedEntry {
  @Field(() => ID) runId!: string;
  @Field(() => String) design!: string;
}

@ObjectType(plain('A named choice of designs that a team can open again.'))
export class SavedComparison {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Float, optional('The level to open it at.')) errorLevel?: number;
  @Field(() => DateTime) createdAt!: Date;
}

export const SavedComparisonPage = pageOf(SavedComparison);

@ArgsType()
export class SaveComparisonArgs {
  @Field(() => String) name!: string;
  @Field(() => [ComparedDesignInput]) entries!: ComparedDesignInput[];
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
  @Field(() => Float, optional('The level to open it at.')) errorLevel?: number;
}
