import type { Table } from '@overtakt/report';
import { Download, FileSpreadsheet, ImageDown, Table2 } from 'lucide-react';
import { createContext, use, useId, useRef, useState, type ReactNode } from 'react';
import { Button, Card, download, fileName, Menu, Notice, useAction } from '@/ui';
import styles from './charts.module.css';
import { DataTable, saveCsv } from './data-table';
import { Legend } from './legend';
import { pictureOf } from './picture';
import type { Series } from './series';

/** Where the figures come from. It is written under each saved picture, which travels without its page. */
export const ChartSource = createContext<string | undefined>(undefined);

interface ChartCardProps {
  title: string;
  description?: ReactNode;
  legend?: readonly Series[];
  /** The chart's figures. A function is called only when they are asked for. */
  table: Table | (() => Table);
  /** Controls beside the title; they are left out of the picture. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The frame of every chart: its title and legend, and its figures as a table, a CSV file or a picture. */
export function ChartCard({ title, description, legend, table, actions, children }: ChartCardProps) {
  const titleId = useId();
  const figure = useRef<HTMLDivElement>(null);
  const source = use(ChartSource);
  const [tabulated, setTabulated] = useState(false);
  const figures = () => (typeof table === 'function' ? table() : table);
  const savePicture = useAction(async () => {
    if (figure.current)
      download(fileName(title, 'png'), await pictureOf(figure.current, source), 'image/png');
  });

  return (
    <Card aria-labelledby={titleId} className={styles.card}>
      <div ref={figure} className={styles.figure}>
        <div className={styles.header}>
          <h2 id={titleId}>{title}</h2>
          <div className={`${styles.actions} no-print`} data-not-pictured>
            {actions}
            <Button
              variant="ghost"
              size="small"
              icon={<Table2 />}
              aria-label="Show the figures"
              aria-pressed={tabulated}
              onClick={() => setTabulated(!tabulated)}
            />
            <Menu
              variant="ghost"
              size="small"
              icon={<Download />}
              aria-label="Save"
              items={[
                { label: 'Save as image', icon: <ImageDown />, onSelect: savePicture.run },
                { label: 'Save as CSV', icon: <FileSpreadsheet />, onSelect: () => saveCsv(figures()) },
              ]}
            />
          </div>
        </div>
        {description && <p className="muted small">{description}</p>}
        {legend && legend.length > 0 && <Legend series={legend} />}
        <div className={styles.plot}>{children}</div>
      </div>
      {savePicture.failure && <Notice tone="danger">{savePicture.failure}</Notice>}
      {tabulated && (
        <div className={styles.figures}>
          <DataTable table={figures()} series={legend} />
        </div>
      )}
    </Card>
  );
}
