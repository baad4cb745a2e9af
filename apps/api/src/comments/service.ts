import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import type { Comment, Prisma } from '../generated/prisma/client.js';
import { requiredText } from '../input.js';
import { API_LIMITS } from '../limits.js';
import { badInput, notFound } from '../refusal.js';
import { pageByTime, searching, type PageRequest } from '../store/paging.js';

/** Whoever can see a scenario or a run may comment on it. */
export async function addComment(
  { db, access }: Context,
  request: { scenarioId?: string | null; runId?: string | null; text: string },
) {
  if (Boolean(request.scenarioId) === Boolean(request.runId))
    throw badInput('Give either "scenarioId" or "runId".');
  const run = request.runId ? await access.run('view', request.runId) : undefined;
  const scenario = await access.scenario('view', run?.scenarioId ?? request.scenarioId ?? null);
  const text = requiredText('The comment', request.text, API_LIMITS.commentLength);
  const authorId = access.signedIn().id;
  return db.$transaction(async (tx) => {
    const summary = `commented on ${run ? 'a run of ' : ''}${scenario.name}`;
    await recordActivity(tx, {
      ...about(scenario),
      kind: 'COMMENTED',
      actorId: authorId,
      runId: run?.id,
      summary,
    });
    return tx.comment.create({ data: { scenarioId: scenario.id, runId: run?.id, text, authorId } });
  });
}

/** The comment with the team that holds it. */
export async function heldComment({ access }: Context, comment: Comment | null) {
  const { teamId } = await access.scenario('view', comment?.scenarioId ?? null, 'comment');
  if (!comment) throw notFound('comment');
  return { ...comment, teamId };
}

export async function deleteComment(context: Context, id: string): Promise<boolean> {
  const { db, access } = context;
  access.deletion(await heldComment(context, await db.comment.findUnique({ where: { id } })));
  await db.comment.deleteMany({ where: { id } });
  return true;
}

/** Asked for through the parent: Prisma sends the `findUnique`s of one tick as one query, so a list costs one. */
export async function listComments(
  { db }: Context,
  on: 'scenario' | 'run',
  id: string,
  request: PageRequest,
) {
  const where: Prisma.CommentWhereInput = {
    ...(on === 'scenario' && { runId: null }),
    AND: searching<Prisma.CommentWhereInput>(request, (text) => [{ text }, { author: { name: text } }]),
  };
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const select = {
    comments: { where: { ...where, ...after }, ...query },
    _count: { select: { comments: { where } } },
  };
  const parent = { where: { id }, select };
  const { comments, _count } = await (on === 'run'
    ? db.run.findUniqueOrThrow(parent)
    : db.scenario.findUniqueOrThrow(parent));
  return toPage(comments, () => _count.comments);
}
