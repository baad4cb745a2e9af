import { Play } from 'lucide-react';
import Link from 'next/link';
import { RunStateBadge } from '@/features/progress/run-state';
import { graphql, Paged, usePages } from '@/graphql';
import { routes } from '@/routes';
import { Card, Empty, Table, TimeAgo } from '@/ui';

const RunsDocument = graphql(`
  query RunsOfScenario($scenarioId: ID!, $after: String) {
    runs(scenarioId: $scenarioId, first: 20, after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        state
        seed
        replications
        createdAt
        startedBy {
          name
        }
        version {
          number
        }
        answer {
          headline
        }
      }
    }
  }
`);

export function RunsTab({ scenarioId }: { scenarioId: string }) {
  const runs = usePages(RunsDocument, { scenarioId }, (data) => data.runs);
  return (
    <Card flush>
      <Paged
        pages={runs}
        empty={
          <Empty title="No runs yet" icon={<Play />}>
            A run simulates every design at every error level, and shows its results as they come.
          </Empty>
        }
      >
        {(nodes) => (
          <Table
            label="Runs"
            rows={nodes}
            rowKey={({ id }) => id}
            columns={[
              {
                header: 'Answer',
                width: '18rem',
                cell: ({ id, answer }) => (
                  <Link href={routes.run(id)}>{answer?.headline ?? 'No answer yet'}</Link>
                ),
              },
              { header: 'State', cell: ({ state }) => <RunStateBadge state={state} /> },
              { header: 'Version', align: 'right', cell: ({ version }) => version.number },
              { header: 'Replications', align: 'right', cell: ({ replications }) => replications },
              { header: 'Seed', align: 'right', cell: ({ seed }) => seed },
              { header: 'Started by', cell: ({ startedBy }) => startedBy?.name },
              { header: 'When', cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
            ]}
          />
        )}
      </Paged>
    </Card>
  );
}
