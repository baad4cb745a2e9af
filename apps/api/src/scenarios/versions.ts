import { ENGINE_VERSION } from '@overtakt/engine';
import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import type { Prisma } from '../generated/prisma/client.js';
import { badInput } from '../refusal.js';
import { versionKey, withoutContent, type ScenarioRow, type VersionRow } from '../store/loaders.js';
import { Memo } from '../store/memo.js';
import { badCursor, pageSize, searching, type Page, type PageRequest } from '../store/paging.js';
import { offThread } from '../threads/threads.js';
import type { Change } from './changes.js';
import { checkContent, scenarioOfVersion, versionOf, type Invalid } from './content.js';
import { headingOf, insertVersion, versionMessage } from './create.js';

/** The typed result of a save that someone else's came before. */
export interface Conflict {
  message: string;
  latestVersion: VersionRow;
  changes: () => Promise<Change[]>;
}

function refuseIfArchived(scenario: ScenarioRow): void {
  if (scenario.archived) throw badInput('This scenario is archived. Restore it first.');
}

/** What a run or a study starts from. `origin` holds the columns that both have. */
export async function versionToRun(
  context: Context,
  request: { scenarioId: string; version?: number | null },
) {
  const { access } = context;
  const row = await access.scenario('edit', request.scenarioId);
  refuseIfArchived(row);
  const version = await versionOf(context, row, request.version);
  const origin = {
    scenarioId: row.id,
    versionId: version.id,
    teamId: access.editingTeam(row) ?? row.teamId,
    startedById: access.signedIn().id,
    engineVersion: ENGINE_VERSION,
  };
  return { row, origin, scenario: await scenarioOfVersion(context, version.id) };
}

const knownChanges = new Memo<Change[]>(50_000, (changes) => changes.length);

export async function changesBetween(context: Context, scenarioId: string, from: number, to: number) {
  const read = async (number: number) =>
    scenarioOfVersion(context, (await context.load.numberedVersion.get(versionKey(scenarioId, number))).id);
  return knownChanges.get(`${scenarioId}/${from}/${to}`, async () =>
    offThread('describeChanges', ...(await Promise.all([read(from), read(to)]))),
  );
}

async function conflictWith(context: Context, scenarioId: string, baseVersion: number): Promise<Conflict> {
  const { load } = context;
  const { latestVersion: latest } = await load.scenario.get(scenarioId);
  if (baseVersion < 1 || baseVersion > latest) throw badInput(`This scenario has no version ${baseVersion}.`);
  const latestVersion = await load.numberedVersion.get(versionKey(scenarioId, latest));
  const author = await load.user.get(latestVersion.authorId);
  return {
    message: `Not saved: this is based on version ${baseVersion}, and ${author.name} has since saved version ${latest}.`,
    latestVersion,
    changes: () => changesBetween(context, scenarioId, baseVersion, latest),
  };
}

export async function saveScenario(
  context: Context,
  request: { id: string; baseVersion: number; content: unknown; message?: string | null },
): Promise<ScenarioRow | Invalid | Conflict> {
  const { db, load, access } = context;
  const { id, baseVersion } = request;
  const scenario = await access.scenario('edit', id);
  refuseIfArchived(scenario);
  const message = versionMessage(request.message);
  if (scenario.latestVersion !== baseVersion) return conflictWith(context, id, baseVersion);
  const draft = await checkContent(request.content);
  if ('faults' in draft) return draft;

  const [authorId, number, heading] = [access.signedIn().id, baseVersion + 1, headingOf(draft)];
  const saved = await db.$transaction(async (tx) => {
    // Of two saves on one base, the second waits for this row and then no longer matches it.
    const { count } = await tx.scenario.updateMany({
      where: { id, latestVersion: baseVersion },
      data: { ...heading, latestVersion: number },
    });
    if (count === 0) return false;
    await insertVersion(tx, draft, { scenarioId: id, number, authorId, message });
    const summary = `saved version ${number} of ${heading.name}`;
    await recordActivity(tx, { ...about(scenario), kind: 'SCENARIO_SAVED', actorId: authorId, summary });
    return true;
  });
  return saved ? load.scenario.get(id) : conflictWith(context, id, baseVersion);
}

/** Saves an old version's content as a new version. */
export async function restoreVersion(context: Context, id: string, version: number, baseVersion: number) {
  const { load, access } = context;
  const old = await versionOf(context, await access.scenario('edit', id), version);
  const { content } = await load.versionContent.get(old.id);
  return saveScenario(context, { id, baseVersion, content, message: `Restored version ${version}` });
}

/** Newest first. Prisma sends the `findUnique`s of one tick as one query, so a list of scenarios costs one. */
export async function listVersions(
  { db }: Context,
  id: string,
  request: PageRequest,
): Promise<Page<VersionRow>> {
  const size = pageSize(request);
  if (request.after && !/^\d{1,9}$/.test(request.after)) throw badCursor();
  const where = searching<Prisma.ScenarioVersionWhereInput>(request, (text) => [
    { message: text },
    { author: { name: text } },
  ]);
  const { versions } = await db.scenario.findUniqueOrThrow({
    where: { id },
    select: {
      versions: {
        where: { ...where, ...(request.after && { number: { lt: Number(request.after) } }) },
        omit: withoutContent,
        orderBy: { number: 'desc' },
        take: size + 1,
      },
    },
  });
  const select = { _count: { select: { versions: { where } } } };
  return {
    nodes: versions.slice(0, size),
    nextCursor: versions.length > size ? String(versions[size - 1]?.number) : null,
    totalCount: async () => (await db.scenario.findUniqueOrThrow({ where: { id }, select }))._count.versions,
  };
}
