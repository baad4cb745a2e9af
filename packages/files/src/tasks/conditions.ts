import type { Task } from '@overtakt/engine';
import type { Row } from '../grid/cell.js';
import { quote } from '../refusal.js';
import { optionListReader } from '../table/option-lists.js';
import type { Column, Table } from '../table/table.js';
import { readingsOf } from '../values/number.js';
import { Spellings } from '../values/spellings.js';
import { fold, oneOf } from '../values/words.js';
import { meaning } from './columns.js';
import type { ProductDraft } from './draft.js';

export type Condition = Pick<Task, 'when' | 'unless'>;

const NEGATED = /^(?:[!¬~-] ?|(?:not|no|without|nicht|ohne|kein|sin|sans|senza|sem) )(.+)$/i;
const EVERY_CAR = oneOf('all all_cars always standard base alle immer serie todos tous toutes tutti');
const EITHER = / (?:or|oder|ou) /i;

/** Reads which cars a row applies to, and adds the options that it names to the product. */
export function conditionReader(table: Table, draft: ProductDraft): (row: Row) => Condition {
  const names = new Spellings(draft.options.values());
  const readers = [...table.all('options'), ...table.all('unless')].map((column) => ({
    column,
    read: optionListReader(table, column, names),
  }));
  return (row) => {
    const condition: Condition = {};
    for (const { column, read } of readers) {
      const shown = table.shown(row, column);
      if (EITHER.test(shown) && !shown.includes('"') && !names.find(shown)) {
        const reason = `${quote(shown)} asks for one option or another, and a row can only ask for all that it names. Give each option a row.`;
        table.refuse({ code: 'bad-value', reason }, row, column);
      }
      const isOneNegation = !/[,;|+"&]| and /.test(shown) && NEGATED.test(shown) && read(row).length > 0;
      for (const item of isOneNegation ? [{ text: shown, literal: false }] : read(row)) {
        const isPlain = item.literal || names.find(item.text) !== undefined;
        if (!isPlain && EVERY_CAR.test(fold(item.text))) continue;
        const negated =
          item.literal || draft.options.has(item.text) ? undefined : NEGATED.exec(item.text)?.[1];
        const id = names.idOf({ ...item, text: negated ?? item.text });
        if (!draft.options.has(id)) draft.options.set(id, { id });
        const list = (condition[
          (column.role === 'unless') === (negated === undefined) ? 'unless' : 'when'
        ] ??= []);
        if (!list.includes(id)) list.push(id);
      }
    }
    return condition;
  };
}

/** `0.3`, `30%`, or `30` in a column of percentages. */
export function takeRateReader(table: Table, column: Column | undefined): (row: Row) => number | undefined {
  if (!column) return () => undefined;
  const numberOf = (text: string) => {
    const { point, comma } = readingsOf(text.replace(/ ?%$/, ''));
    return text.includes(',') ? comma : point;
  };
  const inPercent = table
    .sample(column, Infinity)
    .some((text) => !text.endsWith('%') && (numberOf(text) ?? 0) > 1);
  return (row) => {
    const text = table.text(row, column);
    if (text === '' || text === '-') return undefined;
    const rate = (numberOf(text) ?? NaN) / (inPercent || text.endsWith('%') ? 100 : 1);
    if (rate <= 1) return rate;
    return table.refuse(
      { code: 'bad-value', reason: `${quote(text)} is not a take rate from 0 to 100%.` },
      row,
      column,
    );
  };
}

/** A table of options, with their names and take rates. */
export function readOptionTable(table: Table, draft: ProductDraft): void {
  const [id, name] = [...meaning(table, 'options', 'id'), ...meaning(table, 'name')];
  const takeRateOf = takeRateReader(table, meaning(table, 'take-rate')[0]);
  for (const row of table.rows) {
    const option = {
      id: table.text(row, id),
      name: table.text(row, name) || undefined,
      takeRate: takeRateOf(row),
    };
    if (option.id) draft.options.set(option.id, option);
  }
}
