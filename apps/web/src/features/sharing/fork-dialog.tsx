import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { FormDialog, Notice, Select, TextField } from '@/ui';

const ForkDocument = graphql(`
  mutation ForkScenario($id: ID!, $version: Int!, $teamId: ID!, $name: String!) {
    forkScenario(id: $id, version: $version, teamId: $teamId, name: $name) {
      id
    }
  }
`);

interface ForkDialogProps {
  scenario: { id: string; name: string };
  version: number;
  onClose: () => void;
}

export function ForkDialog({ scenario, version, onClose }: ForkDialogProps) {
  const { team, teams } = useSession();
  const mutate = useMutate();
  const router = useRouter();
  const editable = teams.filter(({ canEdit }) => canEdit);
  const [teamId, setTeamId] = useState(team.canEdit ? team.id : (editable[0]?.id ?? ''));
  const [name, setName] = useState(`${scenario.name} (fork)`);

  async function fork() {
    const { forkScenario } = await mutate(ForkDocument, { id: scenario.id, version, teamId, name });
    router.push(routes.scenario(forkScenario.id));
  }

  return (
    <FormDialog
      title={`Fork version ${version}`}
      description="A copy with a history of its own. The original stays as it is."
      action="Fork"
      disabled={editable.length === 0}
      onSubmit={fork}
      onClose={onClose}
    >
      {editable.length === 0 ? (
        <Notice>
          A fork needs a team in which you can edit. You can start one from the team menu at the top.
        </Notice>
      ) : (
        <>
          <TextField label="Name" value={name} onChange={setName} required />
          <Select
            label="Team"
            value={teamId}
            options={editable.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={setTeamId}
          />
        </>
      )}
    </FormDialog>
  );
}
