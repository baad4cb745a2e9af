import type { ReactNode } from 'react';
import { Logo } from '@/features/frame/logo';
import { Stack, useDocumentTitle } from '@/ui';
import styles from './doorway.module.css';

/** The frame of the pages that come before the dashboard. */
export function Doorway({
  title,
  description,
  children,
}: {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}) {
  useDocumentTitle(title);
  return (
    <main className={styles.doorway}>
      <Logo />
      <Stack className={styles.panel}>
        <Stack gap={1}>
          <h1>{title}</h1>
          {description && <p className="muted">{description}</p>}
        </Stack>
        {children}
      </Stack>
      <p className="muted small">Compare conventional and flexible assembly lines, task by task.</p>
    </main>
  );
}
