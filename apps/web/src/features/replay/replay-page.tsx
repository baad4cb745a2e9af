import type { Scenario } from '@overtakt/engine';
import { Film } from 'lucide-react';
import { useQuery } from 'urql';
import { routes } from '@/routes';
import { Card, Empty, Failed, LinkButton, Loading, PageHeader, useSearchParam } from '@/ui';
import { RUN_QUERY } from './queries';
import { Replay } from './replay';

export function ReplayPage() {
  const [id] = useSearchParam('run');
  const [{ data, error, fetching }, retry] = useQuery({
    query: RUN_QUERY,
    variables: { id: id ?? '' },
    pause: !id,
  });
  const run = data?.run;
  if (run?.id === id) {
    return <Replay key={id} runId={id} scenarioId={run.scenario.id} scenario={run.content as Scenario} />;
  }
  return (
    <>
      <PageHeader title="Replay" />
      <Card>
        {fetching ? (
          <Loading label="Loading the run" rows={6} />
        ) : error ? (
          <Failed error={error} onRetry={retry} />
        ) : (
          <Empty
            title="No such run"
            icon={<Film />}
            actions={<LinkButton href={routes.home}>Home</LinkButton>}
          >
            The run does not exist, or it is not shared with you. Open a replay from the results of a run.
          </Empty>
        )}
      </Card>
    </>
  );
}
