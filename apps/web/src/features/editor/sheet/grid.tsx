import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Button, classNames } from '@/ui';
import { Cell } from './cell';
import type { SheetColumn } from './columns';
import styles from './sheet.module.css';

export interface Cursor {
  /** An index of all rows, not of those shown. */
  row: number;
  column: number;
}

interface GridProps<Row> {
  label: string;
  rows: readonly Row[];
  /** The indices of the rows to show. */
  shown: readonly number[];
  columns: readonly SheetColumn<Row>[];
  cursor: Cursor;
  /** Each new value takes the focus to the cursor. */
  focusRequest: number;
  readOnly: boolean;
  /** With no column, any fault of the row. */
  faultAt: (row: number, column?: string) => string | undefined;
  onCursor: (cursor: Cursor, takeFocus: boolean) => void;
  onCommit: (cursor: Cursor, text: string) => boolean;
  onPaste: (text: string) => boolean;
  onRemove: (row: number) => void;
}

const ROW_REM = 2;
const clamp = (value: number, count: number) => Math.max(0, Math.min(count - 1, value));

/** Only the rows in view are in the page, so its cost does not grow with their number. */
export function Grid<Row>({
  label,
  rows,
  shown,
  columns,
  cursor,
  focusRequest,
  readOnly,
  faultAt,
  ...events
}: GridProps<Row>) {
  const scroller = useRef<HTMLDivElement>(null);
  const cursorAt = Math.max(0, shown.indexOf(cursor.row));
  const rowHeight = ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const virtualizer = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    useFlushSync: false,
    // The cursor's row stays in the page, or scrolling would drop the focus and what was typed.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), cursorAt])].sort((a, b) => a - b),
  });

  const served = useRef(0);
  useEffect(() => {
    if (served.current === focusRequest) return;
    const input = scroller.current?.querySelectorAll<HTMLInputElement>('[aria-selected="true"] input')[
      cursor.column
    ];
    if (!input) return;
    served.current = focusRequest;
    input.focus({ preventScroll: true });
    input.select();
    input.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  const layout = {
    gridTemplateColumns: `3.5rem ${columns.map(({ width }) => `minmax(${width}rem, ${width}fr)`).join(' ')}${readOnly ? '' : ' 2.25rem'}`,
    height: `${ROW_REM}rem`,
  };
  const minWidth = `${columns.reduce((sum, { width }) => sum + width, readOnly ? 3.5 : 5.75)}rem`;

  return (
    <div ref={scroller} className={styles.scroller}>
      <div
        role="grid"
        aria-label={label}
        aria-rowcount={shown.length + 1}
        aria-readonly={readOnly}
        style={{ minWidth }}
      >
        <div role="row" aria-rowindex={1} className={styles.headings} style={layout}>
          <div role="columnheader" className={styles.numeric}>
            Row
          </div>
          {columns.map(({ key, heading, help, numeric }) => (
            <div
              key={key}
              role="columnheader"
              title={help}
              className={classNames('truncate', numeric && styles.numeric)}
            >
              {heading}
            </div>
          ))}
          {!readOnly && (
            <div role="columnheader">
              <span className="visually-hidden">Remove</span>
            </div>
          )}
        </div>
        <div role="rowgroup" className={styles.rows} style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index: place, start }) => {
            const index = shown[place] ?? -1;
            const row = rows[index];
            if (row === undefined) return null;
            return (
              <div
                key={index}
                role="row"
                aria-rowindex={place + 2}
                aria-selected={place === cursorAt}
                className={styles.row}
                style={{ ...layout, top: start }}
              >
                <div role="rowheader" className={classNames(styles.number, faultAt(index) && styles.atFault)}>
                  {index + 1}
                </div>
                {columns.map(({ key, heading, read, numeric, placeholder }, column) => (
                  <Cell
                    key={key}
                    {...{ numeric, placeholder, readOnly }}
                    label={`${heading}, row ${index + 1}`}
                    text={read(row)}
                    fault={faultAt(index, key)}
                    inCursorRow={place === cursorAt}
                    onCommit={(text) => events.onCommit({ row: index, column }, text)}
                    onFocus={() => events.onCursor({ row: index, column }, false)}
                    onMove={(down, right) =>
                      events.onCursor(
                        {
                          row: shown[clamp(place + down, shown.length)] ?? index,
                          column: clamp(column + right, columns.length),
                        },
                        true,
                      )
                    }
                    onPaste={events.onPaste}
                  />
                ))}
                {!readOnly && (
                  <div role="gridcell" className={styles.remove}>
                    <Button
                      variant="ghost"
                      size="small"
                      icon={<Trash2 />}
                      aria-label={`Remove row ${index + 1}`}
                      tabIndex={place === cursorAt ? 0 : -1}
                      onClick={() => events.onRemove(index)}
                    />
                  </div>
                )}
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
