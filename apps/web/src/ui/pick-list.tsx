import type { ReactNode } from 'react';
import { List } from './list';
import styles from './pick-list.module.css';

/** A list and, beside it or on a phone below it, its chosen item. */
export function MasterDetail({ children }: { children: ReactNode }) {
  return <div className={styles.masterDetail}>{children}</div>;
}

interface PickListProps {
  label: string;
  items: readonly { value: number; title: string; badge?: ReactNode; detail: ReactNode }[];
  value: number;
  onChange: (value: number) => void;
}

export function PickList({ label, items, value, onChange }: PickListProps) {
  return (
    <div className={styles.scroller}>
      <List label={label}>
        {items.map((item) => (
          <li key={item.value} className={styles.item}>
            <button type="button" aria-current={item.value === value} onClick={() => onChange(item.value)}>
              <b>{item.title}</b> {item.badge}
              <div className="muted small">{item.detail}</div>
            </button>
          </li>
        ))}
      </List>
    </div>
  );
}
