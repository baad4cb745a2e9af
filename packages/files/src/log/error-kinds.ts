import { GROUP_EFFECTS, type ErrorGroup, type ScenarioFile } from '@overtakt/engine';
import { counted, figure, quote, quoteAll } from '../refusal.js';
import type { Source } from '../source.js';
import { CAUSE_GROUPS, DEFAULT_GROUP } from '../cause-groups.js';
import type { ImportSettings } from '../types.js';
import { soundsPlanned } from './columns.js';
import { causeKey, type Stop } from './read-log.js';

export function groupByCause(stops: readonly Stop[]): Map<string, Stop[]> {
  const causes = new Map<string, Stop[]>();
  for (const stop of stops) {
    const earlier = causes.get(stop.cause);
    if (earlier) earlier.push(stop);
    else causes.set(stop.cause, [stop]);
  }
  return causes;
}

function checkSettings(
  source: Source,
  causes: string[],
  { groups = [], leaveOut = [], defaultGroup }: ImportSettings,
): void {
  const known = new Set(causes.map(causeKey));
  const unknown = [...groups.map(({ cause }) => cause), ...leaveOut].find(
    (cause) => !known.has(causeKey(cause)),
  );
  if (unknown !== undefined) {
    source.refuse({
      code: 'missing',
      reason: `The log has no cause ${quote(unknown)}. Its causes are ${quoteAll(causes)}.`,
    });
  }
  const wrong = [...groups.map(({ group }) => group), defaultGroup ?? DEFAULT_GROUP].find(
    (group) => !(group in GROUP_EFFECTS),
  );
  if (wrong !== undefined) {
    const reason = `There is no error group ${wrong}. The groups are ${Object.keys(GROUP_EFFECTS).join(', ')}.`;
    source.refuse({ code: 'bad-value', reason, setting: 'groups' });
  }
}

function describeGroup(group: ErrorGroup): string {
  const meaning = CAUSE_GROUPS.find((entry) => entry.group === (group === 9 ? 8 : group))?.meaning ?? '';
  return `group ${group} (${meaning.toLowerCase()})`;
}

/** An error kind for each cause, whose share is its number of stops. `bands` are those of the baseline. */
export function errorsOf(
  source: Source,
  stops: readonly Stop[],
  settings: ImportSettings,
  bands: number,
): NonNullable<ScenarioFile['errors']> {
  const { cars, groups = [], leaveOut = [], leaveOutPlanned, defaultGroup = DEFAULT_GROUP } = settings;
  if (cars === undefined) {
    const reason =
      'A downtime log gives a rate of errors only with the number of cars made while it was kept.';
    return source.refuse({
      code: 'missing',
      reason,
      setting: 'cars',
      flag: '--cars N, or --kind orders if this is an order list',
    });
  }
  checkSettings(source, [...new Set(stops.map(({ cause }) => cause))], settings);
  const leftOut = new Set(leaveOut.map(causeKey));
  const kept = stops.filter(
    ({ cause, planned }) =>
      !(leaveOutPlanned && planned) && !(leftOut.size > 0 && leftOut.has(causeKey(cause))),
  );
  if (kept.length === 0)
    source.refuse({ code: 'missing', reason: 'Every stop of the log is left out.', setting: 'leaveOut' });

  const groupOf = new Map(groups.map(({ cause, group }) => [causeKey(cause), group]));
  const kinds = Array.from(groupByCause(kept), ([name, ofCause]) => ({
    name,
    group: groupOf.get(causeKey(name)) ?? defaultGroup,
    share: ofCause.length,
    duration: { distribution: 'empirical' as const, values: ofCause.map(({ seconds }) => seconds) },
  }));

  const minutes = kept.reduce((sum, { seconds }) => sum + seconds, 0) / 60;
  const rate = Number((kept.length / cars).toPrecision(3));
  source.inform(
    `${counted(kept.length, 'stop')} of ${counted(kinds.length, 'cause')}, ${figure(minutes)} min in all. Over ${counted(cars, 'car')} that is ${rate} errors a car.`,
  );
  if (bands > 1) source.inform(`The errors are spread evenly over the ${bands} bands of the first design.`);
  if (kept.length < stops.length)
    source.inform(`Left out as planned: ${counted(stops.length - kept.length, 'stop')}.`);
  const ungrouped = kinds.map(({ name }) => name).filter((name) => !groupOf.has(causeKey(name)));
  if (ungrouped.length > 0) {
    source.warn(
      `By default, these causes are in ${describeGroup(defaultGroup)}: ${quoteAll(ungrouped)}. The group decides what an error costs a flexible band.`,
    );
  }
  const planned = kinds
    .map(({ name }) => name)
    .filter((name) => soundsPlanned(name) && !groupOf.has(causeKey(name)));
  if (planned.length > 0)
    source.warn(
      `These causes sound planned, and count as errors unless you leave them out: ${quoteAll(planned)}.`,
    );
  const marked = kept.filter((stop) => stop.planned).length;
  if (marked > 0)
    source.warn(
      `The log marks ${counted(marked, 'stop')} as planned. They count as errors unless you leave them out.`,
    );
  return { perCar: kept.length / cars / bands, kinds };
}
