import { formatDuration, formatNumber } from '@overtakt/report';
import Link from 'next/link';
import { useEffect } from 'react';
import { useSubscription } from 'urql';
import { isLive } from '@/features/progress/run-state';
import { graphql, Paged, usePages } from '@/graphql';
import { routes } from '@/routes';
import { Card, List, ProgressBar, Row, Stack } from '@/ui';
import { useRefreshOn } from './use-team-news';

const RunsDocument = graphql(`
  query HomeActiveRuns($teamId: ID!, $after: String) {
    runs(teamId: $teamId, states: [QUEUED, RUNNING], first: 5, after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        scenario {
          name
        }
      }
    }
  }
`);

const ProgressDocument = graphql(`
  subscription HomeRunProgress($runId: ID!) {
    runProgress(runId: $runId) {
      state
      done
      total
      secondsLeft
    }
  }
`);

function ActiveRun({ runId, name, onEnded }: { runId: string; name: string; onEnded: () => void }) {
  const [{ data }] = useSubscription({ query: ProgressDocument, variables: { runId } });
  const { state = 'QUEUED', done = 0, total = 0, secondsLeft } = data?.runProgress ?? {};
  const ended = !isLive(state);
  useEffect(() => {
    if (ended) onEnded();
  }, [ended, onEnded]);

  return (
    <Stack gap={2}>
      <Link href={routes.run(runId)} className="truncate">
        <b>{name}</b>
      </Link>
      <ProgressBar label={`Progress of ${name}`} value={total > 0 ? done / total : 0} />
      <Row justify="space-between" className="muted small">
        <span>
          {state === 'QUEUED'
            ? 'Waiting for a worker'
            : `${formatNumber(done)} of ${formatNumber(total)} replications`}
        </span>
        {typeof secondsLeft === 'number' && <span>{formatDuration(Math.ceil(secondsLeft))} left</span>}
      </Row>
    </Stack>
  );
}

export function ActiveRuns({ teamId, news }: { teamId: string; news: string }) {
  const runs = usePages(RunsDocument, { teamId }, (data) => data.runs);
  useRefreshOn(news, runs.refresh);
  if (!runs.error && !runs.nodes?.length) return null;
  return (
    <Card flush title="Running now">
      <Paged pages={runs} empty={null}>
        {(nodes) => (
          <List label="Runs in progress">
            {nodes.map(({ id, scenario }) => (
              <li key={id}>
                <ActiveRun runId={id} name={scenario.name} onEnded={runs.refresh} />
              </li>
            ))}
          </List>
        )}
      </Paged>
    </Card>
  );
}
