import { Info, TriangleAlert } from 'lucide-react';
import styles from './results.module.css';

/** What to know before quoting an answer, along the foot of its card. */
export function Caveats({
  caveats,
}: {
  caveats: readonly { title?: string; text: string; mild?: boolean }[];
}) {
  if (caveats.length === 0) return null;
  return (
    <ul className={styles.caveats} aria-label="Before you quote this">
      {caveats.map(({ title, text, mild }, index) => (
        <li key={index}>
          {mild ? <Info /> : <TriangleAlert color="var(--warning)" />}
          <p>
            {title && <strong>{title}. </strong>}
            {text}
          </p>
        </li>
      ))}
    </ul>
  );
}
