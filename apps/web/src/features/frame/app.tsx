'use client';

import { Suspense, useState, type ReactNode } from 'react';
import { Provider } from 'urql';
import { createClient } from '@/graphql/client';

export function App({ children }: { children: ReactNode }) {
  const [client] = useState(createClient);
  return (
    <Provider value={client}>
      <Suspense>{children}</Suspense>
    </Provider>
  );
}
