import type { ReactNode } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Notice } from './feedback';
import { Stack } from './layout';
import { useAction } from './use-action';

interface FormDialogProps {
  title: string;
  description?: ReactNode;
  /** The label of the button that does it. */
  action: string;
  danger?: boolean;
  disabled?: boolean;
  wide?: boolean;
  /** The dialog closes when this resolves, and shows the reason when it rejects. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** A dialog that asks before it does one thing. */
export function FormDialog({
  action,
  danger,
  disabled,
  onSubmit,
  onClose,
  children,
  ...dialog
}: FormDialogProps) {
  const submit = useAction(() => onSubmit().then(onClose));
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={submit.busy} disabled={disabled}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} onClose={onClose} onSubmit={submit.run} footer={footer}>
      {(children ?? submit.failure) && (
        <Stack>
          {children}
          {submit.failure && <Notice tone="danger">{submit.failure}</Notice>}
        </Stack>
      )}
    </Dialog>
  );
}
