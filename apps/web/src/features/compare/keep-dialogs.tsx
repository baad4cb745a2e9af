import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, useMutate } from '@/graphql';
import { CopyField, Dialog, FormDialog, TextField } from '@/ui';
import type { Choice } from './selection';

const SAVE = graphql(`
  mutation ComparePageSave(
    $name: String!
    $entries: [ComparedDesignInput!]!
    $teamId: ID
    $errorLevel: Float
  ) {
    saveComparison(name: $name, entries: $entries, teamId: $teamId, errorLevel: $errorLevel) {
      name
    }
  }
`);

interface SaveDialogProps {
  choices: Choice[];
  level: number;
  onSaved: (name: string) => void;
  onClose: () => void;
}

export function SaveDialog({ choices, level, onSaved, onClose }: SaveDialogProps) {
  const { team } = useSession();
  const mutate = useMutate();
  const [name, setName] = useState('');
  async function save() {
    const { saveComparison } = await mutate(SAVE, {
      name,
      entries: choices,
      teamId: team.id,
      errorLevel: level,
    });
    onSaved(saveComparison.name);
  }
  return (
    <FormDialog
      title="Save this comparison"
      description={`Everyone in ${team.name} will find it under Compare.`}
      action="Save"
      onSubmit={save}
      onClose={onClose}
    >
      <TextField label="Name" required value={name} onChange={setName} />
    </FormDialog>
  );
}

export function LinkDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog
      title="Share this comparison"
      description="The link opens it for anyone who can see the scenario of each run."
      onClose={onClose}
    >
      <CopyField label="Link" value={location.href} />
    </Dialog>
  );
}
