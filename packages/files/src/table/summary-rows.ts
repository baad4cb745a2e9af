import { isBlank, textOf, type Row } from '../grid/cell.js';
import { figure } from '../refusal.js';
import { anyWord, fold, oneOf } from '../values/words.js';
import type { DurationColumn } from './duration-column.js';
import type { Table } from './table.js';

const TOTAL = `total totals totale totales totaal totalt totaux subtotal sous_total sum summe zwischensumme gesamt* insgesamt suma
  somme somma soma summa razem celkem spolu osszesen toplam jumlah итого всего 合计 总计 小计 合計 総計 小計 合计 합계 총계 소계 รวม`;
const STATISTIC = `average avg mean median count maximum minimum mittelwert durchschnitt promedio moyenne 平均 평균`;
const FILLER = new RegExp(
  anyWord(`grand sub general overall all of the de du des time times duration downtime work content task tasks stops cars
    orders station zeit dauer tiempo temps tempo s sec seconds min minutes h hours`).source +
    '|(?:^| )\\d+(?: |$)',
);
const HAS_TOTAL = anyWord(`${TOTAL} ${STATISTIC}`);
const IS_TOTAL = oneOf(`${TOTAL} ${STATISTIC} 計 계`);
const SUM_WORD = anyWord(TOTAL);

export const CYCLE_TIME_LABEL =
  oneOf(`cycle_time* takt takt_time* tact_time* taktzeit* zykluszeit* tiempo_de_ciclo* temps_de_cycle*
  tempo_ciclo* tempo_de_ciclo* czas_cyklu* 节拍* サイクルタイム* タクトタイム* 사이클_타임*`);
export const STATIONS_LABEL = oneOf('stations number_of_stations stationen estaciones');

/** "Total" or "Grand total time", but not "Total loss of power". */
export function isTotalLabel(text: string): boolean {
  if (text.length > 40 || text.startsWith('"') || !/\p{L}|^[Σ∑]$/u.test(text)) return false;
  if (/^[Σ∑]$/.test(text)) return true;
  const words = fold(text)
    .split(' ')
    .filter((word) => !FILLER.test(word))
    .join(' ');
  return (
    IS_TOTAL.test(words) &&
    (!words.startsWith('gesamt') || /^gesamt(?:zeit|summe|dauer|ergebnis)?$/.test(words))
  );
}

export const mentionsTotal = (text: string) =>
  text.length <= 80 && !text.startsWith('"') && HAS_TOTAL.test(fold(text));

/** The row says that it adds up the others. */
export const claimsSum = (row: Row) =>
  row.cells.some((cell) => SUM_WORD.test(fold(textOf(cell).slice(0, 80))));

export const filledCells = (row: Row) => row.cells.filter((cell) => !isBlank(cell));

/** The index of the first of the few rows that an empty row parts from the end of the table. */
export function footerStart({ rows }: Table): number {
  let start = rows.length;
  for (let at = rows.length - 1; at > 0 && at >= rows.length - 10; at--) {
    if ((rows[at]?.number ?? 0) > (rows[at - 1]?.number ?? 0) + 1) start = at;
  }
  return start;
}

/** A total is often rounded, or adds up rounded values. */
export const agrees = (stated: number, sum: number) => Math.abs(stated - sum) <= Math.max(1e-6, 0.002 * sum);

/** Says that a row of totals is left out. The table's last must agree with the `sum` of the seconds read. */
export function noteTotal(table: Table, row: Row, durations: DurationColumn | undefined, sum: number): void {
  table.source.inform('A row of totals is left out.', table.place(row));
  const stated = row === table.rows.at(-1) && claimsSum(row) ? durations?.tryRead(row) : undefined;
  if (stated === undefined || agrees(stated, sum)) return;
  const message = `The total says ${figure(stated)} s, but the rows add up to ${figure(sum)} s.`;
  table.source.warn(message, table.place(row, durations?.column));
}
