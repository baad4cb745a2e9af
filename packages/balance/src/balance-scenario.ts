import { parseScenario, quote, type Scenario, type ScenarioFile } from '@overtakt/engine';
import { balanceBands, bandsWithWork, chooseBands } from './balance-product.js';
import { Budget } from './budget.js';
import { readDraft } from './draft.js';
import { checkOptions } from './refusals.js';
import type { BalanceOptions, BandBalance, ProductBalance, ScenarioBalance } from './types.js';
import { countOf } from './wording.js';

/**
 * Balances each band that some design lays out conventionally, and brings those designs up to date. Without a
 * cycle time or a number of stations, each band keeps its cycle time. Takes JSON text or a parsed value, whose
 * tasks need no stations yet. Throws `InvalidScenario`.
 */
export function balanceScenario(input: unknown, options: BalanceOptions): ScenarioBalance {
  checkOptions(options);
  const budget = Budget.of(options);
  const { file, scenario } = readDraft(input);
  const { product, cars, designs } = scenario;

  const withWork = bandsWithWork(product);
  const conventional = withWork.filter((band) => beltsAt(scenario, band).length > 0);
  const requests = chooseBands(conventional.length > 0 ? conventional : withWork, options).map((band) => {
    const ownCycleTime = options.stations === undefined ? beltsAt(scenario, band)[0]?.cycleTime : undefined;
    return { ...options, band, cycleTime: options.cycleTime ?? ownCycleTime };
  });
  const layout =
    designs.find(({ bands }) => bands.some((band) => band.layout === 'conventional'))?.bands ?? [];
  const balance = balanceBands(product, cars, requests, layout, budget.keepingBackTimeSpent());

  const balanced = applyBalance(file, balance, () => true);
  const notes = [...balance.notes, ...balance.bands.flatMap((band) => designNotes(scenario, band))];
  parseScenario(balanced);
  return { scenario: balanced, bands: balance.bands, notes };
}

function beltsAt({ designs }: Scenario, band: number) {
  return designs.map(({ bands }) => bands[band - 1]).filter((belt) => belt?.layout === 'conventional');
}

/** All designs share the tasks' stations, so all get the new number of them; the cycle time is a choice. */
export function applyBalance(
  file: ScenarioFile,
  { product, bands }: ProductBalance,
  takesCycleTime: (design: number) => boolean,
): ScenarioFile {
  const tasks = file.product.tasks.map((task, index) => {
    const { station, agents } = product.tasks[index]!;
    return { ...task, ...(station !== undefined && { station }), ...(agents && { agents }) };
  });
  const designs = file.designs.map((design, place) => ({
    ...design,
    bands: design.bands.map((band, index) => {
      const balance = bands.find((balanced) => balanced.band === index + 1);
      if (!balance || band.layout !== 'conventional') return band;
      return {
        ...band,
        stations: balance.stations,
        cycleTime: takesCycleTime(place) ? balance.cycleTime : band.cycleTime,
      };
    }),
  }));
  return { ...file, product: { ...file.product, tasks }, designs };
}

function designNotes(scenario: Scenario, { band, agents, cycleTime }: BandBalance): string[] {
  const notes: string[] = [];
  const belts = beltsAt(scenario, band);
  if (belts.length === 0)
    notes.push(`No design has a conventional band ${band}, so none uses these stations yet.`);
  if (new Set(belts.map((belt) => belt.cycleTime)).size > 1) {
    notes.push(`The designs had different cycle times in band ${band}. All now have ${cycleTime} s.`);
  }
  for (const { id, bands } of belts.length > 0 ? scenario.designs : []) {
    const other = bands[band - 1];
    if (other?.layout !== 'flexible' || other.agents === agents) continue;
    notes.push(
      `Band ${band} now has ${countOf(agents, 'agent')} as a conventional band, and ${other.agents} in design ${quote(id)}. A fair comparison needs the same number.`,
    );
  }
  if (scenario.cars.interval > cycleTime) {
    notes.push(
      `Cars arrive every ${scenario.cars.interval} s, so a belt with a cycle time of ${cycleTime} s will wait for them.`,
    );
  }
  return notes;
}
