import { useState, type KeyboardEvent } from 'react';
import { classNames } from '@/ui';
import styles from './sheet.module.css';

interface CellProps {
  label: string;
  text: string;
  placeholder?: string;
  numeric?: boolean;
  fault?: string;
  readOnly: boolean;
  /** Only the cursor's row is in the page's tab order. */
  inCursorRow: boolean;
  /** Returns whether the text was taken. */
  onCommit: (text: string) => boolean;
  onFocus: () => void;
  onMove: (rows: number, columns: number) => void;
  /** Returns whether the sheet took the paste; otherwise it is text for this cell. */
  onPaste: (text: string) => boolean;
}

const ROWS_A_PAGE = 10;
const ROW_STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Enter: 1,
  PageUp: -ROWS_A_PAGE,
  PageDown: ROWS_A_PAGE,
};

/** An input that hands its text over on Enter or on leaving; Escape takes the typing back. */
export function Cell({
  label,
  text,
  placeholder,
  numeric,
  fault,
  readOnly,
  inCursorRow,
  ...events
}: CellProps) {
  const [typed, setTyped] = useState<string>();

  function commit(): boolean {
    const taken = typed === undefined || typed === text || events.onCommit(typed);
    if (taken) setTyped(undefined);
    return taken;
  }

  function press(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') setTyped(undefined);
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const untouched = typed === undefined && selectionStart === 0 && selectionEnd === value.length;
    const left = event.key === 'ArrowLeft' && (untouched || selectionEnd === 0);
    const right = event.key === 'ArrowRight' && (untouched || selectionStart === value.length);
    const rows = ROW_STEPS[event.key] ?? 0;
    if ((rows === 0 && !left && !right) || event.shiftKey) return;
    event.preventDefault();
    const toTheEnd = event.ctrlKey || event.metaKey;
    if (commit())
      events.onMove(toTheEnd && rows !== 0 ? rows * Infinity : rows, Number(right) - Number(left));
  }

  return (
    <div role="gridcell" className={styles.cell}>
      <input
        aria-label={label}
        aria-invalid={fault ? true : undefined}
        title={fault}
        className={classNames(numeric && styles.numeric)}
        value={typed ?? text}
        placeholder={placeholder}
        readOnly={readOnly}
        tabIndex={inCursorRow ? 0 : -1}
        autoComplete="off"
        spellCheck={false}
        data-untouched={typed === undefined ? '' : undefined}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={events.onFocus}
        onKeyDown={press}
        onBlur={() => {
          commit();
          setTyped(undefined);
        }}
        onPaste={(event) => {
          if (readOnly || !events.onPaste(event.clipboardData.getData('text/plain'))) return;
          event.preventDefault();
          setTyped(undefined);
        }}
      />
    </div>
  );
}
