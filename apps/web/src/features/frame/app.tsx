'use client';

import { usePathname } from 'next/navigation';
import { Suspense, useState, type ReactNode } from 'react';
import { Provider } from 'urql';
import { RequireSession } from '@/features/auth/require-session';
import { useConnectionLost } from '@/graphql';
import { createClient } from '@/graphql/client';
import { Notice } from '@/ui';
import styles from './frame.module.css';
import { TopBar } from './top-bar';

const OPEN_PAGES = ['/sign-in', '/invite'];

function Frame({ children }: { children: ReactNode }) {
  const connectionLost = useConnectionLost();
  return (
    <>
      <a href="#content" className={styles.skip}>
        Skip to the content
      </a>
      <TopBar />
      <main id="content" className={styles.main}>
        {connectionLost && (
          <div className={styles.connection}>
            <Notice tone="warning">The connection is lost. Live updates go on as soon as it is back.</Notice>
          </div>
        )}
        <Suspense>{children}</Suspense>
      </main>
    </>
  );
}

export function App({ children }: { children: ReactNode }) {
  const [client] = useState(createClient);
  const open = OPEN_PAGES.includes(usePathname());
  return (
    <Provider value={client}>
      {open ? (
        <Suspense>{children}</Suspense>
      ) : (
        <RequireSession>
          <Frame>{children}</Frame>
        </RequireSession>
      )}
    </Provider>
  );
}
