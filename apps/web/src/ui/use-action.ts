import { useState } from 'react';
import { describeFailure } from './describe-failure';

export interface Action<Arguments extends unknown[]> {
  run: (...args: Arguments) => void;
  busy: boolean;
  /** Why the last try failed. */
  failure: string | undefined;
}

/** Something slow that a click starts, with the state that its button and its notice need. */
export function useAction<Arguments extends unknown[]>(
  act: (...args: Arguments) => Promise<unknown>,
): Action<Arguments> {
  const [state, setState] = useState<{ busy: boolean; failure?: string }>({ busy: false });
  function run(...args: Arguments) {
    setState({ busy: true });
    act(...args).then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, failure: describeFailure(error) }),
    );
  }
  return { run, busy: state.busy, failure: state.failure };
}
