import Link from 'next/link';
import { useState } from 'react';
import { useQuery } from 'urql';
import { RunStateBadge } from '@/features/home/run-state';
import { graphql } from '@/graphql';
import { routes } from '@/routes';
import {
  Button,
  Card,
  Empty,
  Failed,
  Grid,
  LinkButton,
  Loading,
  Notice,
  Row,
  Stack,
  Table,
  TimeAgo,
} from '@/ui';
import { newStudyRoute, STUDY_KINDS } from './kinds';

const StudiesOfScenario = graphql(`
  query StudiesOfScenario($scenarioId: ID!, $after: String) {
    studies(scenarioId: $scenarioId, first: 20, after: $after) {
      nextCursor
      nodes {
        id
        title
        state
        answer
        createdAt
        version {
          number
        }
        startedBy {
          name
        }
      }
    }
  }
`);

function StudyList({ scenarioId }: { scenarioId: string }) {
  const [after, setAfter] = useState<string | null>(null);
  const [{ data, error }, retry] = useQuery({ query: StudiesOfScenario, variables: { scenarioId, after } });
  if (error) return <Failed error={error} onRetry={retry} />;
  if (!data) return <Loading label="Loading the studies" />;
  const { nodes, nextCursor } = data.studies;
  if (nodes.length === 0)
    return <Empty title="No studies yet">Sweeps and searches of this scenario are kept here.</Empty>;
  return (
    <>
      <Table
        label="Studies"
        rows={nodes}
        rowKey={({ id }) => id}
        columns={[
          {
            header: 'Study',
            cell: ({ id, title, answer }) => (
              <Stack gap={0} style={{ minWidth: '16rem' }}>
                <Link href={routes.study(id)}>{title}</Link>
                <span className="muted small">{answer}</span>
              </Stack>
            ),
          },
          { header: 'State', cell: ({ state }) => <RunStateBadge state={state} /> },
          { header: 'Version', align: 'right', cell: ({ version }) => version.number },
          { header: 'By', cell: ({ startedBy }) => startedBy?.name },
          { header: 'Started', cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
        ]}
      />
      {(after ?? nextCursor) && (
        <Row justify="end" style={{ padding: 'var(--space-3)' }}>
          <Button size="small" disabled={!after} onClick={() => setAfter(null)}>
            Newest
          </Button>
          <Button size="small" disabled={!nextCursor} onClick={() => setAfter(nextCursor ?? null)}>
            Older
          </Button>
        </Row>
      )}
    </>
  );
}

/** A scenario's Studies tab: the ways to start one, and those that were started. */
export function StudiesPanel({
  scenarioId,
  dirty,
  canRun,
}: {
  scenarioId: string;
  dirty: boolean;
  canRun: boolean;
}) {
  return (
    <Stack>
      {canRun && dirty && (
        <Notice tone="warning">A study uses the saved scenario. Save your changes first.</Notice>
      )}
      {canRun && (
        <Grid min={17}>
          {STUDY_KINDS.map(({ kind, title, purpose, action, icon: Icon }) => (
            <Card key={kind} title={title} description={purpose}>
              <LinkButton href={newStudyRoute(scenarioId, kind)} icon={<Icon />}>
                {action}
              </LinkButton>
            </Card>
          ))}
        </Grid>
      )}
      <Card flush title="Studies">
        <StudyList scenarioId={scenarioId} />
      </Card>
    </Stack>
  );
}
