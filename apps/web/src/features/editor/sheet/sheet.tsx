import { formatPath, type Fault, type Path } from '@overtakt/engine';
import { formatCount, formatNumber, tableOf, textField } from '@overtakt/report';
import { Download, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { saveCsv } from '@/charts';
import { Button, Card, classNames, describeFailure, Empty, TextField } from '@/ui';
import { indexWithin, useEditing } from '../draft/context';
import { factsAt } from '../draft/field-facts';
import { isWithin } from '../draft/paths';
import type { SheetColumn } from './columns';
import { Grid, type Cursor } from './grid';
import { paste, type Pasted } from './paste';
import styles from './sheet.module.css';

interface SheetProps<Row> {
  title: string;
  description?: string;
  /** What one row is, such as "task". */
  noun: string;
  /** Where the list is in the scenario, to find its faults. */
  path: Path;
  rows: readonly Row[];
  columns: readonly SheetColumn<Row>[];
  newRow: (index: number) => Row;
  /** May throw, with the reason, to refuse the change. */
  onChange: (rows: Row[]) => void;
  /** The cursor's row, if something outside follows or moves it. */
  chosen?: [number, (row: number) => void];
  /** Faults from elsewhere that belong in a cell here too. */
  relatedFaults?: readonly Fault[];
  actions?: ReactNode;
}

const ROWS_WITHOUT_SEARCH = 12;

function describePaste({ changed, added, ignored, skipped }: Pasted<unknown>, noun: string): string {
  return [
    `Pasted: ${formatCount(changed, noun)} changed, ${formatNumber(added)} added.`,
    ignored.length > 0 && `Left out, for want of such a column: ${ignored.join(', ')}.`,
    skipped.length > 0 && `Left out as a title or a total: ${skipped.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A list in the draft, edited like a spreadsheet. */
export function Sheet<Row>({
  title,
  description,
  noun,
  path,
  rows,
  columns,
  newRow,
  onChange,
  chosen,
  relatedFaults = [],
  actions,
}: SheetProps<Row>) {
  const { faults, readOnly, sought } = useEditing();
  const own = useState(0);
  const [cursorRow, setCursorRow] = chosen ?? own;
  const [column, setColumn] = useState(0);
  const [focusRequest, setFocusRequest] = useState(0);
  const [search, setSearch] = useState('');
  const [outcome, setOutcome] = useState<{ text: string; refused?: boolean }>();
  const cursor = { row: Math.min(cursorRow, rows.length - 1), column };

  const needle = search.trim().toLowerCase();
  // A row that an edit takes out of the search stays until the search changes, so that it does not vanish under the cursor.
  const shown = useMemo(() => {
    const matches = (row: Row) => columns.some(({ read }) => read(row).toLowerCase().includes(needle));
    return rows.flatMap((row, index) => (needle === '' || matches(row) ? index : []));
  }, [needle, rows.length, columns]);

  function moveTo({ row, column }: Cursor, takeFocus: boolean) {
    setCursorRow(row);
    setColumn(column);
    if (takeFocus) setFocusRequest((count) => count + 1);
    if (row !== cursor.row && !outcome?.refused) setOutcome(undefined);
  }

  const showFault = useEffectEvent((faultPath: string) => {
    const row = indexWithin(faultPath, path);
    if (row === undefined) return;
    setSearch('');
    moveTo(
      {
        row,
        column: Math.max(
          0,
          columns.findIndex(({ key }) => isWithin(faultPath, formatPath([...path, row, key]))),
        ),
      },
      true,
    );
  });
  useEffect(() => {
    if (sought) showFault(sought.path);
  }, [sought]);

  function attempt(change: () => string | undefined): boolean {
    try {
      const text = change();
      setOutcome(text ? { text } : undefined);
      return true;
    } catch (error) {
      setOutcome({ text: `${describeFailure(error)} Nothing was changed.`, refused: true });
      return false;
    }
  }

  function commit(at: Cursor, text: string) {
    return attempt(() => {
      onChange(
        rows.map((row, index) => (index === at.row ? (columns[at.column]?.write(row, text) ?? row) : row)),
      );
      return undefined;
    });
  }

  function takePaste(text: string): boolean {
    if (!/[\t\n\r]/.test(text.trim())) return false;
    attempt(() => {
      const rowsFromCursor = shown.slice(Math.max(0, shown.indexOf(cursor.row)));
      const pasted = paste(text, { rows, columns, rowsFromCursor, firstColumn: column, newRow });
      onChange(pasted.rows);
      return describePaste(pasted, noun);
    });
    return true;
  }

  function add() {
    onChange([...rows, newRow(rows.length)]);
    setSearch('');
    moveTo({ row: rows.length, column: 0 }, true);
  }

  const ownFaults = [...faults, ...relatedFaults].filter((fault) => isWithin(fault.path, formatPath(path)));
  function faultAt(row: number, key?: string) {
    if (ownFaults.length === 0) return undefined;
    const place = formatPath(key === undefined ? [...path, row] : [...path, row, key]);
    return ownFaults.find((fault) => isWithin(fault.path, place))?.message;
  }

  const described = columns.map((each) => ({ help: factsAt([...path, 0, each.key]).help, ...each }));
  const fault = faultAt(cursor.row, columns[column]?.key) ?? faultAt(cursor.row);
  const note = outcome?.refused ? outcome.text : (fault ?? outcome?.text ?? described[column]?.help);
  const asTable = () =>
    tableOf(
      { id: `${noun}s`, title },
      rows,
      columns.map(({ heading, read }) => textField(heading, read)),
    );
  const tools = (
    <>
      {(rows.length > ROWS_WITHOUT_SEARCH || search !== '') && (
        <TextField
          hideLabel
          type="search"
          label={`Find a ${noun}`}
          placeholder={`Find a ${noun}`}
          value={search}
          onChange={setSearch}
        />
      )}
      {!readOnly && actions}
      {!readOnly && (
        <Button icon={<Plus />} onClick={add}>
          Add {noun}
        </Button>
      )}
      <Button
        variant="ghost"
        icon={<Download />}
        aria-label={`Save the ${noun}s as CSV`}
        onClick={() => saveCsv(asTable())}
      />
    </>
  );

  return (
    <Card flush title={title} description={description} actions={tools}>
      {shown.length === 0 ? (
        <Empty title={rows.length === 0 ? `No ${noun}s` : `No ${noun} matches`}>
          {rows.length === 0 && !readOnly && 'Add one. A list from a spreadsheet can then be pasted over it.'}
        </Empty>
      ) : (
        <>
          <Grid
            columns={described}
            {...{ rows, shown, cursor, focusRequest, readOnly, faultAt }}
            label={title}
            onCursor={moveTo}
            onCommit={commit}
            onPaste={takePaste}
            onRemove={(row) => onChange(rows.toSpliced(row, 1))}
          />
          <div className={styles.status}>
            <span role="status" className={classNames((outcome?.refused ?? fault) && styles.atFault)}>
              {note}
            </span>
            <span>
              {shown.length < rows.length && `${formatNumber(shown.length)} of `}
              {formatCount(rows.length, noun)}
            </span>
          </div>
        </>
      )}
    </Card>
  );
}
