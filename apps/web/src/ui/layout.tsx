import Link from 'next/link';
import { useEffect, useId, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './layout.module.css';

type BoxProps = ComponentProps<'div'> & { gap?: 0 | 1 | 2 | 3 | 4 | 5 | 6 };

const spaced = (gap: number, style?: CSSProperties) => ({ gap: gap && `var(--space-${gap})`, ...style });

/** Children one above the other. */
export function Stack({ gap = 4, className, style, ...rest }: BoxProps) {
  return <div className={classNames(styles.stack, className)} style={spaced(gap, style)} {...rest} />;
}

/** Children side by side, wrapping when there is no room. */
export function Row({
  gap = 2,
  justify,
  align,
  className,
  style,
  ...rest
}: BoxProps & { justify?: 'space-between' | 'end'; align?: 'start' | 'end' | 'baseline' }) {
  const placed = { justifyContent: justify, alignItems: align, ...style };
  return <div className={classNames(styles.row, className)} style={spaced(gap, placed)} {...rest} />;
}

/** As many equal columns as fit, each at least `min` rem wide. */
export function Grid({ gap = 4, min = 24, className, style, ...rest }: BoxProps & { min?: number }) {
  const columns = { gridTemplateColumns: `repeat(auto-fit, minmax(min(${min}rem, 100%), 1fr))`, ...style };
  return <div className={classNames(styles.grid, className)} style={spaced(gap, columns)} {...rest} />;
}

interface CardProps extends Omit<ComponentProps<'section'>, 'title'> {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding around the children: for tables and lists. */
  flush?: boolean;
}

export function Card({ title, description, actions, flush, className, children, ...rest }: CardProps) {
  const titleId = useId();
  return (
    <section
      className={classNames(styles.card, className)}
      aria-labelledby={title ? titleId : undefined}
      {...rest}
    >
      {title && (
        <div className={styles.cardHeader}>
          <div className={styles.heading}>
            <h2 id={titleId}>{title}</h2>
            {description && <p className="muted small">{description}</p>}
          </div>
          {actions && <Row>{actions}</Row>}
        </div>
      )}
      <div className={flush ? styles.flush : styles.cardBody}>{children}</div>
    </section>
  );
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Overtakt`;
  }, [title]);
}

interface PageHeaderProps {
  title: string;
  /** The pages above this one. */
  crumbs?: { label: string; href: string }[];
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
}

/** The page's one `h1`. It names the browser's tab too. */
export function PageHeader({ title, crumbs, badges, description, actions }: PageHeaderProps) {
  useDocumentTitle(title);
  return (
    <div className={styles.pageHeader}>
      <div className={styles.heading}>
        {crumbs && (
          <nav aria-label="Breadcrumb" className={styles.crumbs}>
            {crumbs.map(({ label, href }) => (
              <Link key={href} href={href} className="truncate">
                {label}
              </Link>
            ))}
          </nav>
        )}
        <Row>
          <h1 title={title}>{title}</h1>
          {badges}
        </Row>
        {description && <div className="muted">{description}</div>}
      </div>
      {actions && <Row className="no-print">{actions}</Row>}
    </div>
  );
}

/** One figure with its name. */
export function Stat({ label, value, detail }: { label: ReactNode; value: ReactNode; detail?: ReactNode }) {
  return (
    <dl className={styles.stat}>
      <dt>{label}</dt>
      <dd className={styles.statValue}>{value}</dd>
      {detail && <dd>{detail}</dd>}
    </dl>
  );
}
