import { comparisonLevels, comparisonWarnings, pairingOf, rankEntries } from '@overtakt/report';
import type { Context } from '../access/context.js';
import { API_LIMITS } from '../limits.js';
import { badInput, checkLimit } from '../refusal.js';
import { resultOf } from '../results/service.js';
import { scenarioOfRun } from '../runs/plan.js';
import { teamOfRun } from '../runs/service.js';
import { offThread } from '../threads/threads.js';

/** One design of one run. */
export interface Choice {
  runId: string;
  design: string;
}

export interface Ranking {
  errorLevel: number;
  rows: ReturnType<typeof rankEntries>;
}

/** Refuses a choice of runs that the viewer cannot see, or of designs that they do not have. */
export function checkChoices(context: Context, choices: readonly Choice[]) {
  if (choices.length === 0) throw badInput('Choose at least one design.');
  checkLimit('designs in one comparison', choices.length, API_LIMITS.comparedDesigns);
  return Promise.all(
    choices.map(async ({ runId, design }) => {
      const row = await context.access.run('view', runId);
      const scenario = await scenarioOfRun(context, row);
      const chosen = scenario.designs.find(({ id }) => id === design);
      if (!chosen) throw badInput(`Run ${runId} has no design ${JSON.stringify(design)}.`);
      return { row, scenario, design, chosen };
    }),
  );
}

/** Ranks designs of any runs that the viewer can see. The first is the baseline. */
export async function compareRuns(context: Context, choices: readonly Choice[]) {
  const entries = await Promise.all(
    (await checkChoices(context, choices)).map(async (choice) => {
      const run = await resultOf(context, choice.row);
      if (!run) throw badInput(`Run ${choice.row.id} has no results yet.`);
      const team = await teamOfRun(context, choice.row);
      return { ...choice, run, team: team.name };
    }),
  );
  const [baseline] = entries;
  const described = entries.map(async (entry) => {
    if (!baseline || entry === baseline) {
      return { ...entry, method: null, methodReason: null, sameCars: true, differences: [] };
    }
    const { method, reason, sameCars } = pairingOf(baseline, entry);
    const sides = [baseline, entry].map(({ scenario, chosen }) => ({ scenario, design: chosen }));
    return {
      ...entry,
      method,
      methodReason: reason,
      sameCars,
      differences: await offThread('describeInputChanges', ...sides),
    };
  });
  const rankings: Ranking[] = comparisonLevels(entries).map((errorLevel) => ({
    errorLevel,
    rows: rankEntries(entries, errorLevel),
  }));
  return { entries: await Promise.all(described), rankings, warnings: comparisonWarnings(entries) };
}

export type ComparedEntry = Awaited<ReturnType<typeof compareRuns>>['entries'][number];
