import type { Fault, ScenarioFile } from '@overtakt/engine';
import { useEffect, useRef, useState } from 'react';
import { useDebounced } from '@/ui';

const NO_FAULTS: readonly Fault[] = [];

/**
 * What is wrong with an unsaved draft, a moment after typing stops. The check runs on a thread of its own, since it
 * takes too long for a keystroke on a real plant. The server's faults, given to the setter, hold until the next check.
 */
export function useFaults(
  draft: ScenarioFile | undefined,
): [readonly Fault[], (faults: readonly Fault[]) => void] {
  const [faults, setFaults] = useState(NO_FAULTS);
  const settled = useDebounced(draft);
  const worker = useRef<Worker>(undefined);

  useEffect(() => {
    if (!settled) {
      setFaults(NO_FAULTS);
      return;
    }
    if (!worker.current) {
      worker.current = new Worker(new URL('./check.worker.ts', import.meta.url), { type: 'module' });
      worker.current.addEventListener('message', ({ data }: MessageEvent<Fault[]>) => setFaults(data));
    }
    worker.current.postMessage(settled);
  }, [settled]);

  useEffect(
    () => () => {
      worker.current?.terminate();
      worker.current = undefined;
    },
    [],
  );

  return [draft ? faults : NO_FAULTS, setFaults];
}
