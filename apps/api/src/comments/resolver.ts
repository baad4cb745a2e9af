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
  Resolver,
  Root,
} from 'type-graphql';
import type { Context } from '../access/context.js';
import { User } from '../accounts/types.js';
import type { Comment as CommentRow } from '../generated/prisma/client.js';
import { DateTime, doc, optional, plain } from '../graphql/fields.js';
import { pageOf } from '../graphql/page.js';
import { addComment, deleteComment, heldComment } from './service.js';

@ObjectType(plain('A remark on a scenario or a run, for all who can see it.'))
class Comment {
  @Field(() => ID) id!: string;
  @Field(() => String, doc('Plain text.')) text!: string;
  @Field(() => DateTime) createdAt!: Date;
}

export const CommentPage = pageOf(Comment);

@ArgsType()
class CommentArgs {
  @Field(() => ID, optional('Give this or `runId`.')) scenarioId?: string;
  @Field(() => ID, optional()) runId?: string;
  @Field(() => String) text!: string;
}

@Resolver(() => Comment)
export class CommentResolver {
  @Mutation(() => Comment, doc('For anyone who can see the scenario or the run.'))
  addComment(@Ctx() context: Context, @Args(() => CommentArgs) request: CommentArgs) {
    return addComment(context, request);
  }

  @Mutation(() => Boolean, doc("For its author, and for owners of the scenario's team."))
  deleteComment(@Ctx() context: Context, @Arg('id', () => ID) id: string) {
    return deleteComment(context, id);
  }

  @FieldResolver(() => User, optional())
  author(@Ctx() { load }: Context, @Root() comment: CommentRow) {
    return load.user.find(comment.authorId);
  }

  @FieldResolver(() => Boolean)
  async viewerCanDelete(@Ctx() context: Context, @Root() comment: CommentRow) {
    return context.access.mayDelete(await heldComment(context, comment));
  }
}
