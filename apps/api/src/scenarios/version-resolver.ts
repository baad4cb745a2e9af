import { Arg, Args, Ctx, FieldResolver, ID, Int, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import { COST, costing, doc, Json, optional } from '../graphql/fields.js';
import type { VersionRow } from '../store/loaders.js';
import {
  BASE_VERSION,
  Change,
  SaveScenarioArgs,
  SaveScenarioResult,
  Scenario,
  ScenarioVersion,
} from './types.js';
import { changesBetween, restoreVersion, saveScenario } from './versions.js';

@Resolver(() => ScenarioVersion)
export class VersionResolver {
  @Mutation(
    () => SaveScenarioResult,
    doc('Adds a version, if the base is still the latest. Needs the right to edit.'),
  )
  saveScenario(@Ctx() context: Context, @Args(() => SaveScenarioArgs) request: SaveScenarioArgs) {
    return saveScenario(context, request);
  }

  @Mutation(() => SaveScenarioResult, doc("Saves an older version's content as a new version."))
  restoreVersion(
    @Ctx() context: Context,
    @Arg('scenarioId', () => ID) scenarioId: string,
    @Arg('version', () => Int) version: number,
    @Arg('baseVersion', () => Int, BASE_VERSION) baseVersion: number,
  ) {
    return restoreVersion(context, scenarioId, version, baseVersion);
  }

  @FieldResolver(() => User, optional())
  author(@Ctx() { load }: Context, @Root() version: VersionRow) {
    return load.user.find(version.authorId);
  }

  @FieldResolver(() => Scenario)
  scenario(@Ctx() { access }: Context, @Root() version: VersionRow) {
    return access.scenario('view', version.scenarioId);
  }

  @FieldResolver(
    () => Json,
    costing(COST.document, doc('The scenario as it was saved, in the format of its file.')),
  )
  async content(@Ctx() { load }: Context, @Root() version: VersionRow): Promise<unknown> {
    return JSON.parse((await load.versionContent.get(version.id)).content);
  }

  @FieldResolver(() => [Change], costing(COST.document, doc('Since the version before.')))
  changes(@Ctx() context: Context, @Root() { scenarioId, number }: VersionRow) {
    return number === 1 ? [] : changesBetween(context, scenarioId, number - 1, number);
  }
}
