import { appraise, type Appraisal, type RunResult } from '@overtakt/engine';
import { formatCount, formatEstimate, formatNumber, UNITS } from '../format.js';
import { cellOf, comparisonOf, defaultLevel, designName, levelsOf } from '../lookup.js';
import { estimateBars, shareBars, tornadoChart, type Stack } from '../page/bar-charts.js';
import { lineChart } from '../page/line-chart.js';
import { markup, type Content } from '../page/markup.js';
import { facts, LONGEST_NAME, note, page, pair, section, shorten, table } from '../page/parts.js';
import { designStyle } from '../palette.js';
import { bandRows } from '../tables/band-rows.js';
import { BELT_PARTS } from '../tables/conventional.js';
import { costsTable, moneyUnitFor } from '../tables/costs.js';
import { AGENT_TIME_PARTS } from '../tables/flexible.js';
import { completionTable, designsTable } from '../tables/outcomes.js';
import { BAND_TIME_PARTS } from '../tables/series.js';
import { answerOf } from '../words/answer.js';
import { assumptionsOf } from '../words/assumptions.js';
import { bestPayoff } from '../words/payoff.js';
import { splitSentence, warningsOf } from '../words/reasons.js';
import { REPORT_LIMITS, type RunDocument } from './document.js';

function withShortNames(run: RunResult, length: number): RunResult {
  return {
    ...run,
    designs: run.designs.map((design) => ({ ...design, name: shorten(design.name, length) })),
  };
}

/** The run cut down to its baseline and its fastest designs. */
function leadingDesigns(run: RunResult, errorLevel: number): RunResult {
  const rate = (id: string) => cellOf(run, id, errorLevel)?.throughput.mean ?? 0;
  const dropped = new Set(
    run.designs
      .slice(1)
      .map(({ id }) => id)
      .sort((a, b) => rate(b) - rate(a))
      .slice(REPORT_LIMITS.designs - 1),
  );
  return {
    ...run,
    designs: run.designs.filter(({ id }) => !dropped.has(id)),
    results: run.results.filter(({ design }) => !dropped.has(design)),
    comparisons: run.comparisons.filter(({ design }) => !dropped.has(design)),
  };
}

function throughputSection(run: RunResult, shown: RunResult, errorLevel: number): Content {
  const series = shown.designs.map((design) => ({
    name: designName(run, design.id),
    style: designStyle(run.designs.indexOf(design)),
    points: run.results
      .filter((cell) => cell.design === design.id)
      .map((cell) => ({ level: cell.errorLevel, estimate: cell.throughput })),
  }));
  const title = 'Throughput (cars an hour)';
  if (levelsOf(run).length > 1) return section(title, lineChart(title, series));
  const bars = series.flatMap(({ name, style: { colour }, points }) =>
    points
      .filter(({ level }) => level === errorLevel)
      .map(({ estimate }) => ({ name, colour, estimate, label: formatEstimate(estimate, UNITS.carsAnHour) })),
  );
  return section(title, estimateBars(title, bars));
}

/** The baseline and the design that the answer is about, at the levels nearest to the answer's. */
function completionSection(run: RunResult, designs: string[], errorLevel: number): Content {
  const levels = levelsOf(run)
    .sort((a, b) => Math.abs(a - errorLevel) - Math.abs(b - errorLevel))
    .slice(0, REPORT_LIMITS.levelRows);
  if (levels.length < 2) return null;
  const completion = completionTable({
    ...run,
    designs: withShortNames(run, 36).designs.filter(({ id }) => designs.includes(id)),
    results: run.results.filter((cell) => levels.includes(cell.errorLevel)),
  });
  const rows = table(completion, ([level]) => typeof level === 'object' && level?.value === errorLevel);
  return section(completion.title, rows);
}

/** A lone band's belt time or agent time; for bands in series, each band's states. */
function timeStacks(run: RunResult, design: string, errorLevel: number): Stack[] {
  const rows = bandRows(run, errorLevel).filter((row) => row.design === design);
  const name = shorten(designName(run, design), 32);
  const parts = <Key extends string>(
    list: readonly { key: Key; label: string }[],
    times: Record<Key, number>,
  ) => list.map(({ key, label }) => ({ label, value: times[key] }));
  const stacks = rows.map(({ band: { time, conventional, flexible }, facts, isBottleneck }): Stack => {
    if (rows.length === 1 && conventional)
      return { name: `${name}: the belt`, parts: parts(BELT_PARTS, conventional) };
    if (rows.length === 1 && flexible) {
      return { name: `${name}: the agents`, parts: parts(AGENT_TIME_PARTS, flexible.agentTime) };
    }
    const role = isBottleneck ? ', the bottleneck' : '';
    return { name: `${name}: ${shorten(facts.name, 16)}${role}`, parts: parts(BAND_TIME_PARTS, time) };
  });
  // Of a long series, the bottleneck and its neighbours.
  const centre = rows.findIndex((row) => row.isBottleneck);
  const first = Math.max(0, Math.min(centre - 1, rows.length - REPORT_LIMITS.timeBars));
  return stacks.slice(first, first + REPORT_LIMITS.timeBars);
}

function moneySections(run: RunResult, shown: RunResult, appraisal: Appraisal, errorLevel: number): Content {
  const results = appraisal.results.filter(({ design }) => shown.designs.some(({ id }) => id === design));
  const costs = costsTable(run, { ...appraisal, results }, errorLevel);
  const payoff = bestPayoff(run, appraisal, errorLevel);
  const { tornado = [], netPresentValue } = payoff?.comparison ?? {};
  const ends = tornado.flatMap(({ low, high }) => [low.netPresentValue, high.netPresentValue]);
  const unit = moneyUnitFor(appraisal.costs.currency, ends);
  const sensitivity =
    netPresentValue &&
    tornado.length > 0 &&
    section(
      `What that value depends on${unit.symbol && ` (${unit.symbol})`}`,
      tornadoChart(tornado.slice(0, REPORT_LIMITS.tornadoBars), netPresentValue.mean, unit),
    );
  const verdict = section(
    costs.title,
    payoff && markup`<p class="payoff">${payoff.sentence}</p>`,
    note(costs.note),
  );
  return [pair(verdict, sensitivity), table(costs)];
}

/** A run on one printed page, as a self-contained HTML file: the answer, why, the money and the assumptions. */
export function runReport(document: RunDocument): string {
  const { scenario, team, date, errorLevel = defaultLevel(document.run) } = document;
  const run = withShortNames(document.run, LONGEST_NAME);
  const answer = answerOf(run, errorLevel);
  const comparison = answer.design === null ? undefined : comparisonOf(run, answer.design, errorLevel);
  const featured = comparison
    ? [comparison.baseline, comparison.design]
    : run.designs.slice(0, 1).map(({ id }) => id);
  const shown = leadingDesigns(run, errorLevel);
  const appraisal = appraise(scenario, run);
  const designs = scenario.designs.filter(({ id }) => shown.designs.some((design) => design.id === id));
  const leftOut = run.designs.length - shown.designs.length;
  const level = `error level ${formatNumber(errorLevel)}`;

  const findings = answer.verdict !== 'pending' && [
    pair(throughputSection(run, shown, errorLevel), completionSection(run, featured, errorLevel)),
    section(
      `Designs at ${level}`,
      table(designsTable(shown, errorLevel)),
      note(
        leftOut > 0
          ? `Not shown: ${formatCount(leftOut, 'slower design')}, which the workbook has.`
          : undefined,
      ),
    ),
    section(
      'Where the time went',
      pair(featured.map((id) => markup`<div>${shareBars(timeStacks(run, id, errorLevel))}</div>`)),
    ),
    appraisal && moneySections(run, shown, appraisal, errorLevel),
  ];
  const source = scenario.description ? [{ topic: 'Scenario', text: scenario.description }] : [];

  return page({
    title: run.scenario,
    byline: [team, date?.slice(0, 10)],
    answer: answer.sentence,
    reasons: [answer.caveat, comparison && splitSentence(run, comparison)],
    warnings: warningsOf(run),
    body: [findings, section('Assumptions', facts([...source, ...assumptionsOf({ ...scenario, designs })]))],
    footer: `Overtakt ${run.engineVersion} · seed ${run.seed} · ${formatCount(run.replications, 'replication')}.`,
  });
}
