import { Download, GitFork, RotateCcw } from 'lucide-react';
import { useState } from 'react';
import type { Saved } from '@/features/editor/draft/history';
import { asSaved } from '@/features/editor/queries';
import { ForkDialog } from '@/features/sharing/fork-dialog';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import { Badge, Button, Card, FormDialog, MasterDetail, PickList, Row, Select, Stack, TimeAgo } from '@/ui';
import { ChangesBetween } from './differences';

const VersionsDocument = graphql(`
  query VersionsOfScenario($id: ID!, $after: String) {
    scenario(id: $id) {
      versions(first: 30, after: $after) {
        totalCount
        nextCursor
        nodes {
          number
          message
          createdAt
          author {
            name
          }
        }
      }
    }
  }
`);

const RestoreDocument = graphql(`
  mutation RestoreOldVersion($scenarioId: ID!, $version: Int!, $baseVersion: Int!) {
    restoreVersion(scenarioId: $scenarioId, version: $version, baseVersion: $baseVersion) {
      __typename
      ... on Scenario {
        latestVersion {
          number
          content
        }
      }
      ... on InvalidScenario {
        message
      }
      ... on VersionConflict {
        message
      }
    }
  }
`);

interface HistoryProps {
  scenario: { id: string; name: string; latestVersion: { number: number } };
  canRestore: boolean;
  hasUnsavedWork: boolean;
  onRestored: (version: Saved) => void;
}

function VersionCard({
  scenario,
  number,
  canRestore,
  hasUnsavedWork,
  onRestored,
}: HistoryProps & { number: number }) {
  const mutate = useMutate();
  const latest = scenario.latestVersion.number;
  const [against, setAgainst] = useState(number - 1);
  const [dialog, setDialog] = useState<'fork' | 'restore'>();
  const close = () => setDialog(undefined);
  const others = Array.from({ length: latest }, (_, index) => latest - index).filter(
    (other) => other !== number,
  );
  const options = [
    ...others.map((value) => ({ value, label: `Version ${value}` })),
    ...(number === 1 ? [{ value: 0, label: 'Nothing' }] : []),
  ];
  const [from, to] = [Math.min(against, number), Math.max(against, number)];

  async function restore() {
    const { restoreVersion: result } = await mutate(RestoreDocument, {
      scenarioId: scenario.id,
      version: number,
      baseVersion: latest,
    });
    if (result.__typename !== 'Scenario') throw new Error(result.message);
    onRestored(asSaved(result.latestVersion));
  }

  const actions = (
    <>
      <Button
        size="small"
        icon={<Download />}
        onClick={() => location.assign(`/download/scenarios/${scenario.id}.json?version=${number}`)}
      >
        Download
      </Button>
      <Button size="small" icon={<GitFork />} onClick={() => setDialog('fork')}>
        Fork
      </Button>
      {canRestore && number < latest && (
        <Button size="small" icon={<RotateCcw />} onClick={() => setDialog('restore')}>
          Restore
        </Button>
      )}
    </>
  );

  return (
    <Card title={`Version ${number}`} actions={actions}>
      <Stack>
        {others.length > 0 && (
          <Row justify="space-between" align="end">
            <h3>{from > 0 && `From version ${from} to version ${to}`}</h3>
            <Select label="Compare with" value={against} options={options} onChange={setAgainst} />
          </Row>
        )}
        {from > 0 ? (
          <ChangesBetween id={scenario.id} from={from} to={to} />
        ) : (
          <p className="muted">
            This is the first version. Each save adds another, and none is ever changed.
          </p>
        )}
      </Stack>
      {dialog === 'fork' && <ForkDialog scenario={scenario} version={number} onClose={close} />}
      {dialog === 'restore' && (
        <FormDialog
          title={`Restore version ${number}?`}
          description={`Its content becomes version ${latest + 1}, and the versions between stay.${hasUnsavedWork ? ' It replaces your unsaved changes; Undo brings them back.' : ''}`}
          action="Restore"
          onSubmit={restore}
          onClose={close}
        />
      )}
    </Card>
  );
}

export function VersionHistory(props: HistoryProps) {
  const { id, latestVersion } = props.scenario;
  const versions = usePages(VersionsDocument, { id }, (data) => data.scenario?.versions);
  const [chosen, choose] = useState(latestVersion.number);
  return (
    <MasterDetail>
      <Card flush title="Versions">
        <Paged pages={versions} empty={null}>
          {(nodes) => (
            <PickList
              label="Versions"
              value={chosen}
              onChange={choose}
              items={nodes.map(({ number, message, author, createdAt }, index) => ({
                value: number,
                title: message ? `${number}. ${message}` : `Version ${number}`,
                badge: index === 0 && <Badge tone="good">Newest</Badge>,
                detail: (
                  <>
                    {author && `${author.name} · `}
                    <TimeAgo time={createdAt} />
                  </>
                ),
              }))}
            />
          )}
        </Paged>
      </Card>
      <VersionCard key={chosen} {...props} number={chosen} />
    </MasterDetail>
  );
}
