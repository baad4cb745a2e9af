import type { ScenarioFile } from '@overtakt/engine';
import type { Context } from '../access/context.js';
import { about, recordActivity } from '../activity/service.js';
import { optionalText, requiredText, storable } from '../input.js';
import { API_LIMITS } from '../limits.js';
import { notFound } from '../refusal.js';
import type { Transaction } from '../store/database.js';
import { withoutContent, withShares, type ScenarioRow } from '../store/loaders.js';
import { offThread } from '../threads/threads.js';
import { checkContent, draftOf, rememberVersion, versionOf, type Draft, type Invalid } from './content.js';

export const versionMessage = (message: string | null | undefined) =>
  optionalText('The message', message, API_LIMITS.messageLength);

/** What lists show of a scenario. */
export const headingOf = ({ scenario: { name, description } }: Draft) => ({
  name: storable(name),
  description: description === undefined ? null : storable(description),
});

export async function insertVersion(
  tx: Transaction,
  draft: Draft,
  data: { scenarioId: string; number: number; authorId: string; message: string },
): Promise<void> {
  const { id } = await tx.scenarioVersion.create({
    data: { ...data, content: draft.content },
    omit: withoutContent,
  });
  rememberVersion(id, draft);
}

interface Origin {
  teamId: string;
  authorId: string;
  message: string;
  forkedFromId?: string;
}

export async function insertScenario(tx: Transaction, draft: Draft, origin: Origin): Promise<ScenarioRow> {
  const { teamId, authorId, message, forkedFromId } = origin;
  const data = { ...headingOf(draft), teamId, forkedFromId };
  const scenario = await tx.scenario.create({ data, include: withShares });
  await insertVersion(tx, draft, { scenarioId: scenario.id, number: 1, authorId, message });
  await recordActivity(tx, {
    ...about(scenario),
    actorId: authorId,
    kind: forkedFromId ? 'SCENARIO_FORKED' : 'SCENARIO_CREATED',
    summary: `${forkedFromId ? 'made the fork' : 'created'} ${scenario.name}`,
  });
  return scenario;
}

function originOf({ access }: Context, teamId: string | null | undefined, message?: string | null): Origin {
  return {
    teamId: access.team('edit', teamId),
    authorId: access.signedIn().id,
    message: versionMessage(message),
  };
}

export async function createScenario(
  context: Context,
  request: { content: unknown; teamId?: string | null; message?: string | null },
): Promise<ScenarioRow | Invalid> {
  const origin = originOf(context, request.teamId, request.message);
  const draft = await checkContent(request.content);
  return 'faults' in draft ? draft : context.db.$transaction((tx) => insertScenario(tx, draft, origin));
}

export async function exampleDraft(name: string): Promise<Draft> {
  const text = await offThread('example', name);
  if (!text) throw notFound('example');
  return draftOf(text);
}

export async function createScenarioFromExample(context: Context, name: string, teamId?: string | null) {
  const origin = originOf(context, teamId, 'From the examples');
  const draft = await exampleDraft(name);
  return context.db.$transaction((tx) => insertScenario(tx, draft, origin));
}

export async function forkScenario(
  context: Context,
  request: { id: string; version?: number | null; teamId?: string | null; name?: string | null },
) {
  const { db, load, access } = context;
  const source = await access.scenario('view', request.id);
  const version = await versionOf(context, source, request.version);
  const origin = originOf(context, request.teamId, `Forked from version ${version.number}`);
  const file = JSON.parse((await load.versionContent.get(version.id)).content) as ScenarioFile;
  const draft = await draftOf(
    request.name ? { ...file, name: requiredText('The name', request.name) } : file,
  );
  return db.$transaction((tx) => insertScenario(tx, draft, { ...origin, forkedFromId: version.id }));
}
