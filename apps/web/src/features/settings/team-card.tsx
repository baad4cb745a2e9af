import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, useMutate } from '@/graphql';
import { Button, Card, FormDialog, Row, TextField } from '@/ui';
import styles from './settings.module.css';

const RenameDocument = graphql(`
  mutation RenameTeam($id: ID!, $name: String!) {
    renameTeam(id: $id, name: $name) {
      id
    }
  }
`);

const LeaveDocument = graphql(`
  mutation LeaveTeam($teamId: ID!) {
    leaveTeam(teamId: $teamId)
  }
`);

export function TeamCard() {
  const { team, refresh } = useSession();
  const mutate = useMutate();
  const [newName, setNewName] = useState<string>();
  const [leaving, setLeaving] = useState(false);
  return (
    <Card>
      <div className={styles.entry}>
        <div className={styles.who}>
          <h2>{team.name}</h2>
          <p className="muted small">To see another team, switch at the top of the page.</p>
        </div>
        <Row>
          {team.canManage && <Button onClick={() => setNewName(team.name)}>Rename</Button>}
          <Button variant="danger" onClick={() => setLeaving(true)}>
            Leave team
          </Button>
        </Row>
      </div>
      {newName !== undefined && (
        <FormDialog
          title="Rename the team"
          action="Rename"
          onSubmit={() => mutate(RenameDocument, { id: team.id, name: newName }).then(refresh)}
          onClose={() => setNewName(undefined)}
        >
          <TextField label="Name" value={newName} onChange={setNewName} required />
        </FormDialog>
      )}
      {leaving && (
        <FormDialog
          danger
          title={`Leave ${team.name}?`}
          description="You need a new invitation to come back."
          action="Leave"
          onSubmit={() => mutate(LeaveDocument, { teamId: team.id }).then(refresh)}
          onClose={() => setLeaving(false)}
        />
      )}
    </Card>
  );
}
