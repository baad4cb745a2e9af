import type { ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './table.module.css';

export interface Column<Item> {
  header: string;
  /** Keep the header for screen readers only, as over a column of buttons. */
  hideHeader?: boolean;
  cell: (item: Item, index: number) => ReactNode;
  /** Numbers go to the right. */
  align?: 'right';
  width?: string;
}

interface TableProps<Item> {
  /** The table's name, for screen readers. */
  label: string;
  columns: readonly (Column<Item> | false)[];
  rows: readonly Item[];
  rowKey?: (item: Item, index: number) => string | number;
  highlight?: (item: Item) => boolean;
}

/** A table that scrolls sideways where it does not fit. */
export function Table<Item>({
  label,
  columns,
  rows,
  rowKey = (_, index) => index,
  highlight,
}: TableProps<Item>) {
  const shown = columns.filter((column) => column !== false);
  return (
    <div className={styles.scroller} tabIndex={0} role="group" aria-label={label}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {shown.map(({ header, hideHeader, align, width }, column) => (
              <th key={column} scope="col" style={{ textAlign: align, width, minWidth: width }}>
                <span className={classNames(hideHeader && 'visually-hidden')}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((item, index) => (
            <tr key={rowKey(item, index)} className={classNames(highlight?.(item) && styles.highlight)}>
              {shown.map(({ cell, align }, column) => (
                <td key={column} className={classNames(align && styles.right)}>
                  {cell(item, index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
