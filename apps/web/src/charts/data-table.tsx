import { formatCell, formatHeading, formatNumber, tableToCsv, type Table as Data } from '@overtakt/report';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Card, download, fileName, Table } from '@/ui';
import styles from './charts.module.css';
import { Swatch } from './marks';
import type { Series } from './series';

export function saveCsv(table: Data): void {
  download(fileName(table.id, 'csv'), tableToCsv(table), 'text/csv;charset=utf-8');
}

interface DataTableProps {
  table: Data;
  /** A cell that names one of these gets its swatch. */
  series?: readonly Series[];
}

const ROWS_AT_A_TIME = 100;

export function DataTable({ table, series = [] }: DataTableProps) {
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const columns = table.columns.map((column, index) => ({
    header: formatHeading(column),
    align: column.numeric ? ('right' as const) : undefined,
    cell: (row: Data['rows'][number]) => {
      const text = formatCell(row[index] ?? null);
      if (column.numeric) return text;
      const named = series.find(({ label }) => label === text);
      return (
        <span className={styles.textCell} title={text}>
          {named && <Swatch series={named} />}
          <span>{text}</span>
        </span>
      );
    },
  }));
  return (
    <>
      <Table label={table.title} columns={columns} rows={table.rows.slice(0, shown)} />
      {table.rows.length > shown && (
        <div className={styles.more}>
          <span className="muted small">
            {formatNumber(shown)} of {formatNumber(table.rows.length)} rows. The CSV file has all of them.
          </span>
          <Button size="small" onClick={() => setShown(2 * shown)}>
            Show more
          </Button>
        </div>
      )}
    </>
  );
}

export function TableCard({ table, series, actions }: DataTableProps & { actions?: ReactNode }) {
  const save = (
    <Button
      size="small"
      variant="ghost"
      icon={<Download />}
      aria-label={`Save ${table.title} as CSV`}
      onClick={() => saveCsv(table)}
    >
      CSV
    </Button>
  );
  return (
    <Card
      flush
      title={table.title}
      description={table.note}
      actions={
        <>
          {actions}
          {save}
        </>
      }
    >
      <DataTable table={table} series={series} />
    </Card>
  );
}
