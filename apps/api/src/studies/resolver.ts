import {
  Arg,
  Args,
  Ctx,
  FieldResolver,
  ID,
  Mutation,
  Query,
  Resolver,
  Root,
  Subscription,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import { COST, costing, doc, Json, optional } from '../graphql/fields.js';
import { hasEnded } from '../runs/plan.js';
import { Scenario, ScenarioVersion } from '../scenarios/types.js';
import type { StudyRow } from '../store/loaders.js';
import { cancelStudy, followStudy, listStudies, resultOfStudy, startStudy } from './service.js';
import { StartStudyArgs, Study, StudyListArgs, StudyPage, StudyProgress } from './types.js';

const RESULT_SO_FAR = costing(
  COST.write,
  optional('What `overtakt sweep --json` or `search --json` prints, marked partial until the study is done.'),
);

@Resolver(() => Study)
export class StudyResolver {
  @Query(() => Study, optional('Null if there is none that the viewer can see.'))
  study(@Ctx() { access }: Context, @Arg('id', () => ID) id: string) {
    return access.findStudy(id);
  }

  @Query(() => StudyPage, doc("A scenario's, newest first. The search looks at titles and people's names."))
  studies(@Ctx() context: Context, @Args(() => StudyListArgs) filter: StudyListArgs) {
    return listStudies(context, filter.scenarioId, filter);
  }

  @Mutation(() => Study, doc('Queues a study. Needs the right to edit the scenario.'))
  startStudy(@Ctx() context: Context, @Args(() => StartStudyArgs) request: StartStudyArgs) {
    return startStudy(context, request);
  }

  @Mutation(() => Study, doc('Stops a study and keeps its last view. One that has ended stays as it is.'))
  cancelStudy(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return cancelStudy(context, id);
  }

  @FieldResolver(() => Scenario)
  scenario(@Ctx() { access }: Context, @Root() study: StudyRow) {
    return access.scenario('view', study.scenarioId);
  }

  @FieldResolver(() => ScenarioVersion)
  version(@Ctx() { load }: Context, @Root() study: StudyRow) {
    return load.version.get(study.versionId);
  }

  @FieldResolver(() => User, optional())
  startedBy(@Ctx() { load }: Context, @Root() study: StudyRow) {
    return load.user.find(study.startedById);
  }

  @FieldResolver(() => Json, doc('With its defaults filled in.'))
  spec(@Root() study: StudyRow): unknown {
    return JSON.parse(study.spec);
  }

  @FieldResolver(() => StudyProgress)
  progress(@Root() study: StudyRow) {
    return study;
  }

  @FieldResolver(() => Json, RESULT_SO_FAR)
  result(@Ctx() context: Context, @Root() study: StudyRow) {
    return resultOfStudy(context, study.id);
  }

  @FieldResolver(() => Boolean)
  async viewerCanCancel(@Ctx() { load, access }: Context, @Root() study: StudyRow) {
    return !hasEnded(study) && access.mayOnScenario('edit', await load.scenario.get(study.scenarioId));
  }
}

@Resolver(() => StudyProgress)
export class StudyProgressResolver {
  @Subscription(() => StudyProgress, {
    description:
      'The current state at once, then its changes, about five a second at most. It completes with the study.',
    subscribe: ({ context, args }) => followStudy(context as Context, (args as { studyId: string }).studyId),
  })
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it declares the argument that `subscribe` reads
  studyProgress(@Root() study: StudyRow, @Arg('studyId', () => ID) _studyId: string) {
    return study;
  }

  @FieldResolver(() => ID)
  studyId(@Root() study: StudyRow) {
    return study.id;
  }

  @FieldResolver(() => Json, RESULT_SO_FAR)
  result(@Ctx() context: Context, @Root() study: StudyRow) {
    return resultOfStudy(context, study.id);
  }
}
