import { Arg, Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import type { Invitation as InvitationRow, Member as MemberRow } from '../generated/prisma/client.js';
import { Role } from '../generated/prisma/enums.js';
import { doc, optional } from '../graphql/fields.js';
import { PageArgs, TeamPageArgs } from '../graphql/page.js';
import {
  acceptInvitation,
  createInvitation,
  findInvitation,
  listInvitations,
  revokeInvitation,
} from './invitations.js';
import { listMembers, removeMember, setMemberRole } from './members.js';
import { createTeam, findTeam, listTeams, renameTeam } from './service.js';
import {
  Invitation,
  InvitationArgs,
  InvitationPage,
  Member,
  MemberPage,
  NewInvitation,
  Team,
  TeamPage,
} from './types.js';

@Resolver(() => Team)
export class TeamResolver {
  @Query(() => Team, optional("One of the viewer's teams."))
  team(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return findTeam(context, id);
  }

  @Query(() => TeamPage, doc('The names of all teams, to share with. Oldest first.'))
  teams(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listTeams(context, page);
  }

  @Mutation(() => Team, doc('Makes a team that the viewer owns.'))
  createTeam(@Ctx() context: Context, @Arg('name', () => String) name: string) {
    return createTeam(context, name);
  }

  @Mutation(() => Team, doc('For owners.'))
  renameTeam(
    @Ctx() context: Context,
    @Arg('id', () => ID) id: string,
    @Arg('name', () => String) name: string,
  ) {
    return renameTeam(context, id, name);
  }

  @FieldResolver(() => Role, optional('Null if the viewer is not in it.'))
  viewerRole(@Ctx() { access }: Context, @Root() team: Team) {
    return access.viewer?.roles.get(team.id);
  }

  @FieldResolver(() => Boolean, doc('May create, save and run its scenarios.'))
  viewerCanEdit(@Ctx() { access }: Context, @Root() team: Team) {
    return access.mayInTeam('edit', team.id);
  }

  @FieldResolver(() => Boolean, doc('May change its members and invite people.'))
  viewerCanManage(@Ctx() { access }: Context, @Root() team: Team) {
    return access.mayInTeam('manage', team.id);
  }
}

@Resolver(() => Member)
export class MemberResolver {
  @Query(() => MemberPage, doc('For members. Oldest first.'))
  members(@Ctx() context: Context, @Args(() => TeamPageArgs) page: TeamPageArgs) {
    return listMembers(context, page.teamId, page);
  }

  @Mutation(() => Member, doc('For owners. The last owner stays one.'))
  setMemberRole(
    @Ctx() context: Context,
    @Arg('teamId', () => ID) teamId: string,
    @Arg('userId', () => ID) userId: string,
    @Arg('role', () => Role) role: Role,
  ) {
    return setMemberRole(context, teamId, userId, role);
  }

  @Mutation(() => Boolean, doc("For owners. It ends the member's subscriptions to the team's work."))
  removeMember(
    @Ctx() context: Context,
    @Arg('teamId', () => ID) teamId: string,
    @Arg('userId', () => ID) userId: string,
  ) {
    return removeMember(context, teamId, userId);
  }

  @Mutation(() => Boolean, doc('The last owner cannot leave.'))
  leaveTeam(@Ctx() context: Context, @Arg('teamId', () => ID) teamId: string) {
    return removeMember(context, teamId, context.access.signedIn().id);
  }

  @FieldResolver(() => User)
  user(@Ctx() { load }: Context, @Root() member: MemberRow) {
    return load.user.get(member.userId);
  }

  @FieldResolver(() => String)
  async email(@Ctx() { load }: Context, @Root() member: MemberRow) {
    return (await load.user.get(member.userId)).email;
  }
}

@Resolver(() => Invitation)
export class InvitationResolver {
  @Query(
    () => Invitation,
    optional('What a link invites to; null once it is used or has expired. Needs no sign-in.'),
  )
  invitation(@Ctx() { db }: Context, @Arg('token', () => String) token: string) {
    return findInvitation(db, token);
  }

  @Query(() => InvitationPage, doc('Those that are still open, newest first. For owners.'))
  invitations(@Ctx() context: Context, @Args(() => TeamPageArgs) page: TeamPageArgs) {
    return listInvitations(context, page.teamId, page);
  }

  @Mutation(() => NewInvitation, doc('For owners. No mail is sent: pass the link on yourself.'))
  createInvitation(@Ctx() context: Context, @Args(() => InvitationArgs) request: InvitationArgs) {
    return createInvitation(context, request);
  }

  @Mutation(() => Boolean, doc('For owners.'))
  revokeInvitation(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return revokeInvitation(context, id);
  }

  @Mutation(
    () => Team,
    doc('Joins a team. Someone without an account gives the token when signing up instead.'),
  )
  acceptInvitation(@Ctx() context: Context, @Arg('token', () => String) token: string) {
    return acceptInvitation(context, token);
  }

  @FieldResolver(() => String)
  async teamName(@Ctx() { load }: Context, @Root() invitation: InvitationRow) {
    return (await load.team.get(invitation.teamId)).name;
  }
}
