import type { BalanceOptions, LineRules } from '@overtakt/balance';
import type { Context } from '../access/context.js';
import { withoutNulls } from '../input.js';
import { API_LIMITS } from '../limits.js';
import { badInput, checkLimit } from '../refusal.js';
import { resultOf } from '../results/service.js';
import { scenarioOfRun } from '../runs/plan.js';
import { orInvalid } from '../scenarios/content.js';
import { inBackground } from '../threads/threads.js';

const checkTimeLimit = (seconds: number) =>
  checkLimit('seconds to balance', seconds, API_LIMITS.balanceSeconds);

/** The scenario need not be saved, nor have stations yet. */
export function balanceScenario(
  { stopping }: Context,
  { scenario, ...options }: BalanceOptions & { scenario: string; timeLimit: number },
) {
  checkTimeLimit(options.timeLimit);
  return inBackground(stopping, 'balance', scenario, withoutNulls(options)).catch(orInvalid);
}

/** It stores nothing, so whoever can see the run may ask. */
export async function rebalanceBaseline(
  context: Context,
  { runId, ...options }: LineRules & { runId: string; timeLimit: number },
) {
  const row = await context.access.run('view', runId);
  checkTimeLimit(options.timeLimit);
  const run = row.state === 'DONE' ? await resultOf(context, row) : null;
  if (!run) throw badInput('Only a run that is done can be rebalanced.');
  const scenario = await scenarioOfRun(context, row);
  return inBackground(context.stopping, 'rebalance', scenario, { ...withoutNulls(options), run }).catch(
    orInvalid,
  );
}
