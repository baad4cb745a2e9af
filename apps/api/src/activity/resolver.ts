import {
  Args,
  Ctx,
  Arg,
  Field,
  FieldResolver,
  ID,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
  Root,
  Subscription,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import type { Activity as ActivityRow } from '../generated/prisma/client.js';
import { ActivityKind } from '../generated/prisma/enums.js';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { DEFAULT_TEAM, pageOf, TeamPageArgs } from '../graphql/page.js';
import { Run } from '../runs/types.js';
import { Scenario } from '../scenarios/types.js';
import { Team } from '../teams/types.js';
import { followActivity, listActivity } from './service.js';

registerEnumType(ActivityKind, {
  name: 'ActivityKind',
  description: 'What happened. More kinds may be added.',
});

@ObjectType(plain('Something that happened in a team.'))
class Activity {
  @Field(() => ID) id!: string;
  @Field(() => ActivityKind) kind!: ActivityKind;
  @Field(
    () => String,
    doc("Words to follow the actor's name, or a sentence of its own if there is no actor."),
  )
  summary!: string;
  @Field(() => DateTime) createdAt!: Date;
}

const ActivityPage = pageOf(Activity);

@Resolver(() => Activity)
export class ActivityResolver {
  @Query(() => ActivityPage, doc('For members. Newest first.'))
  activity(@Ctx() context: Context, @Args(() => TeamPageArgs) page: TeamPageArgs) {
    return listActivity(context, page.teamId, page);
  }

  @Subscription(() => Activity, {
    description: 'What happens in a team from now on. For members.',
    subscribe: ({ context, args }) =>
      followActivity(context as Context, (args as { teamId?: string }).teamId),
  })
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it declares the argument that `subscribe` reads
  teamActivity(@Root() entry: ActivityRow, @Arg('teamId', () => ID, DEFAULT_TEAM) _teamId?: string) {
    return entry;
  }

  @FieldResolver(() => User, optional('Null when a run ends by itself.'))
  actor(@Ctx() { load }: Context, @Root() entry: ActivityRow) {
    return load.user.find(entry.actorId);
  }

  @FieldResolver(() => Team)
  team(@Ctx() { load }: Context, @Root() entry: ActivityRow) {
    return load.team.get(entry.teamId);
  }

  @FieldResolver(() => Scenario, optional('If it is about one that the viewer can still see.'))
  scenario(@Ctx() { access }: Context, @Root() entry: ActivityRow) {
    return access.findScenario(entry.scenarioId);
  }

  @FieldResolver(() => Run, optional('If it is about one.'))
  run(@Ctx() { access }: Context, @Root() { runId }: ActivityRow) {
    return runId && access.findRun(runId);
  }
}
