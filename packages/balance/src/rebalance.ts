import { createSimulator, parseScenario, quote, summarise, type Scenario } from '@overtakt/engine';
import { balanceBands, bandsWithWork } from './balance-product.js';
import { applyBalance } from './balance-scenario.js';
import { Budget } from './budget.js';
import { bandOf } from './line/band-work.js';
import { isOptional } from './line/shares.js';
import { checkOptions, refuse } from './refusals.js';
import type { BandBalance, Rebalance, RebalanceEffect, RebalanceOptions, ScenarioBalance } from './types.js';

/** The rest of the time is for simulating. */
const SHARE_FOR_BALANCING = 0.5;
/** Balances are told apart on this many replications at the first error level. */
const TRIAL_REPLICATIONS = 3;

type CompletionOf = (design: string, errorLevel: number, replication: number) => number;

/**
 * How much of the other designs' saving the first design wins by a better balance alone: with the stations and
 * agents that it has, and the shortest cycle time that the new loads allow. Both meet the same cars and errors.
 */
export function rebalanceBaseline(scenario: Scenario, options: RebalanceOptions = {}): Rebalance {
  checkOptions(options);
  const budget = Budget.of(options);
  const { id: baseline } = scenario.designs[0]!;
  const { errorLevels, replications } = scenario.experiment;
  const rivals = scenario.designs.slice(1).map(({ id }) => id);
  if (rivals.length === 0) refuse('There is no second design to compare with the baseline.', 'designs');

  const before = completionsIn(scenario, options.run);
  const trial = (completionOf: CompletionOf) =>
    upTo(Math.min(replications, TRIAL_REPLICATIONS)).reduce(
      (sum, replication) => sum + completionOf(baseline, errorLevels[0]!, replication),
      0,
    );
  const unchanged: ScenarioBalance = { scenario, bands: [], notes: [] };
  let best = { balance: unchanged, after: before, total: trial(before) };
  for (const balance of candidatesFor(scenario, options, budget.share(SHARE_FOR_BALANCING))) {
    const after = completionsIn(parseScenario(balance.scenario));
    const total = trial(after);
    if (total < best.total) best = { balance, after, total };
  }

  let done = 0;
  while (done < replications && (done < TRIAL_REPLICATIONS || !budget.isLate())) {
    done++;
    for (const errorLevel of errorLevels) {
      best.after(baseline, errorLevel, done);
      for (const design of [baseline, ...rivals]) before(design, errorLevel, done);
    }
  }

  const effects = rivals.flatMap((design) =>
    errorLevels.map((errorLevel) => {
      const series = (completionOf: CompletionOf, id: string) =>
        upTo(done).map((replication) => completionOf(id, errorLevel, replication));
      return {
        design,
        errorLevel,
        ...compare(series(before, baseline), series(best.after, baseline), series(before, design)),
      };
    }),
  );
  return { ...best.balance, baseline, improved: best.balance !== unchanged, replications: done, effects };
}

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * The balance with the shortest cycle. If optional tasks count by take rate, also one that spends the room
 * between that cycle and today's on overruns, which the belt may feel more.
 */
function candidatesFor(scenario: Scenario, options: RebalanceOptions, budget: Budget): ScenarioBalance[] {
  const { product, cars } = scenario;
  const { id, bands } = scenario.designs[0]!;
  const { optionalTasks, agentsPerStation } = options;
  const belts = bandsWithWork(product).flatMap((band) => {
    const belt = bands[band - 1];
    return belt?.layout === 'conventional'
      ? [{ band, stations: belt.stations, cycleTime: belt.cycleTime }]
      : [];
  });
  if (belts.length === 0)
    refuse(`The baseline, ${quote(id)}, has no conventional band to balance.`, 'designs[0]');

  const requests = belts.map(({ band, stations }) => ({
    band,
    stations,
    optionalTasks,
    agentsPerStation,
    keepRosters: true,
  }));
  const varies = optionalTasks !== 'worst' && product.tasks.some(isOptional);
  const fastest = balanceBands(product, cars, requests, bands, budget.share(varies ? 0.3 : 1));
  const balances = [fastest];
  if (varies) {
    const roomy = requests.map((request, place) => ({
      ...request,
      cycleTime: Math.max(belts[place]!.cycleTime, fastest.bands[place]!.cycleTime),
    }));
    balances.push(balanceBands(fastest.product, cars, roomy, bands, budget));
  }

  return balances.map((balance) => {
    // The belt waits for a slow car in any case, so a longer cycle could only hold up the quick ones.
    const paced = balance.bands.map((band, place): BandBalance => {
      const { lowerBound, cycleTime: shortest } = fastest.bands[place]!;
      const peak =
        balance === fastest ? shortest : Math.max(shortest, Math.ceil(Math.max(...band.loads) * 10) / 10);
      const cycleTime = Math.min(peak, belts[place]!.cycleTime);
      const moved = product.tasks.filter(
        (task, index) => bandOf(task) === band.band && task.station !== balance.product.tasks[index]!.station,
      );
      const efficiency = (band.efficiency * band.cycleTime) / peak;
      return {
        ...band,
        goal: 'cycle-time',
        cycleTime,
        lowerBound,
        proven: peak <= lowerBound,
        efficiency,
        tasksMoved: moved.length,
      };
    });
    const balanced = applyBalance(scenario, { ...balance, bands: paced }, (design) => design === 0);
    return { scenario: balanced, bands: paced, notes: balance.notes };
  });
}

/** Simulates what the run does not hold, and each replication only once. */
function completionsIn(scenario: Scenario, run?: RebalanceOptions['run']): CompletionOf {
  const keyOf = (...parts: Parameters<CompletionOf>) => JSON.stringify(parts);
  const known = new Map<string, number>();
  for (const { design, errorLevel, replications, completion } of run?.results ?? []) {
    replications.forEach((replication, index) =>
      known.set(keyOf(design, errorLevel, replication), completion.values[index]!),
    );
  }
  const simulator = createSimulator(scenario);
  return (design, errorLevel, replication) => {
    const key = keyOf(design, errorLevel, replication);
    if (!known.has(key)) known.set(key, simulator.replicate({ design, errorLevel, replication }).completion);
    return known.get(key)!;
  };
}

function compare(
  baseline: number[],
  rebalanced: number[],
  rival: number[],
): Omit<RebalanceEffect, 'design' | 'errorLevel'> {
  const savingOf = (times: number[], against: number[]) =>
    summarise(times.map((time, index) => 1 - time / against[index]!));
  const saving = savingOf(rival, baseline);
  const savingByBalance = savingOf(rebalanced, baseline);
  const share = saving.mean > 0 ? savingByBalance.mean / saving.mean : null;
  return { saving, savingByBalance, savingLeft: savingOf(rival, rebalanced), share };
}
