import { CircleAlert, CircleCheck, Inbox, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { classNames } from './class-names';
import { describeFailure } from './describe-failure';
import styles from './feedback.module.css';

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'danger';

export function Badge({
  tone = 'neutral',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}) {
  return (
    <span className={classNames(styles.badge, styles[tone], 'truncate')} title={title}>
      {children}
    </span>
  );
}

const NOTICE_ICONS = {
  neutral: Info,
  info: Info,
  good: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

export function Notice({
  tone = 'info',
  title,
  actions,
  children,
}: {
  tone?: Tone;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}) {
  const Icon = NOTICE_ICONS[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'status'} className={classNames(styles.notice, styles[tone])}>
      <div className={styles.noticeBody}>
        <Icon />
        <div className={styles.noticeText}>
          {title && <strong>{title}</strong>}
          {children && <div>{children}</div>}
        </div>
      </div>
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

/** `value` is a fraction. */
export function ProgressBar({ label, value }: { label: string; value: number }) {
  const percent = Math.round(100 * Math.min(1, Math.max(0, value || 0)));
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className={styles.progress}>
      <div style={{ width: `${percent}%` }} />
    </div>
  );
}

export function Loading({ label = 'Loading', rows = 3 }: { label?: string; rows?: number }) {
  return (
    <div role="status" aria-busy className={styles.loading}>
      <span className="visually-hidden">{label}</span>
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className={styles.pulse} />
      ))}
    </div>
  );
}

export function Empty({
  title,
  icon = <Inbox />,
  actions,
  children,
}: {
  title: string;
  icon?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}) {
  return (
    <div className={styles.empty}>
      <span className={styles.emptyIcon}>{icon}</span>
      <strong>{title}</strong>
      {children && <div className="muted">{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

export function Failed({
  title = 'This could not be loaded',
  error,
  onRetry,
}: {
  title?: string;
  error: unknown;
  onRetry?: () => void;
}) {
  return (
    <div role="alert">
      <Empty
        title={title}
        icon={<CircleAlert color="var(--danger)" />}
        actions={onRetry && <Button onClick={() => onRetry()}>Try again</Button>}
      >
        {describeFailure(error)}
      </Empty>
    </div>
  );
}
