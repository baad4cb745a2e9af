import { ArgsType, Field, ID, Int, ObjectType, type ClassType } from 'type-graphql';
import { API_LIMITS } from '../limits.js';
import { doc, optional, plain } from './fields.js';

export const DEFAULT_TEAM = optional("By default the token's team, or else the viewer's first.");

@ArgsType()
export class CursorArgs {
  @Field(() => Int, doc(`The size of the page, up to ${API_LIMITS.pageSize}.`)) first = 50;
  @Field(() => String, optional('The `nextCursor` of the page before.')) after?: string;
}

@ArgsType()
export class PageArgs extends CursorArgs {
  @Field(() => String, optional('Text to look for, in any case.')) search?: string;
}

@ArgsType()
export class TeamPageArgs extends PageArgs {
  @Field(() => ID, DEFAULT_TEAM) teamId?: string;
}

/** The type of one page of a list. */
export function pageOf(node: ClassType, name = node.name): ClassType {
  @ObjectType(`${name}Page`, plain('One page of a list.'))
  class Page {
    @Field(() => [node]) nodes!: unknown[];
    @Field(() => Int, doc('On all pages together.')) totalCount!: number;
    @Field(() => String, optional('Pass it as `after`. Null on the last page.')) nextCursor?: string;
  }
  return Page;
}
