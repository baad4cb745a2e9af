import { isBlank, literalOf, textOf, type Cell, type Row, type Sheet } from '../grid/cell.js';
import { columnLetter, quote, quoteAll } from '../refusal.js';
import type { Objection, Place, Source } from '../source.js';
import type { ColumnPreview, ColumnRole } from '../types.js';
import { fold } from '../values/words.js';
import { meaningOf, type Meaning, type TableKind } from './headers.js';

export interface Column {
  /** From 0. */
  index: number;
  header: string;
  meaning: Meaning;
  isEmpty: boolean;
  role?: ColumnRole | 'unused';
}

export interface TableLayout {
  sheet: Sheet;
  kind?: TableKind;
  /** 0 without a header. */
  headerRow: number;
  headers: string[];
  /** Titles and notes above the header. */
  preamble: Row[];
  rows: Row[];
}

const LIST_ROLES = ['predecessors', 'successors', 'options'];
const SPREADSHEET_ERROR = /^#(?:REF!|N\/A|NV|VALUE!|WERT!|BEZUG!|DIV\/0!|NAME\?|NUM!|NULL!|¡\p{Lu}+!)$/u;

export const labelOf = ({ header, index }: Column) =>
  header ? quote(header) : `column ${columnLetter(index)}`;

/** Rows under a header, and the role that each column has been given. */
export class Table {
  readonly columns: Column[];
  readonly rows: Row[];

  constructor(
    readonly source: Source,
    readonly layout: TableLayout,
  ) {
    this.rows = layout.rows;
    const filled: boolean[] = [];
    for (const { cells } of this.rows) cells.forEach((cell, index) => (filled[index] ||= !isBlank(cell)));
    const width = Math.max(layout.headers.findLastIndex(Boolean), filled.lastIndexOf(true)) + 1;
    this.columns = Array.from({ length: width }, (_, index) => {
      const header = layout.headers[index] ?? '';
      return { index, header, meaning: meaningOf(header), isEmpty: !filled[index] };
    });
  }

  /** Gives the columns that the user named their roles. */
  applyMapping(roles: readonly ColumnRole[]): void {
    for (const { column, role } of this.source.options.columns ?? []) {
      if (role !== 'unused' && !roles.includes(role)) {
        const reason = `No column of this kind of file can be ${quote(role)}. The roles are ${roles.join(', ')} and unused.`;
        this.refuse({ code: 'bad-value', reason, setting: 'columns' });
      }
      this.#lookUp(column).role = role;
    }
  }

  all(role: ColumnRole): Column[] {
    return this.columns.filter((column) => column.role === role);
  }

  one(role: ColumnRole): Column | undefined {
    const columns = this.all(role);
    return columns.length > 1 ? this.refuseChoice(role, columns) : columns[0];
  }

  /** Columns with values and still without a role. */
  free(fits: (column: Column) => boolean = () => true): Column[] {
    return this.columns.filter((column) => !column.role && !column.isEmpty && fits(column));
  }

  /** The column that has this role, else the only candidate, which gets it. */
  claim(role: ColumnRole, candidates: readonly Column[]): Column | undefined {
    if (this.all(role).length === 0) for (const column of candidates) column.role = role;
    return this.one(role);
  }

  /** The same for a role that several columns can share. */
  claimAll(role: ColumnRole, candidates: readonly Column[]): Column[] {
    if (this.all(role).length === 0) for (const column of candidates) column.role = role;
    return this.all(role);
  }

  /** The cell as it is shown. */
  shown(row: Row, column: Column | undefined): string {
    return column ? textOf(row.cells[column.index]) : '';
  }

  /** The cell's value, which must not be a spreadsheet's error. */
  cell(row: Row, column: Column): Cell {
    const cell = row.cells[column.index];
    const isBroken =
      typeof cell === 'string'
        ? SPREADSHEET_ERROR.test(cell)
        : typeof cell === 'object' && cell.type === 'broken';
    if (!isBroken) return cell;
    const shown = textOf(cell);
    const problem = shown.startsWith('=')
      ? 'is a formula that was saved without its result. Open the workbook in a spreadsheet and save it again.'
      : 'is a spreadsheet error, not a value.';
    return this.refuse({ code: 'bad-value', reason: `${quote(shown)} ${problem}` }, row, column);
  }

  text(row: Row, column: Column | undefined): string {
    const text = column ? textOf(this.cell(row, column)) : '';
    return literalOf(text) ?? text;
  }

  /** The first values of a column, to judge what it holds. */
  sample(column: Column, count = 200): string[] {
    const texts: string[] = [];
    for (const row of this.rows) {
      const text = this.shown(row, column);
      if (text !== '' && texts.push(text) === count) break;
    }
    return texts;
  }

  place(row?: Row, column?: Column): Place {
    return { sheet: this.layout.sheet.name, row: row?.number, column: column && column.index + 1 };
  }

  refuse(objection: Objection, row?: Row, column?: Column): never {
    return this.source.refuse(objection, this.place(row, column));
  }

  refuseChoice(role: ColumnRole, columns: readonly Column[]): never {
    for (const column of columns) column.role = undefined;
    const named = columns.slice(0, 6);
    const choices = named.map((column) =>
      column.header ? `${labelOf(column)} (column ${columnLetter(column.index)})` : labelOf(column),
    );
    const reason = `It is ambiguous which column holds the ${role}: ${choices.join(' or ')}.`;
    const flag = named.map(({ index }) => `--column ${role}=${columnLetter(index)}`).join(' or ');
    return this.source.refuse({ code: 'ambiguous', reason, setting: 'columns', flag }, this.#headerPlace());
  }

  refuseMissing(role: ColumnRole, what: string): never {
    const headers = this.columns.map(({ header }) => header).filter(Boolean);
    if (this.columns.length === 1 && role === 'duration') {
      const reason =
        'The file has only one column, and a table needs its columns side by side, under a header. If they are, name what parts them.';
      this.refuse({ code: 'unreadable', reason, setting: 'delimiter', flag: '--delimiter SIGN' });
    }
    const reason =
      headers.length > 0
        ? `No column holds ${what}. The headers are ${quoteAll(headers)}.`
        : `The table has no header row, so it is not known which column holds ${what}.`;
    const flag = `--column ${role}=COLUMN, or --columns to name them all in order`;
    return this.source.refuse({ code: 'missing', reason, setting: 'columns', flag }, this.#headerPlace());
  }

  /**
   * In a text file, a separator inside an unquoted value moves the cells after it out from under their headers.
   * That does no harm only if the value is a list in the last column.
   */
  checkWidths(): void {
    const {
      headers,
      sheet: { delimiter },
    } = this.layout;
    const last = this.columns.findLast(({ header }) => header !== '');
    if (!delimiter || !last) return;
    const beyond = this.columns.filter(({ index, isEmpty }) => index > last.index && !isEmpty);
    if (beyond.length === 0 || beyond.some(({ role }) => role)) return;
    const isRemark = (text: string) => (last.role === 'options' ? / .* / : /\p{L} \p{L}{2}/u).test(text);
    const holdsItems = (column: Column) => !this.sample(column).some(isRemark);
    if (LIST_ROLES.includes(last.role ?? '') && beyond.every(holdsItems)) {
      for (const column of beyond) column.role = last.role;
      const first = this.rows.find((row) => this.shown(row, beyond[0]) !== '');
      this.source.warn(
        `Cells past the last header are read as more of ${labelOf(last)}.`,
        this.place(first, beyond[0]),
      );
      return;
    }
    const named = headers.length;
    const row = this.rows.find(({ cells }) => !cells.slice(named).every(isBlank));
    if (!row) return;
    const reason = `The row has ${row.cells.length} cells, but the header has ${named}. Put values with a ${quote(delimiter)} in double quotes.`;
    this.refuse(
      {
        code: 'ambiguous',
        reason,
        setting: 'columns',
        flag: `--column unused=${columnLetter(named)} if the further cells mean nothing`,
      },
      row,
    );
  }

  /** Says which columns were used, and as what. */
  reportColumns(): void {
    const used = this.columns.flatMap((column) =>
      column.role && column.role !== 'unused' && column.role !== 'option'
        ? [`${column.role} from ${labelOf(column)}`]
        : [],
    );
    const unused = this.columns.filter(({ role, isEmpty }) => !isEmpty && (!role || role === 'unused'));
    const { name } = this.layout.sheet;
    const where = name === undefined ? '' : ` of sheet ${quote(name)}`;
    if (used.length > 0) this.source.inform(`Columns${where}: ${used.slice(0, 20).join(', ')}.`);
    if (unused.length > 0)
      this.source.inform(`Columns${where} not used: ${unused.slice(0, 20).map(labelOf).join(', ')}.`);
  }

  previewColumns(): ColumnPreview[] {
    return this.columns
      .filter(({ header, isEmpty }) => header || !isEmpty)
      .map((column) => ({
        letter: columnLetter(column.index),
        header: column.header.slice(0, 200),
        role: column.role === 'unused' ? undefined : column.role,
        samples: this.rows.slice(0, 4).map((row) => this.shown(row, column).slice(0, 200)),
      }));
  }

  #headerPlace(): Place {
    return { sheet: this.layout.sheet.name, row: this.layout.headerRow || undefined };
  }

  /** `#3` and `#C` are always the third column; otherwise a header goes before a letter or a number. */
  #lookUp(reference: string): Column {
    const position = reference.replace(/^#/, '').toUpperCase();
    const byPosition = this.columns.find(
      ({ index }) => columnLetter(index) === position || String(index + 1) === position,
    );
    const found =
      (reference.startsWith('#') ? byPosition : undefined) ??
      this.columns.find(({ header }) => header === reference) ??
      this.columns.find(({ header }) => header !== '' && fold(header) === fold(reference)) ??
      byPosition;
    if (found) return found;
    const known = this.columns.slice(0, 20).map(labelOf).join(', ');
    return this.refuse({
      code: 'missing',
      reason: `There is no column ${quote(reference)}. The table has ${known}.`,
      setting: 'columns',
    });
  }
}
