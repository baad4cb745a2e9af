import { ArgsType, Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';
import { Role } from '../generated/prisma/enums.js';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { DEFAULT_TEAM, pageOf } from '../graphql/page.js';
import { API_LIMITS } from '../limits.js';

registerEnumType(Role, {
  name: 'Role',
  description: 'What a member may do in a team.',
  valuesConfig: {
    OWNER: doc('Also manages members and invitations.'),
    EDITOR: doc('Also saves, runs, shares and archives scenarios.'),
    VIEWER: doc('Sees and comments.'),
  },
});

@ObjectType(plain('People who own scenarios together.'))
export class Team {
  @Field(() => ID) id!: string;
  @Field(() => String, doc('No other team has it.')) name!: string;
}

@ObjectType(plain("A person's place in a team."))
export class Member {
  @Field(() => ID) id!: string;
  @Field(() => Role) role!: Role;
  @Field(() => DateTime) createdAt!: Date;
}

@ObjectType(plain('A link that lets one person into a team, until it expires.'))
export class Invitation {
  @Field(() => ID) id!: string;
  @Field(() => Role) role!: Role;
  @Field(() => String, optional('The only address that can use it, if there is one.')) email?: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime) expiresAt!: Date;
}

@ObjectType(plain('An invitation with its link, which is shown this once.'))
export class NewInvitation {
  @Field(() => Invitation) invitation!: Invitation;
  @Field(() => String) token!: string;
  @Field(() => String, doc("The link, without the server's address.")) path!: string;
}

@ArgsType()
export class InvitationArgs {
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
  @Field(() => Role) role: Role = 'EDITOR';
  @Field(() => String, optional('Only this address can use it.')) email?: string;
  @Field(() => Int, doc(`Until it expires; up to ${API_LIMITS.invitationDays}.`)) days = 7;
}

export const TeamPage = pageOf(Team);
export const MemberPage = pageOf(Member);
export const InvitationPage = pageOf(Invitation);
