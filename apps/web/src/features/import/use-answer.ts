import { useEffect, useMemo, useState } from 'react';
import { useMutate } from '@/graphql';
import type { Upload } from './plan';
import { PreviewDocument, type Preview } from './queries';

export interface Answer<Value> {
  /** The last answer stays while the next is on its way, so that the page does not jump. */
  value?: Value;
  error?: unknown;
  pending: boolean;
  retry: () => void;
}

/** Asks again whenever `ask` changes, and ignores answers that come too late. */
export function useAnswer<Value>(ask: (() => Promise<Value>) | undefined): Answer<Value> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ ask?: typeof ask; attempt?: number; value?: Value; error?: unknown }>(
    {},
  );
  useEffect(() => {
    let isCurrent = true;
    const settle = (outcome: { value?: Value; error?: unknown }) =>
      isCurrent && setState({ ask, attempt, ...outcome });
    if (!ask) settle({});
    else
      ask().then(
        (value) => settle({ value }),
        (error: unknown) => settle({ error }),
      );
    return () => void (isCurrent = false);
  }, [ask, attempt]);
  const pending = ask !== undefined && (state.ask !== ask || state.attempt !== attempt);
  return {
    value: ask && state.value,
    error: pending ? undefined : state.error,
    pending,
    retry: () => setAttempt(attempt + 1),
  };
}

/** `file` as it is read. `tasks` is the table whose ids and options it may refer to. */
export function usePreview(file: Upload | undefined, tasks?: Upload): Answer<Preview | undefined> {
  const mutate = useMutate();
  const context = file && tasks;
  const ask = useMemo(() => {
    if (!file) return undefined;
    return async () =>
      (await mutate(PreviewDocument, { files: context ? [context, file] : [file] })).previewImport.at(-1);
  }, [mutate, file, context]);
  return useAnswer(ask);
}

export const isReadable = ({ value, pending }: Answer<Preview | undefined>) =>
  !pending && value !== undefined && !value.refusal;
