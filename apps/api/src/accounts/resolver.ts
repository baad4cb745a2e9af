import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import type { Token as TokenRow } from '../generated/prisma/client.js';
import { doc, optional } from '../graphql/fields.js';
import { PageArgs } from '../graphql/page.js';
import { Team } from '../teams/types.js';
import { serverState, setOpenSignUp } from './settings.js';
import { createToken, listTokens, revokeToken } from './tokens.js';
import { NewToken, Server, Token, TokenPage, Viewer } from './types.js';

@Resolver(() => Viewer)
export class AccountResolver {
  @Query(() => Server, doc('Needs no sign-in.'))
  server(@Ctx() { db }: Context) {
    return serverState(db);
  }

  @Query(() => Viewer, optional('Null for a stranger.'))
  viewer(@Ctx() { access }: Context) {
    return access.viewer;
  }

  @Mutation(
    () => Server,
    doc('Lets anyone sign up, or only those with an invitation. For the administrator.'),
  )
  setOpenSignUp(@Ctx() context: Context, @Arg('open', () => Boolean) open: boolean) {
    return setOpenSignUp(context, open);
  }

  @FieldResolver(() => [Team], doc('The default team is first.'))
  teams(@Ctx() { load, access }: Context) {
    return access.teamIds.map((id) => load.team.get(id));
  }

  @FieldResolver(
    () => Team,
    optional("For requests that name no team: the token's, or else the first one joined."),
  )
  defaultTeam(@Ctx() { load, access }: Context) {
    return load.team.find(access.teamIds[0] ?? null);
  }
}

@Resolver(() => Token)
export class TokenResolver {
  @Query(() => TokenPage, doc("The viewer's API tokens, newest first."))
  tokens(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listTokens(context, page);
  }

  @Mutation(() => NewToken, doc('Makes an API token for the viewer.'))
  createToken(
    @Ctx() context: Context,
    @Arg('name', () => String) name: string,
    @Arg('teamId', () => ID, optional('The team of requests that name none.')) teamId?: string,
  ) {
    return createToken(context, name, teamId);
  }

  @Mutation(() => Boolean, doc("Revokes one of the viewer's tokens, and ends its subscriptions."))
  revokeToken(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return revokeToken(context, id);
  }

  @FieldResolver(() => Team, optional('The team of requests that name none.'))
  team(@Ctx() { load }: Context, @Root() token: TokenRow) {
    return load.team.find(token.teamId);
  }
}
