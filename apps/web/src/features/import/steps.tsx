import { ArrowLeft, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Row } from '@/ui';
import styles from './import.module.css';

export interface Step<Id> {
  id: Id;
  title: string;
  detail: string;
  isDone: boolean;
  isOpen: boolean;
}

export function Steps<Id extends string>({
  steps,
  current,
  onChange,
}: {
  steps: readonly Step<Id>[];
  current: Id;
  onChange: (id: Id) => void;
}) {
  return (
    <ol className={styles.steps} aria-label="Steps">
      {steps.map(({ id, title, detail, isDone, isOpen }, index) => (
        <li key={id}>
          <button
            type="button"
            disabled={!isOpen}
            aria-current={id === current ? 'step' : undefined}
            onClick={() => onChange(id)}
          >
            <span className={isDone ? styles.done : styles.number}>
              {isDone ? <Check role="img" aria-label="Done" /> : index + 1}
            </span>
            <strong>{title}</strong>
            <span className="muted small truncate">{detail}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** Stays in view, since a preview can be long. */
export function StepFooter({
  onBack,
  hint,
  children,
}: {
  onBack?: () => void;
  hint?: string;
  children: ReactNode;
}) {
  return (
    <div className={styles.footer}>
      {onBack && (
        <Button icon={<ArrowLeft />} onClick={onBack}>
          Back
        </Button>
      )}
      <p className="muted small" role="status">
        {hint}
      </p>
      <Row>{children}</Row>
    </div>
  );
}
