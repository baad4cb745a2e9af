import { createStore, del, get, set } from 'idb-keyval';
import { useEffect, useRef, useState } from 'react';
import type { Work } from './history';

// IndexedDB, because a real plant's scenario is too large for localStorage.
const store = () => createStore('overtakt', 'drafts');
let opened: ReturnType<typeof store> | undefined;
const drafts = () => (opened ??= store());

export const keyOf = (userId: string, scenarioId: string) => `${userId}/${scenarioId}`;

/** The unsaved work that this browser holds. Where storage is forbidden there is none. */
export const loadKeptWork = (key: string) => get<Work>(key, drafts()).catch(() => undefined);

export type Keeping = 'writing' | 'kept' | 'failed';

/** Mirrors unsaved work in the browser's storage; undefined means that there is none left. */
export function useKeptWork(key: string, work: Work | undefined): Keeping {
  const [outcome, setOutcome] = useState<{ work: Work; keeping: Keeping }>();
  const held = useRef(false);

  useEffect(() => {
    if (!work) {
      if (held.current) del(key, drafts()).catch(() => undefined);
      held.current = false;
      return;
    }
    held.current = true;
    const write = () => {
      set(key, work, drafts()).then(
        () => setOutcome({ work, keeping: 'kept' }),
        () => setOutcome({ work, keeping: 'failed' }),
      );
    };
    write();
    // Another tab on the same scenario shares the key: the tab in use has the last word.
    addEventListener('focus', write);
    return () => removeEventListener('focus', write);
  }, [key, work]);

  const keeping = !work ? 'kept' : outcome?.work === work ? outcome.keeping : 'writing';

  useEffect(() => {
    if (keeping === 'kept') return;
    const askFirst = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [keeping]);

  return keeping;
}
