import { durationsIn } from '../table/duration-column.js';
import { IDENTIFIER_WORD } from '../table/header-words.js';
import type { Meaning } from '../table/headers.js';
import type { Column, Table } from '../table/table.js';
import { parseInstant, type Instant } from '../values/instant.js';
import { unitOfHeader, unitOfWord } from '../values/units.js';
import { anyWord, fold, yesOrNo } from '../values/words.js';

const UNPLANNED = anyWord(
  'unplanned unscheduled not_planned ungeplant* no_plan* no_program* non_plan* imprevu* 計画外 非计划 비계획',
);
const PLANNED = anyWord(
  'planned scheduled geplant* planificad* programad* planifie* pianificat* planejad* 計画 计划 계획',
);
const ROUTINE =
  anyWord(`break breaks lunch meal meeting training changeover change_over setup set_up cleaning preventive preventative
  shift_change *pause rusten ruesten umrust* schichtwechsel wartung reinigung descanso almuerzo colacion reunion limpieza
  cambio_de_formato cambio_de_turno preventivo nettoyage changement_de_serie pausa 休憩 休息 휴식`);
const DETAIL = anyWord('sub* detail* root* comment* note* group* categor* type class* level*');

/** Whether a cell such as "yes" or "Unplanned" marks its stop as planned. */
export function marksPlanned(text: string): boolean | undefined {
  const folded = fold(text);
  return UNPLANNED.test(folded) ? false : PLANNED.test(folded) || yesOrNo(text);
}

export const soundsPlanned = (cause: string) =>
  !UNPLANNED.test(fold(cause)) && (PLANNED.test(fold(cause)) || ROUTINE.test(fold(cause)));

const meaning = (table: Table, ...terms: Meaning['log'][]) =>
  table.free((column) => terms.includes(column.meaning.log));

function instantsIn(table: Table, column: Column): Instant[] {
  const cells = table.rows
    .slice(0, 50)
    .map((row) => row.cells[column.index])
    .filter((cell) => cell !== undefined && cell !== '');
  const instants = cells.flatMap((cell) => parseInstant(cell) ?? []);
  return instants.length * 2 >= cells.length ? instants : [];
}

function findCause(table: Table): void {
  const holdsWords = (column: Column) => table.sample(column).some((text) => /\p{L}{3}/u.test(text));
  const named = (term: Meaning['log']) => meaning(table, term);
  const unfilled = table.columns.filter((column) => !column.role && column.meaning.log === 'cause');
  let candidates =
    [named('cause'), named('category'), named('description'), unfilled].find(({ length }) => length > 0) ??
    [];
  // Of "Reason code", "Reason" and "Reason details", the middle one.
  const preferences = [
    holdsWords,
    (column: Column) => !IDENTIFIER_WORD.test(fold(column.header)),
    (column: Column) => !DETAIL.test(fold(column.header)),
  ];
  for (const preferred of preferences)
    if (candidates.some(preferred)) candidates = candidates.filter(preferred);
  if (!table.claim('cause', candidates)) table.refuseMissing('cause', 'the causes of the stops');
}

/** A start and an end may each be one column, or a date and a time of day. */
function findSpan(table: Table): void {
  const holdsInstants = (column: Column) => instantsIn(table, column).length > 0;
  const starts = meaning(table, 'start').filter(holdsInstants);
  // Beside a good start, a bad end is best refused at its cell.
  const namedEnds = meaning(table, 'end');
  const ends =
    namedEnds.some(holdsInstants) || meaning(table, 'duration').length > 0
      ? namedEnds.filter(holdsInstants)
      : namedEnds;
  const stops = meaning(table, 'stop').filter(holdsInstants);
  // "Stop" ends what "Start" began, and begins what "Restart" ends.
  const [from, to] = starts.length > 0 ? [starts, ends.length > 0 ? ends : stops] : [stops, ends];
  if (from.length + table.all('start').length === 0 || to.length + table.all('end').length === 0) return;
  for (const [role, candidates] of [
    ['start', from],
    ['end', to],
  ] as const) {
    const columns = table.claimAll(role, candidates);
    const dated = columns.filter((column) => instantsIn(table, column).some(({ day }) => day));
    if (dated.length > 1 || columns.length - dated.length > 1) table.refuseChoice(role, columns);
  }
}

function findDuration(table: Table): void {
  const hasSpan = table.all('start').length > 0 && table.all('end').length > 0;
  const holdsDurations = (column: Column) => durationsIn(table, column) !== 'none';
  const statesUnit = (column: Column) => unitOfHeader(column.header) !== undefined;
  // A "Time" of 08:15 is more likely when the stop happened than how long it took.
  const isNoClock = (column: Column) =>
    statesUnit(column) ||
    /down|stop|loss|lost|ausfall|still|stor|par|arret/.test(fold(column.header)) ||
    !table.sample(column).some((text) => text.includes(':'));
  const tiers = [
    meaning(table, 'duration').filter(holdsDurations),
    meaning(table, 'time', 'stop').filter((column) => holdsDurations(column) && isNoClock(column)),
    table.free((column) => !column.meaning.log && holdsDurations(column) && statesUnit(column)),
    hasSpan ? [] : table.columns.filter((column) => !column.role && column.meaning.log === 'duration'),
  ];
  const candidates = tiers.find(({ length }) => length > 0) ?? [];
  if (hasSpan && candidates.length > 1) return;
  if (!table.claim('duration', candidates) && !hasSpan)
    table.refuseMissing('duration', 'the durations of the stops, or their starts and ends');
}

/** Gives each column of a downtime log its role. */
export function findLogColumns(table: Table): void {
  const saysPlanned = (column: Column) =>
    table
      .sample(column)
      .every(
        (text) => (UNPLANNED.test(fold(text)) || PLANNED.test(fold(text))) && text.split(' ').length < 3,
      );
  const marks = [
    ...meaning(table, 'planned'),
    ...table.free((column) => column.meaning.log !== 'cause' && saysPlanned(column)),
  ];
  table.claim('planned', marks.slice(0, 1));
  findCause(table);
  findSpan(table);
  findDuration(table);
  table.claim(
    'unit',
    meaning(table, 'unit').filter((column) => table.sample(column).some((text) => unitOfWord(text))),
  );
  table.checkWidths();
}
