import { MailPlus, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import type { Role } from '@/graphql/generated/graphql';
import {
  Badge,
  Button,
  Card,
  CopyField,
  Dialog,
  Empty,
  FormDialog,
  List,
  Notice,
  Select,
  TextField,
  TimeAgo,
  useAction,
} from '@/ui';
import { ROLE_OPTIONS, ROLES } from './roles';
import styles from './settings.module.css';

const InvitationsDocument = graphql(`
  query Invitations($teamId: ID!, $after: String) {
    invitations(teamId: $teamId, after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        email
        role
        expiresAt
      }
    }
  }
`);

const InviteDocument = graphql(`
  mutation CreateInvitation($teamId: ID!, $role: Role!, $email: String, $days: Int!) {
    createInvitation(teamId: $teamId, role: $role, email: $email, days: $days) {
      path
    }
  }
`);

const RevokeDocument = graphql(`
  mutation RevokeInvitation($id: ID!) {
    revokeInvitation(id: $id)
  }
`);

const LIFETIMES = [
  { value: 1, label: 'A day' },
  { value: 7, label: 'A week' },
  { value: 30, label: 'A month' },
];

function InviteDialog({ onInvited, onClose }: { onInvited: (link: string) => void; onClose: () => void }) {
  const { team } = useSession();
  const mutate = useMutate();
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('EDITOR');
  const [days, setDays] = useState(7);
  async function invite() {
    const { createInvitation } = await mutate(InviteDocument, {
      teamId: team.id,
      role,
      days,
      email: email.trim() || null,
    });
    onInvited(location.origin + createInvitation.path);
  }
  return (
    <FormDialog
      title={`Invite someone to ${team.name}`}
      action="Create link"
      onSubmit={invite}
      onClose={onClose}
    >
      <TextField
        label="Email"
        type="email"
        help="Optional. With it, the link works only for this address."
        value={email}
        onChange={setEmail}
      />
      <Select label="Role" help={ROLES[role].help} value={role} options={ROLE_OPTIONS} onChange={setRole} />
      <Select label="Valid for" value={days} options={LIFETIMES} onChange={setDays} />
    </FormDialog>
  );
}

export function Invitations() {
  const { team } = useSession();
  const mutate = useMutate();
  const invitations = usePages(InvitationsDocument, { teamId: team.id }, (data) => data.invitations);
  const [inviting, setInviting] = useState(false);
  const [link, setLink] = useState<string>();
  const revoke = useAction((id: string) => mutate(RevokeDocument, { id }).then(invitations.refresh));
  const invite = (
    <Button variant="primary" icon={<UserPlus />} onClick={() => setInviting(true)}>
      Invite
    </Button>
  );

  return (
    <>
      {revoke.failure && <Notice tone="danger">{revoke.failure}</Notice>}
      <Card
        flush
        title="Invitations"
        description="Each link lets one person join. Overtakt sends no email: you pass the link on."
        actions={invite}
      >
        <Paged pages={invitations} empty={<Empty title="No open invitations" icon={<MailPlus />} />}>
          {(nodes) => (
            <List label="Invitations">
              {nodes.map(({ id, email, role, expiresAt }) => (
                <li key={id} className={styles.entry}>
                  <div className={styles.who}>
                    <b>{email ?? 'Anyone with the link'}</b> <Badge>{ROLES[role].label}</Badge>
                    <div className="muted small">
                      Expires <TimeAgo time={expiresAt} />
                    </div>
                  </div>
                  <Button variant="ghost" size="small" onClick={() => revoke.run(id)}>
                    Withdraw
                  </Button>
                </li>
              ))}
            </List>
          )}
        </Paged>
      </Card>
      {inviting && (
        <InviteDialog
          onInvited={(made) => {
            setLink(made);
            invitations.refresh();
          }}
          onClose={() => setInviting(false)}
        />
      )}
      {link && !inviting && (
        <Dialog title="Pass this link on" onClose={() => setLink(undefined)}>
          <CopyField label="Invitation link" help="It is shown only now." value={link} />
        </Dialog>
      )}
    </>
  );
}
