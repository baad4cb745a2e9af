import type { RunResult } from '@overtakt/engine';
import {
  completionUnit,
  formatCount,
  formatEstimate,
  formatMean,
  formatValue,
  UNITS,
} from '@overtakt/report';
import type { ReactNode } from 'react';
import { Swatch } from '@/charts';
import { Card } from '@/ui';
import styles from './results.module.css';
import type { SubjectAtLevel } from './subjects';

interface VerdictProps {
  headline: string;
  sentence: string;
  /** The designs that the sentence is about. */
  featured: readonly SubjectAtLevel[];
  baseline: string | undefined;
  runs: readonly RunResult[];
  picker: ReactNode;
  caveats: ReactNode;
  children?: ReactNode;
}

const LONG_HEADLINE = 60;

/** The card that a page of results opens with. */
export function Verdict({
  headline,
  sentence,
  featured,
  baseline,
  runs,
  picker,
  caveats,
  children,
}: VerdictProps) {
  return (
    <Card aria-label="The answer" flush>
      <div className={styles.answer}>
        <div className={styles.verdict}>
          <h2 className={headline.length > LONG_HEADLINE ? styles.long : undefined}>{headline}</h2>
          <p className={styles.sentence}>{sentence}</p>
          {children}
          <div className={styles.levels}>{picker}</div>
        </div>
        <ul className={styles.designs}>
          {featured.map((subject) => {
            const { id, label, facts, cell } = subject;
            return (
              <li key={id}>
                <div className={styles.designName}>
                  <Swatch series={subject} />
                  <span className="truncate" title={label}>
                    {label}
                  </span>
                  {id === baseline && featured.length > 1 && <span className={styles.role}>baseline</span>}
                </div>
                <div className={styles.rate}>{formatEstimate(cell.throughput, UNITS.carsAnHour)}</div>
                <div className="muted small">
                  {cell.steadyThroughput && (
                    <div>{formatEstimate(cell.steadyThroughput, UNITS.carsAnHour)} after the warm-up</div>
                  )}
                  {formatMean(cell.completion, completionUnit(...runs))} ·{' '}
                  {formatCount(facts.agents, 'agent')} · {formatValue(facts.area, UNITS.squareMetres)}
                </div>
              </li>
            );
          })}
        </ul>
      </div>
      {caveats}
    </Card>
  );
}
