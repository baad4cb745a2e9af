import type { ReactNode } from 'react';
import styles from './results.module.css';

/** Cards two abreast where there is room; one left over takes the whole row. */
export function ChartGrid({ children }: { children: ReactNode }) {
  return <div className={styles.grid}>{children}</div>;
}
