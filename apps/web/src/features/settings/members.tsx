import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import type { Role } from '@/graphql/generated/graphql';
import { Avatar, Badge, Button, Card, Empty, FormDialog, List, Notice, Select, useAction } from '@/ui';
import { ROLE_OPTIONS, ROLES } from './roles';
import styles from './settings.module.css';

const MembersDocument = graphql(`
  query Members($teamId: ID!, $after: String) {
    members(teamId: $teamId, after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        email
        role
        user {
          id
          name
        }
      }
    }
  }
`);

const SetRoleDocument = graphql(`
  mutation SetMemberRole($teamId: ID!, $userId: ID!, $role: Role!) {
    setMemberRole(teamId: $teamId, userId: $userId, role: $role) {
      id
    }
  }
`);

const RemoveDocument = graphql(`
  mutation RemoveMember($teamId: ID!, $userId: ID!) {
    removeMember(teamId: $teamId, userId: $userId)
  }
`);

export function Members() {
  const { viewer, team, refresh } = useSession();
  const mutate = useMutate();
  const members = usePages(MembersDocument, { teamId: team.id }, (data) => data.members);
  const [leaving, setLeaving] = useState<{ id: string; name: string }>();
  const setRole = useAction(async (userId: string, role: Role) => {
    await mutate(SetRoleDocument, { teamId: team.id, userId, role });
    members.refresh();
    if (userId === viewer.id) refresh();
  });

  return (
    <>
      {setRole.failure && <Notice tone="danger">{setRole.failure}</Notice>}
      <Card
        flush
        title="Members"
        description={Object.values(ROLES)
          .map(({ help }) => help)
          .join(' ')}
      >
        <Paged pages={members} empty={<Empty title="No members" />}>
          {(nodes) => (
            <List label="Members">
              {nodes.map(({ id, user, email, role }) => (
                <li key={id} className={styles.entry}>
                  <Avatar name={user.name} />
                  <div className={styles.who}>
                    <b>{user.name}</b> {user.id === viewer.id && <Badge>You</Badge>}
                    <div className="muted small">{email}</div>
                  </div>
                  {team.canManage && user.id !== viewer.id && (
                    <Button
                      variant="ghost"
                      size="small"
                      aria-label={`Remove ${user.name}`}
                      onClick={() => setLeaving(user)}
                    >
                      Remove
                    </Button>
                  )}
                  {team.canManage ? (
                    <Select
                      hideLabel
                      label={`Role of ${user.name}`}
                      value={role}
                      options={ROLE_OPTIONS}
                      onChange={(next) => setRole.run(user.id, next)}
                    />
                  ) : (
                    <Badge>{ROLES[role].label}</Badge>
                  )}
                </li>
              ))}
            </List>
          )}
        </Paged>
      </Card>
      {leaving && (
        <FormDialog
          danger
          title={`Remove ${leaving.name}?`}
          description={`They lose access to ${team.name} at once. Their work stays with the team.`}
          action="Remove"
          onSubmit={() =>
            mutate(RemoveDocument, { teamId: team.id, userId: leaving.id }).then(members.refresh)
          }
          onClose={() => setLeaving(undefined)}
        />
      )}
    </>
  );
}
