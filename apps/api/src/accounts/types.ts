import { Field, ID, ObjectType } from 'type-graphql';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { pageOf } from '../graphql/page.js';

@ObjectType(plain('What anyone may know of this server.'))
export class Server {
  @Field(() => String) engineVersion!: string;
  @Field(() => Boolean, doc('Nobody has an account yet. The first to sign up is the administrator.'))
  needsSetUp!: boolean;
  @Field(() => Boolean, doc('People can sign up without an invitation.')) openSignUp!: boolean;
}

@ObjectType(plain('A person, as others see them.'))
export class User {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
}

@ObjectType(plain('The person who is asking.'))
export class Viewer {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String) email!: string;
  @Field(() => Boolean, doc('May open sign-up. It gives no access to any team.')) isAdministrator!: boolean;
}

@ObjectType(plain('A personal API token. It has the rights of its owner.'))
export class Token {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String, doc("The secret's first characters, to recognise it by.")) prefix!: string;
  @Field(() => DateTime) createdAt!: Date;
  @Field(() => DateTime, optional('To the minute.')) lastUsedAt?: Date;
}

@ObjectType(plain('A token with its secret, which is shown this once.'))
export class NewToken {
  @Field(() => Token) token!: Token;
  @Field(() => String, doc('Send it as `Authorization: Bearer SECRET`.')) secret!: string;
}

export const TokenPage = pageOf(Token);
