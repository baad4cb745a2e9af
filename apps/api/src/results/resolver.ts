import { appraise } from '@overtakt/engine';
import { answerOf } from '@overtakt/report';
import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import type { Run as RunRow } from '../generated/prisma/client.js';
import { COST, costing, doc, optional, plain } from '../graphql/fields.js';
import { scenarioOfRun } from '../runs/plan.js';
import { Run } from '../runs/types.js';
import { Appraisal } from './appraisal.js';
import { resultOf } from './service.js';

@ObjectType(plain('Which design wins, in words.'))
class Answer {
  @Field(() => String, doc('`wins`, `loses`, `tie`, `too-close`, `one-design` or `pending`.'))
  verdict!: string;
  @Field(() => Float, doc('The level that it speaks of: 1, or the nearest.')) errorLevel!: number;
  @Field(() => String, doc('A few words, for a list.')) headline!: string;
  @Field(() => String, doc('With the interval.')) sentence!: string;
}

/** What follows from a run's result. */
@Resolver(() => Run)
export class ConclusionResolver {
  @FieldResolver(() => Answer, costing(COST.result, optional('Null before the first replication.')))
  async answer(@Ctx() context: Context, @Root() run: RunRow) {
    const result = await resultOf(context, run);
    return result && answerOf(result);
  }

  @FieldResolver(
    () => Appraisal,
    costing(COST.document, optional('Null without `costs` in the scenario, or without a result.')),
  )
  async appraisal(@Ctx() context: Context, @Root() run: RunRow) {
    const result = await resultOf(context, run);
    return result && appraise(await scenarioOfRun(context, run), result);
  }
}
