import type { Context } from '../access/context.js';
import type { SavedComparison } from '../generated/prisma/client.js';
import { requiredText } from '../input.js';
import { notFound } from '../refusal.js';
import { containing, pageByTime, type PageRequest } from '../store/paging.js';
import { checkChoices, type Choice } from './service.js';

/** It keeps a choice and no numbers, so it shows nobody a run that they could not see without it. */
export async function saveComparison(
  context: Context,
  request: { name: string; entries: Choice[]; teamId?: string | null; errorLevel?: number | null },
) {
  const { db, access } = context;
  const teamId = access.team('edit', request.teamId);
  await checkChoices(context, request.entries);
  return db.savedComparison.create({
    data: {
      name: requiredText('The name', request.name),
      teamId,
      authorId: access.signedIn().id,
      entries: JSON.stringify(request.entries.map(({ runId, design }) => ({ runId, design }))),
      errorLevel: request.errorLevel,
    },
  });
}

export async function findSavedComparison({ db, access }: Context, id: string) {
  const saved = await db.savedComparison.findUnique({ where: { id } });
  return saved && access.mayInTeam('view', saved.teamId) ? saved : null;
}

export async function listSavedComparisons(
  { db, access }: Context,
  teamId: string | undefined,
  request: PageRequest,
) {
  const where = { teamId: access.team('view', teamId), name: containing(request) };
  const { after, query, toPage } = pageByTime(request, 'createdAt');
  const rows = await db.savedComparison.findMany({ where: { ...where, ...after }, ...query });
  return toPage(rows, () => db.savedComparison.count({ where }));
}

export async function deleteComparison(context: Context, id: string): Promise<boolean> {
  const saved = await findSavedComparison(context, id);
  if (!saved) throw notFound('comparison');
  context.access.deletion(saved);
  await context.db.savedComparison.deleteMany({ where: { id } });
  return true;
}

export async function savedChoices({ access }: Context, saved: SavedComparison) {
  const choices = JSON.parse(saved.entries) as Choice[];
  const runs = await Promise.all(choices.map(({ runId }) => access.findRun(runId)));
  const visible = choices.filter((_, index) => runs[index]);
  return { visible, hidden: choices.length - visible.length };
}
