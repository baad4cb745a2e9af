import type { ReactNode } from 'react';
import { Notice } from './feedback';
import { Stack } from './layout';
import type { Action } from './use-action';

/** Fields one above the other. Enter runs the action, and its failure shows below them. */
export function Form({ action, children }: { action: Action<[]>; children: ReactNode }) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!action.busy) action.run();
      }}
    >
      <Stack>
        {children}
        {action.failure && <Notice tone="danger">{action.failure}</Notice>}
      </Stack>
    </form>
  );
}
