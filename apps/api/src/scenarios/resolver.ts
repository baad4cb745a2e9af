import { listExamples } from '@overtakt/examples';
import { Arg, Args, Ctx, FieldResolver, ID, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import { CommentPage } from '../comments/resolver.js';
import { listComments } from '../comments/service.js';
import { COST, costing, doc, Json, optional } from '../graphql/fields.js';
import { DEFAULT_TEAM, PageArgs } from '../graphql/page.js';
import { Run } from '../runs/types.js';
import { Share } from '../sharing/resolver.js';
import { versionKey, type ScenarioRow } from '../store/loaders.js';
import { Team } from '../teams/types.js';
import { checkContent, versionOf } from './content.js';
import { createScenario, createScenarioFromExample, forkScenario } from './create.js';
import { latestRunOf, listScenarios, forkedFrom, setArchived } from './service.js';
import {
  Change,
  CONTENT,
  CreateScenarioArgs,
  CreateScenarioResult,
  Example,
  Fault,
  ForkScenarioArgs,
  Scenario,
  ScenarioListArgs,
  ScenarioPage,
  ScenarioVersion,
  ScenarioVersionPage,
} from './types.js';
import { changesBetween, listVersions } from './versions.js';

@Resolver(() => Scenario)
export class ScenarioResolver {
  @Query(() => Scenario, optional('Null if there is none that the viewer can see.'))
  scenario(@Ctx() { access }: Context, @Arg('id', () => ID) id: string) {
    return access.findScenario(id);
  }

  @Query(() => ScenarioPage, doc('Those changed last come first.'))
  scenarios(@Ctx() context: Context, @Args(() => ScenarioListArgs) filter: ScenarioListArgs) {
    return listScenarios(context, filter);
  }

  @Query(() => [Example], doc('What `createScenarioFromExample` can make.'))
  examples() {
    return listExamples();
  }

  @Query(
    () => [Fault],
    costing(COST.simulation, doc("A scenario's faults, without saving it; none if it is good.")),
  )
  async checkScenario(@Arg('content', () => Json, CONTENT) content: unknown) {
    const checked = await checkContent(content);
    return 'faults' in checked ? checked.faults : [];
  }

  @Mutation(() => CreateScenarioResult, doc('Makes a scenario with its version 1. For editors.'))
  createScenario(@Ctx() context: Context, @Args(() => CreateScenarioArgs) request: CreateScenarioArgs) {
    return createScenario(context, request);
  }

  @Mutation(() => Scenario, doc('Copies an example into a team. For editors.'))
  createScenarioFromExample(
    @Ctx() context: Context,
    @Arg('name', () => String) name: string,
    @Arg('teamId', () => ID, DEFAULT_TEAM) teamId?: string,
  ) {
    return createScenarioFromExample(context, name, teamId);
  }

  @Mutation(() => Scenario, doc('Copies a scenario that the viewer can see into a team where they can edit.'))
  forkScenario(@Ctx() context: Context, @Args(() => ForkScenarioArgs) request: ForkScenarioArgs) {
    return forkScenario(context, request);
  }

  @Mutation(() => Scenario, doc('Takes a scenario out of the lists. Its versions, runs and shares stay.'))
  archiveScenario(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return setArchived(context, id, true);
  }

  @Mutation(() => Scenario, doc('Brings an archived scenario back.'))
  restoreScenario(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return setArchived(context, id, false);
  }

  @FieldResolver(() => Team, doc('Its owner.'))
  team(@Ctx() { load }: Context, @Root() scenario: ScenarioRow) {
    return load.team.get(scenario.teamId);
  }

  @FieldResolver(() => ScenarioVersion)
  latestVersion(@Ctx() context: Context, @Root() scenario: ScenarioRow) {
    return versionOf(context, scenario);
  }

  @FieldResolver(() => ScenarioVersion, optional())
  version(@Ctx() { load }: Context, @Root() scenario: ScenarioRow, @Arg('number', () => Int) number: number) {
    return load.numberedVersion.find(versionKey(scenario.id, number));
  }

  @FieldResolver(() => ScenarioVersionPage, doc('Newest first.'))
  versions(@Ctx() context: Context, @Root() scenario: ScenarioRow, @Args(() => PageArgs) page: PageArgs) {
    return listVersions(context, scenario.id, page);
  }

  @FieldResolver(
    () => [Change],
    costing(COST.document, doc('From one version to another, by their numbers.')),
  )
  changes(
    @Ctx() context: Context,
    @Root() scenario: ScenarioRow,
    @Arg('from', () => Int) from: number,
    @Arg('to', () => Int) to: number,
  ) {
    return changesBetween(context, scenario.id, from, to);
  }

  @FieldResolver(
    () => ScenarioVersion,
    optional('Null unless it is a fork of something that the viewer can see.'),
  )
  forkedFrom(@Ctx() context: Context, @Root() scenario: ScenarioRow) {
    return forkedFrom(context, scenario);
  }

  @FieldResolver(() => [Share], doc('Outside its own team, only those that include the viewer.'))
  shares(@Ctx() { access }: Context, @Root() scenario: ScenarioRow) {
    return access.visibleShares(scenario);
  }

  @FieldResolver(() => Run, optional('The newest run, in any state.'))
  latestRun(@Ctx() context: Context, @Root() scenario: ScenarioRow) {
    return latestRunOf(context, scenario, 'latestRun');
  }

  @FieldResolver(() => Run, optional('The newest run that is done.'))
  latestDoneRun(@Ctx() context: Context, @Root() scenario: ScenarioRow) {
    return latestRunOf(context, scenario, 'latestDoneRun');
  }

  @FieldResolver(() => CommentPage, doc('Newest first, without those on its runs.'))
  comments(@Ctx() context: Context, @Root() scenario: ScenarioRow, @Args(() => PageArgs) page: PageArgs) {
    return listComments(context, 'scenario', scenario.id, page);
  }

  @FieldResolver(() => Boolean)
  viewerCanEdit(@Ctx() { access }: Context, @Root() scenario: ScenarioRow) {
    return !scenario.archived && access.mayOnScenario('edit', scenario);
  }

  @FieldResolver(() => Boolean)
  viewerCanRun(@Ctx() context: Context, @Root() scenario: ScenarioRow) {
    return this.viewerCanEdit(context, scenario);
  }

  @FieldResolver(() => Boolean)
  viewerCanShare(@Ctx() { access }: Context, @Root() scenario: ScenarioRow) {
    return access.mayOnScenario('manage', scenario);
  }

  @FieldResolver(() => Boolean, doc('And restore.'))
  viewerCanArchive(@Ctx() { access }: Context, @Root() scenario: ScenarioRow) {
    return access.mayOnScenario('manage', scenario);
  }

  @FieldResolver(() => Boolean)
  viewerCanComment(@Ctx() { access }: Context, @Root() scenario: ScenarioRow) {
    return access.mayOnScenario('view', scenario);
  }
}
