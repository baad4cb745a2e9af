import type { ReactNode } from 'react';
import styles from './list.module.css';

/** Rows with a line between them, for a flush card. */
export function List({ label, children }: { label: string; children: ReactNode }) {
  return (
    <ul aria-label={label} className={styles.list}>
      {children}
    </ul>
  );
}

/** Initials in a circle. The name itself is always beside it. */
export function Avatar({ name }: { name: string }) {
  const initials = name.match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu)?.slice(0, 2) ?? ['?'];
  return <span aria-hidden className={styles.avatar} data-initials={initials.join('').toUpperCase()} />;
}
