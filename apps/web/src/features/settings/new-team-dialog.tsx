import { useState } from 'react';
import { graphql, useMutate } from '@/graphql';
import { FormDialog, TextField } from '@/ui';

const CreateTeamDocument = graphql(`
  mutation CreateTeam($name: String!) {
    createTeam(name: $name) {
      id
    }
  }
`);

export function NewTeamDialog({
  onCreated,
  onClose,
}: {
  onCreated: (id: string) => void;
  onClose: () => void;
}) {
  const [name, setName] = useState('');
  const mutate = useMutate();
  return (
    <FormDialog
      title="New team"
      description="You become its owner. Other teams see only what it shares."
      action="Create team"
      onSubmit={async () => onCreated((await mutate(CreateTeamDocument, { name })).createTeam.id)}
      onClose={onClose}
    >
      <TextField label="Name" value={name} onChange={setName} required />
    </FormDialog>
  );
}
