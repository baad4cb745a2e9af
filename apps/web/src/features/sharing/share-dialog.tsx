import { useState } from 'react';
import { useQuery } from 'urql';
import { graphql, useMutate } from '@/graphql';
import type { Access } from '@/graphql/generated/graphql';
import { routes } from '@/routes';
import {
  Button,
  CopyField,
  Dialog,
  Failed,
  Loading,
  Notice,
  Select,
  Stack,
  TextField,
  useAction,
  useDebounced,
} from '@/ui';
import styles from './sharing.module.css';

const SharesDocument = graphql(`
  query SharesOf($id: ID!, $search: String) {
    scenario(id: $id) {
      name
      team {
        id
        name
      }
      shares {
        id
        access
        team {
          id
          name
        }
      }
    }
    teams(search: $search, first: 50) {
      totalCount
      nodes {
        id
        name
      }
    }
  }
`);

const ShareDocument = graphql(`
  mutation ShareScenario($scenarioId: ID!, $teamId: ID, $wholeServer: Boolean!, $access: Access!) {
    shareScenario(scenarioId: $scenarioId, teamId: $teamId, wholeServer: $wholeServer, access: $access) {
      id
    }
  }
`);

const UnshareDocument = graphql(`
  mutation RemoveShare($id: ID!) {
    removeShare(id: $id)
  }
`);

const ACCESS = [
  { value: 'VIEW', label: 'Can view' },
  { value: 'EDIT', label: 'Can edit' },
] as const;

const EVERYONE = { id: 'everyone', name: 'Everyone on this server' };

export function ShareDialog({ scenarioId, onClose }: { scenarioId: string; onClose: () => void }) {
  const mutate = useMutate();
  const [search, setSearch] = useState('');
  const [{ data, error }, ask] = useQuery({
    query: SharesDocument,
    variables: { id: scenarioId, search: useDebounced(search) },
  });
  const [chosen, setChosen] = useState<string>();
  const [access, setAccess] = useState<Access>('VIEW');
  const change = useAction((request: Promise<unknown>) =>
    request.then(() => ask({ requestPolicy: 'network-only' })),
  );

  function share(teamId: string, level: Access) {
    const wholeServer = teamId === EVERYONE.id;
    change.run(
      mutate(ShareDocument, { scenarioId, wholeServer, teamId: wholeServer ? null : teamId, access: level }),
    );
  }

  const scenario = data?.scenario;
  const shares = scenario?.shares.map((entry) => ({ ...entry, team: entry.team ?? EVERYONE })) ?? [];
  const taken = new Set([scenario?.team.id, ...shares.map(({ team }) => team.id)]);
  const candidates = [...(data?.teams.nodes ?? []), EVERYONE].filter(({ id }) => !taken.has(id));
  const target = candidates.find(({ id }) => id === chosen)?.id ?? '';

  return (
    <Dialog
      title="Share this scenario"
      description="Those you share with see its versions, runs and comments."
      onClose={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      {error && <Failed error={error} onRetry={ask} />}
      {!error && !data && <Loading />}
      {data && scenario && (
        <Stack>
          {(search !== '' || data.teams.totalCount > data.teams.nodes.length) && (
            <TextField type="search" label="Find a team" value={search} onChange={setSearch} />
          )}
          <div className={styles.line}>
            <Select
              label="Share with"
              value={target}
              options={[
                { value: '', label: 'Choose a team' },
                ...candidates.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              onChange={setChosen}
            />
            <Select label="Access" value={access} options={ACCESS} onChange={setAccess} />
            <Button
              variant="primary"
              disabled={target === ''}
              busy={change.busy}
              onClick={() => share(target, access)}
            >
              Share
            </Button>
          </div>
          {change.failure && <Notice tone="danger">{change.failure}</Notice>}
          <ul className={styles.shares} aria-label="Who has access">
            <li className={styles.line}>
              <b className="truncate">{scenario.team.name}</b>
              <span className="muted">Owns it</span>
            </li>
            {shares.map((entry) => (
              <li key={entry.id} className={styles.line}>
                <b className="truncate" title={entry.team.name}>
                  {entry.team.name}
                </b>
                <Select
                  hideLabel
                  label={`Access of ${entry.team.name}`}
                  value={entry.access}
                  options={ACCESS}
                  onChange={(level) => share(entry.team.id, level)}
                />
                <Button
                  variant="ghost"
                  aria-label={`Stop sharing with ${entry.team.name}`}
                  onClick={() => change.run(mutate(UnshareDocument, { id: entry.id }))}
                >
                  Remove
                </Button>
              </li>
            ))}
          </ul>
          <CopyField
            label="Link"
            help="It opens only for those who have access."
            value={location.origin + routes.scenario(scenarioId)}
          />
        </Stack>
      )}
    </Dialog>
  );
}
