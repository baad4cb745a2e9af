import type { Constraint } from '@overtakt/engine';
import { readLog, type Stop } from './log/read-log.js';
import { openFile } from './open-file.js';
import { readOrders, type Orders } from './orders/read-orders.js';
import { quoteAll } from './refusal.js';
import { Source } from './source.js';
import { chooseTable, guessKind, listTables } from './table/choose-table.js';
import type { Table } from './table/table.js';
import { arcsBeside, readArcs } from './tasks/arcs.js';
import { readOptionTable } from './tasks/conditions.js';
import { ProductDraft } from './tasks/draft.js';
import { readTaskTable } from './tasks/task-table.js';
import { COLUMN_ROLES, type FileKind, type ImportFile, type ImportSettings, type Unit } from './types.js';

/** What has been read of one file. After a refusal it holds as much as came before. */
export interface FileReading {
  source: Source;
  kind?: FileKind;
  sheets: string[];
  table?: Table;
  /** The constraints that an arcs file added. */
  arcs?: Constraint[];
  stops?: Stop[];
  orders?: Orders;
}

const KIND_NAMES = { tasks: 'task table', arcs: 'table of arcs', log: 'downtime log', orders: 'order list' };

/** Reads files one after another. Later ones can refer to the tasks and options of earlier ones. */
export class Reader {
  readonly readings: FileReading[] = [];
  /** The product, if a file gave tasks or arcs. */
  draft: ProductDraft | undefined;
  #unit: Unit = 's';

  constructor(private readonly settings: ImportSettings) {}

  async read(file: ImportFile): Promise<void> {
    const source = new Source(file.name, file.options);
    const reading: FileReading = { source, kind: file.kind, sheets: [] };
    this.readings.push(reading);
    const content = await openFile(source, file.bytes);
    if ('readInstance' in content) {
      if (file.kind && file.kind !== 'tasks') {
        source.refuse({
          code: 'unreadable',
          reason: `This is a balancing instance, not a ${KIND_NAMES[file.kind]}.`,
          setting: 'kind',
        });
      }
      this.#claimKind(reading, 'tasks');
      this.draft = new ProductDraft();
      content.readInstance(this.draft);
      return;
    }

    reading.sheets = content.sheets.flatMap(({ name }) => name ?? []);
    const { offered, all } = listTables(source, content.sheets);
    const hasTasks = this.draft !== undefined || this.settings.into !== undefined;
    const wantsLog = this.settings.cars !== undefined && !this.readings.some(({ stops }) => stops);
    const kind = this.#claimKind(reading, file.kind ?? guessKind(source, offered, { hasTasks, wantsLog }));
    const table = (reading.table = chooseTable(source, offered, kind));
    table.applyMapping(COLUMN_ROLES[kind]);

    const used = [table];
    if (kind === 'tasks') used.push(...this.#readProduct(table, all));
    else if (kind === 'arcs') reading.arcs = this.#readArcsFile(table);
    else if (kind === 'log') reading.stops = readLog(table);
    else
      reading.orders = readOrders(
        table,
        this.draft?.options.values() ?? this.settings.into?.product.options ?? [],
      );

    const passed = content.sheets.filter(
      (sheet) => sheet.rows.length > 0 && !used.some(({ layout }) => layout.sheet === sheet),
    );
    if (passed.length > 0)
      source.inform(`Sheets not read: ${quoteAll(passed.map(({ name = '' }) => name))}.`);
    for (const { layout } of all.filter(
      (other) => !used.includes(other) && other.layout.sheet === table.layout.sheet,
    )) {
      source.warn('A further table is not read.', { sheet: layout.sheet.name, row: layout.headerRow });
    }
  }

  #claimKind(reading: FileReading, kind: FileKind): FileKind {
    const earlier = this.readings.find((other) => other !== reading && other.kind === kind);
    reading.kind = kind;
    if (!earlier || kind === 'arcs') return kind;
    const reason = `This is a second ${KIND_NAMES[kind]}, after ${earlier.source.name ?? ''}. Put their rows in one file.`;
    return reading.source.refuse({ code: 'inconsistent', reason });
  }

  /** Returns the other tables that it read. */
  #readProduct(table: Table, all: readonly Table[]): Table[] {
    const draft = (this.draft = new ProductDraft());
    const companions = (kind: string) => {
      const ofKind = all.filter((other) => other !== table && other.layout.kind === kind);
      const near = ofKind.filter(({ layout }) => layout.sheet === table.layout.sheet);
      // Arcs on the sheet of other tasks belong to those.
      const isTaken = ({ layout }: Table) =>
        all.some((other) => other.layout.sheet === layout.sheet && other.layout.kind === 'tasks');
      return near.length > 0 ? near : ofKind.filter((other) => !isTaken(other));
    };
    const [options, arcs] = [companions('options'), companions('arcs')];
    for (const other of options) readOptionTable(other, draft);
    this.#unit = readTaskTable(table, draft);

    const beside = arcsBeside(table, draft);
    if (beside) readArcs(beside, draft, this.#unit);
    for (const other of arcs) readArcs(other, draft, this.#unit);
    return [...options, ...arcs];
  }

  #readArcsFile(table: Table): Constraint[] {
    const { into } = this.settings;
    const reason = 'These arcs need their tasks: give the task table first.';
    const draft = (this.draft ??= into
      ? ProductDraft.of(into.product, table.source)
      : table.refuse({ code: 'missing', reason }));
    const before = draft.constraints.length;
    readArcs(table, draft, this.#unit);
    return draft.constraints.slice(before);
  }
}
