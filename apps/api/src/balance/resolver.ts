import type * as balance from '@overtakt/balance';
import {
  Arg,
  Args,
  ArgsType,
  createUnionType,
  Ctx,
  Field,
  Float,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  registerEnumType,
  Resolver,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import { COST, costing, doc, optional, plain, type Mirror } from '../graphql/fields.js';
import { API_LIMITS } from '../limits.js';
import { Summary } from '../results/types.js';
import { InvalidScenario } from '../scenarios/types.js';
import { balanceScenario, rebalanceBaseline } from './service.js';

const OptionalTasks = { TAKE_RATE: 'take-rate', WORST: 'worst' } as const;
const BalanceGoal = { STATIONS: 'stations', CYCLE_TIME: 'cycle-time' } as const;

registerEnumType(OptionalTasks, {
  name: 'OptionalTasks',
  description: 'How much a task counts if only some cars need it: by their share, or in full.',
});
registerEnumType(BalanceGoal, { name: 'BalanceGoal', description: 'What was made as small as possible.' });

@ObjectType(plain('The balance of one band.'))
class BandBalance implements Mirror<balance.BandBalance> {
  @Field(() => Int) band!: number;
  @Field(() => BalanceGoal) goal!: string;
  @Field(() => Int) stations!: number;
  @Field(() => Float, doc('Seconds.')) cycleTime!: number;
  @Field(() => Float, doc('No balance has fewer stations, or a cycle of fewer seconds.')) lowerBound!: number;
  @Field(() => Boolean, doc('No balance is better.')) proven!: boolean;
  @Field(() => Int) agents!: number;
  @Field(() => [Float], doc('Seconds, by station.')) loads!: number[];
  @Field(() => Float, doc("The share of the agents' time that is work.")) efficiency!: number;
  @Field(() => Int, doc('Tasks that had a station and now have another.')) tasksMoved!: number;
}

@ObjectType(plain('A scenario with its tasks assigned to stations. It is not saved.'))
class Balance implements Mirror<balance.ScenarioBalance> {
  @Field(() => String, doc('The text of its file.')) scenario!: string;
  @Field(() => [BandBalance]) bands!: BandBalance[];
  @Field(() => [String], doc('What was assumed, and what deserves a look.')) notes!: string[];
}

@ObjectType(plain('What a better balance does at one error level, against one other design.'))
class RebalanceEffect implements Mirror<balance.RebalanceEffect> {
  @Field(() => String) design!: string;
  @Field(() => Float) errorLevel!: number;
  @Field(() => Summary, doc("The design's, against the baseline as it is.")) saving!: Summary;
  @Field(() => Summary, doc("The rebalanced baseline's, against the baseline as it is."))
  savingByBalance!: Summary;
  @Field(() => Summary, doc("The design's, against the rebalanced baseline.")) savingLeft!: Summary;
  @Field(() => Float, optional('`savingByBalance` ÷ `saving`; null if the design saves nothing.')) share!:
    number | null;
}

@ObjectType(plain("A run's scenario with a better balanced baseline, and what that alone would win."))
class Rebalance extends Balance implements Mirror<balance.Rebalance> {
  @Field(() => String) baseline!: string;
  @Field(() => Boolean, doc('False if no balance beat the one in use.')) improved!: boolean;
  @Field(() => Int, doc("The run's, or fewer if the time ran out.")) replications!: number;
  @Field(() => [RebalanceEffect]) effects!: RebalanceEffect[];
}

const BalanceResult = createUnionType({
  name: 'BalanceResult',
  description: 'The balance, or why there is none.',
  types: () => [Balance, InvalidScenario] as const,
  resolveType: (value) => ('faults' in value ? 'InvalidScenario' : 'Balance'),
});

const RebalanceResult = createUnionType({
  name: 'RebalanceResult',
  description: 'The effect of a better balance, or why there is none.',
  types: () => [Rebalance, InvalidScenario] as const,
  resolveType: (value) => ('faults' in value ? 'InvalidScenario' : 'Rebalance'),
});

const TIME_LIMIT = doc(`Seconds, up to ${API_LIMITS.balanceSeconds}.`);
const AGENTS_PER_STATION = optional('By default a task keeps the agents that it names.');

@InputType(
  doc(
    '`cycleTime` asks for the fewest stations, `stations` for the shortest cycle, and both for even loads.',
  ),
)
class BalanceInput {
  @Field(() => String, doc('The text of its file. Tasks may lack stations.')) scenario!: string;
  @Field(() => Float, optional('Seconds.')) cycleTime?: number;
  @Field(() => Int, optional()) stations?: number;
  @Field(() => Int, optional('Only this band, from 1.')) band?: number;
  @Field(() => OptionalTasks, optional()) optionalTasks?: balance.LineRules['optionalTasks'];
  @Field(() => Int, AGENTS_PER_STATION) agentsPerStation?: number;
  @Field(() => Float, TIME_LIMIT) timeLimit = 5;
}

@ArgsType()
class RebalanceArgs {
  @Field(() => ID) runId!: string;
  @Field(() => OptionalTasks, optional()) optionalTasks?: balance.LineRules['optionalTasks'];
  @Field(() => Int, AGENTS_PER_STATION) agentsPerStation?: number;
  @Field(() => Float, TIME_LIMIT) timeLimit = 20;
}

@Resolver()
export class BalanceResolver {
  @Mutation(
    () => BalanceResult,
    costing(COST.background, doc('Assigns tasks to stations. It stores nothing.')),
  )
  balanceScenario(@Ctx() context: Context, @Arg('input', () => BalanceInput) input: BalanceInput) {
    return balanceScenario(context, input);
  }

  @Mutation(
    () => RebalanceResult,
    costing(
      COST.background,
      doc("Balances a run's baseline and simulates it on the same cars and errors. It stores nothing."),
    ),
  )
  rebalanceBaseline(@Ctx() context: Context, @Args(() => RebalanceArgs) request: RebalanceArgs) {
    return rebalanceBaseline(context, request);
  }
}
