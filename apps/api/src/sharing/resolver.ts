import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  FieldResolver,
  ID,
  Mutation,
  ObjectType,
  registerEnumType,
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import type { Share as ShareRow } from '../generated/prisma/client.js';
import { ShareAccess } from '../generated/prisma/enums.js';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { Team } from '../teams/types.js';
import { removeShare, shareScenario } from './service.js';

registerEnumType(ShareAccess, {
  name: 'Access',
  description: 'What a share allows.',
  valuesConfig: {
    VIEW: doc('See the scenario and its runs, comment and fork.'),
    EDIT: doc('Also save and run it, for those who are owners or editors in their own team.'),
  },
});

@ObjectType(plain('Opens a scenario and its runs to another team, or to all.'))
export class Share {
  @Field(() => ID) id!: string;
  @Field(() => ShareAccess) access!: ShareAccess;
  @Field(() => DateTime) createdAt!: Date;
}

@ArgsType()
class ShareArgs {
  @Field(() => ID) scenarioId!: string;
  @Field(() => ID, optional('Give this or `wholeServer`.')) teamId?: string;
  @Field(() => Boolean) wholeServer = false;
  @Field(() => ShareAccess) access: ShareAccess = 'VIEW';
}

@Resolver(() => Share)
export class ShareResolver {
  @Mutation(() => Share, doc("For editors of the scenario's own team. Sharing again changes the access."))
  shareScenario(@Ctx() context: Context, @Args(() => ShareArgs) request: ShareArgs) {
    return shareScenario(context, request);
  }

  @Mutation(() => Boolean, doc('It also ends the subscriptions that rested on the share. Forks stay.'))
  removeShare(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return removeShare(context, id);
  }

  @FieldResolver(() => Team, optional('Null for the whole server.'))
  team(@Ctx() { load }: Context, @Root() share: ShareRow) {
    return load.team.find(share.teamId);
  }
}
