import {
  Arg,
  Args,
  Ctx,
  FieldResolver,
  Float,
  ID,
  Mutation,
  Query,
  Resolver,
  Root,
  Subscription,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import { CommentPage } from '../comments/resolver.js';
import { listComments } from '../comments/service.js';
import type { Run as RunRow } from '../generated/prisma/client.js';
import { COST, costing, doc, Json, optional } from '../graphql/fields.js';
import { PageArgs } from '../graphql/page.js';
import { listReplicationResults, resultOf } from '../results/service.js';
import { ReplicationResultPage, RunResult } from '../results/types.js';
import { Scenario, ScenarioVersion } from '../scenarios/types.js';
import { Team } from '../teams/types.js';
import { hasEnded, scenarioOfRun } from './plan.js';
import { cancelRun, followRun, listRuns, repeatRun, secondsLeft, startRun, teamOfRun } from './service.js';
import { ReplicationListArgs, Run, RunListArgs, RunPage, RunProgress, StartRunArgs } from './types.js';

const RESULT_SO_FAR = costing(
  COST.result,
  optional('The means and intervals so far; null before the first replication.'),
);

@Resolver(() => Run)
export class RunResolver {
  @Query(() => Run, optional('Null if there is none that the viewer can see.'))
  run(@Ctx() { access }: Context, @Arg('id', () => ID) id: string) {
    return access.findRun(id);
  }

  @Query(() => RunPage, doc('Newest first. The search looks at the names of scenarios, teams and people.'))
  runs(@Ctx() context: Context, @Args(() => RunListArgs) filter: RunListArgs) {
    return listRuns(context, filter);
  }

  @Mutation(() => Run, doc('Queues a run. Needs the right to edit the scenario.'))
  startRun(@Ctx() context: Context, @Args(() => StartRunArgs) request: StartRunArgs) {
    return startRun(context, request);
  }

  @Mutation(() => Run, doc('Starts a new run of the same version, with as many replications.'))
  repeatRun(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('newSample', () => Boolean, { ...doc('Draw another seed.'), defaultValue: false })
    newSample: boolean,
  ) {
    return repeatRun(context, id, newSample);
  }

  @Mutation(() => Run, doc('Stops a run and keeps its results so far. One that has ended stays as it is.'))
  cancelRun(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return cancelRun(context, id);
  }

  @FieldResolver(() => Scenario)
  scenario(@Ctx() { access }: Context, @Root() run: RunRow) {
    return access.scenario('view', run.scenarioId);
  }

  @FieldResolver(() => ScenarioVersion)
  version(@Ctx() { load }: Context, @Root() run: RunRow) {
    return load.version.get(run.versionId);
  }

  @FieldResolver(() => Team, doc("The scenario's."))
  team(@Ctx() context: Context, @Root() run: RunRow) {
    return teamOfRun(context, run);
  }

  @FieldResolver(() => User, optional())
  startedBy(@Ctx() { load }: Context, @Root() run: RunRow) {
    return load.user.find(run.startedById);
  }

  @FieldResolver(
    () => Json,
    costing(
      COST.document,
      doc("The scenario as it ran: with its defaults, and this run's seed and replications."),
    ),
  )
  content(@Ctx() context: Context, @Root() run: RunRow) {
    return scenarioOfRun(context, run);
  }

  @FieldResolver(() => RunProgress)
  progress(@Root() run: RunRow) {
    return run;
  }

  @FieldResolver(() => RunResult, RESULT_SO_FAR)
  result(@Ctx() context: Context, @Root() run: RunRow) {
    return resultOf(context, run);
  }

  @FieldResolver(
    () => ReplicationResultPage,
    costing(COST.write, doc('Every measure of each replication that is done.')),
  )
  replicationResults(
    @Ctx() context: Context,
    @Root() run: RunRow,
    @Args(() => ReplicationListArgs) filter: ReplicationListArgs,
  ) {
    return listReplicationResults(context, run, filter);
  }

  @FieldResolver(() => CommentPage, doc('Newest first.'))
  comments(@Ctx() context: Context, @Root() run: RunRow, @Args(() => PageArgs) page: PageArgs) {
    return listComments(context, 'run', run.id, page);
  }

  @FieldResolver(() => Boolean)
  async viewerCanCancel(@Ctx() { load, access }: Context, @Root() run: RunRow) {
    return !hasEnded(run) && access.mayOnScenario('edit', await load.scenario.get(run.scenarioId));
  }

  @FieldResolver(() => Boolean)
  async viewerCanRepeat(@Ctx() { load, access }: Context, @Root() run: RunRow) {
    const scenario = await load.scenario.get(run.scenarioId);
    return !scenario.archived && access.mayOnScenario('edit', scenario);
  }
}

@Resolver(() => RunProgress)
export class RunProgressResolver {
  @Subscription(() => RunProgress, {
    description:
      'The current state at once, then its changes, about five a second at most. It completes with the run.',
    subscribe: ({ context, args }) => followRun(context as Context, (args as { runId: string }).runId),
  })
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it declares the argument that `subscribe` reads
  runProgress(@Root() run: RunRow, @Arg('runId', () => ID) _runId: string) {
    return run;
  }

  @FieldResolver(() => ID)
  runId(@Root() run: RunRow) {
    return run.id;
  }

  @FieldResolver(() => Float, optional('At the pace so far; null until there is one.'))
  secondsLeft(@Root() run: RunRow) {
    return secondsLeft(run);
  }

  @FieldResolver(() => RunResult, RESULT_SO_FAR)
  result(@Ctx() context: Context, @Root() run: RunRow) {
    return resultOf(context, run);
  }
}
