import type { Design } from '@overtakt/engine';
import { useState } from 'react';
import { useAddDesign } from '@/features/editor/use-add-design';
import { FormDialog, TextField } from '@/ui';

export interface Kept {
  name: string;
  version: number;
}

interface KeepDialogProps {
  scenarioId: string;
  design: Design;
  suggestedName: string;
  onKept: (kept: Kept) => void;
  onClose: () => void;
}

export function KeepDialog({ scenarioId, design, suggestedName, onKept, onClose }: KeepDialogProps) {
  const openLatest = useAddDesign(scenarioId);
  const [name, setName] = useState(suggestedName);
  async function keep() {
    const latest = await openLatest();
    const { version } = await latest.add({ ...design, id: 'what-if', name }, 'Kept a what-if');
    onKept({ name, version });
  }

  return (
    <FormDialog
      title="Keep this as a design"
      description="It is added to the scenario as a new version. The other designs stay as they are."
      action="Add the design"
      onSubmit={keep}
      onClose={onClose}
    >
      <TextField label="Name" required value={name} onChange={setName} />
    </FormDialog>
  );
}
