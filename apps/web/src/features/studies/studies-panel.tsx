import Link from 'next/link';
import { RunStateBadge } from '@/features/progress/run-state';
import { graphql, Paged, usePages } from '@/graphql';
import { routes } from '@/routes';
import { Card, Empty, Grid, LinkButton, Notice, Stack, Table, TimeAgo } from '@/ui';
import { STUDY_KINDS } from './kinds';

const StudiesOfScenario = graphql(`
  query StudiesOfScenario($scenarioId: ID!, $after: String) {
    studies(scenarioId: $scenarioId, first: 20, after: $after) {
      totalCount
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
  const studies = usePages(StudiesOfScenario, { scenarioId }, (data) => data.studies);
  return (
    <Paged
      pages={studies}
      empty={<Empty title="No studies yet">Sweeps and searches of this scenario are kept here.</Empty>}
    >
      {(nodes) => (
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
            { header: 'Started by', cell: ({ startedBy }) => startedBy?.name },
            { header: 'When', cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
          ]}
        />
      )}
    </Paged>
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
              <LinkButton href={routes.newStudy(scenarioId, kind)} icon={<Icon />}>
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
