import { Scale } from 'lucide-react';
import { useState } from 'react';
import type { DraftProps } from '@/features/editor/draft-props';
import { Button } from '@/ui';
import { BalanceDialog } from './balance-dialog';

interface BalanceButtonProps extends Pick<DraftProps, 'draft' | 'onChange' | 'readOnly'> {
  /** The band to offer first, from 1. */
  band?: number;
}

export function BalanceButton({ draft, onChange, readOnly, band }: BalanceButtonProps) {
  const [open, setOpen] = useState(false);
  if (readOnly) return null;
  return (
    <>
      <Button icon={<Scale />} onClick={() => setOpen(true)}>
        Balance
      </Button>
      {open && (
        <BalanceDialog
          draft={draft}
          band={band}
          onClose={() => setOpen(false)}
          onApply={(balanced) => {
            onChange(balanced);
            setOpen(false);
          }}
        />
      )}
    </>
  );
}
