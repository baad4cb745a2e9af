import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import { Button, Card, CopyField, Dialog, Empty, FormDialog, List, Stack, TextField, TimeAgo } from '@/ui';
import styles from './settings.module.css';

const TokensDocument = graphql(`
  query Tokens($after: String) {
    tokens(after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        name
        prefix
        lastUsedAt
        team {
          name
        }
      }
    }
  }
`);

const CreateDocument = graphql(`
  mutation CreateToken($name: String!, $teamId: ID!) {
    createToken(name: $name, teamId: $teamId) {
      secret
    }
  }
`);

const RevokeDocument = graphql(`
  mutation RevokeToken($id: ID!) {
    revokeToken(id: $id)
  }
`);

export function Tokens() {
  const { team } = useSession();
  const mutate = useMutate();
  const tokens = usePages(TokensDocument, {}, (data) => data.tokens);
  const [newName, setNewName] = useState<string>();
  const [secret, setSecret] = useState<string>();
  const [revoking, setRevoking] = useState<{ id: string; name: string }>();

  async function create(name: string) {
    setSecret((await mutate(CreateDocument, { name, teamId: team.id })).createToken.secret);
    tokens.refresh();
  }

  const add = (
    <Button variant="primary" icon={<Plus />} onClick={() => setNewName('')}>
      New token
    </Button>
  );
  return (
    <Card
      flush
      title="API tokens"
      description="A token lets the command line or a script act as you."
      actions={add}
    >
      <Paged pages={tokens} empty={<Empty title="No tokens" icon={<KeyRound />} />}>
        {(nodes) => (
          <List label="API tokens">
            {nodes.map((token) => (
              <li key={token.id} className={styles.entry}>
                <div className={styles.who}>
                  <b>{token.name}</b> <code className="muted">{token.prefix}…</code>
                  <div className="muted small">
                    {token.team && `${token.team.name} · `}
                    {token.lastUsedAt ? (
                      <>
                        Used <TimeAgo time={token.lastUsedAt} />
                      </>
                    ) : (
                      'Never used'
                    )}
                  </div>
                </div>
                <Button
                  variant="ghost"
                  size="small"
                  aria-label={`Revoke ${token.name}`}
                  onClick={() => setRevoking(token)}
                >
                  Revoke
                </Button>
              </li>
            ))}
          </List>
        )}
      </Paged>
      {newName !== undefined && (
        <FormDialog
          title="New token"
          description={`What it creates goes to ${team.name}.`}
          action="Create token"
          onSubmit={() => create(newName)}
          onClose={() => setNewName(undefined)}
        >
          <TextField
            label="Name"
            help="Where you will use it, so that you know which one to revoke."
            value={newName}
            onChange={setNewName}
            required
          />
        </FormDialog>
      )}
      {secret && newName === undefined && (
        <Dialog title="Your new token" onClose={() => setSecret(undefined)}>
          <Stack>
            <CopyField label="Token" help="It is shown only now. Keep it like a password." value={secret} />
            <p className="muted small">
              Set it as <code>OVERTAKT_TOKEN</code>, then:{' '}
              <code>npx overtakt run FILE --server {location.origin}</code>
            </p>
          </Stack>
        </Dialog>
      )}
      {revoking && (
        <FormDialog
          danger
          title={`Revoke ${revoking.name}?`}
          description="Whatever uses this token stops working at once."
          action="Revoke"
          onSubmit={() => mutate(RevokeDocument, { id: revoking.id }).then(tokens.refresh)}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </Card>
  );
}
