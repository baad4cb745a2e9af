import styles from './charts.module.css';
import { useHighlight } from './highlight';
import { Swatch } from './marks';
import type { Series } from './series';

export function Legend({ series }: { series: readonly Series[] }) {
  const highlight = useHighlight();
  return (
    <ul className={styles.legend} aria-label="Legend">
      {series.map((entry) => {
        const pinned = highlight?.pinned === entry.id;
        const content = (
          <>
            <Swatch series={entry} />
            <span>{entry.label}</span>
          </>
        );
        return (
          <li key={entry.id} title={entry.label}>
            {highlight ? (
              <button
                type="button"
                aria-pressed={pinned}
                onClick={() => highlight.pin(pinned ? null : entry.id)}
                onMouseEnter={() => highlight.hover(entry.id)}
                onMouseLeave={() => highlight.hover(null)}
              >
                {content}
              </button>
            ) : (
              <div>{content}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
