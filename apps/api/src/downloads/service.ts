import type { Context } from '../access/context.js';
import { compareRuns, type Choice } from '../comparisons/service.js';
import { badInput } from '../refusal.js';
import { resultOf } from '../results/service.js';
import { scenarioOfRun } from '../runs/plan.js';
import { teamOfRun } from '../runs/service.js';
import { versionOf } from '../scenarios/content.js';
import { inBackground, offThread } from '../threads/threads.js';

export interface Download {
  /** Without its ending. */
  name: string;
  contents: string | Uint8Array;
}

function checkLevel(errorLevel: number | undefined, levels: readonly number[]): void {
  if (errorLevel === undefined || levels.includes(errorLevel)) return;
  throw badInput(`"level" must be one of: ${levels.join(', ')}.`);
}

/** The scenario's file, or its task table. */
export async function scenarioDownload(
  { load, access, stopping }: Context,
  id: string,
  format: 'json' | 'csv' | 'xlsx',
  number?: number,
): Promise<Download> {
  const scenario = await access.scenario('view', id);
  const version = await versionOf({ load }, scenario, number);
  const { content } = await load.versionContent.get(version.id);
  const rendering =
    format === 'json'
      ? offThread('format', content)
      : inBackground(stopping, 'renderTaskTable', format, content);
  return { name: scenario.name, contents: await rendering };
}

export async function runDownload(
  context: Context,
  id: string,
  format: 'json' | 'csv' | 'xlsx' | 'html',
  errorLevel?: number,
): Promise<Download> {
  const { access, stopping } = context;
  const row = await access.run('view', id);
  const run = await resultOf(context, row);
  if (!run) throw badInput('This run has no results yet.');
  const name = `${run.scenario} seed ${run.seed}`;
  if (format === 'json') return { name, contents: `${JSON.stringify(run)}\n` };

  const scenario = await scenarioOfRun(context, row);
  checkLevel(errorLevel, scenario.experiment.errorLevels);
  const team = await teamOfRun(context, row);
  const document = { run, scenario, errorLevel, team: team.name, date: row.createdAt.toISOString() };
  return { name, contents: await inBackground(stopping, 'renderRun', format, document) };
}

export async function comparisonDownload(
  context: Context,
  choices: Choice[],
  format: 'csv' | 'xlsx' | 'html',
  errorLevel?: number,
): Promise<Download> {
  const comparison = await compareRuns(context, choices);
  checkLevel(
    errorLevel,
    comparison.rankings.map((ranking) => ranking.errorLevel),
  );
  const document = { ...comparison, errorLevel, date: new Date().toISOString() };
  return {
    name: 'Comparison',
    contents: await inBackground(context.stopping, 'renderComparison', format, document),
  };
}
