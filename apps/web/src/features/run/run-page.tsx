import { SearchX } from 'lucide-react';
import { useDeferredValue } from 'react';
import { levelsOf } from '@overtakt/report';
import { ChartSource, LinkedCharts } from '@/charts';
import { isLive } from '@/features/progress/run-state';
import { AnswerCard } from '@/features/results/answer-card';
import { useLevel } from '@/features/results/level-picker';
import { routes } from '@/routes';
import {
  Button,
  Card,
  describeFailure,
  Empty,
  Failed,
  LinkButton,
  Loading,
  Notice,
  PageHeader,
  useSearchParam,
} from '@/ui';
import { RunHeader } from './run-header';
import { RunProgress } from './run-progress';
import { RunTabs } from './run-tabs';
import { useRun, type LoadedRun } from './use-run';

export function RunPage() {
  const [id] = useSearchParam('id');
  return id ? <RunLoader key={id} id={id} /> : <NoSuchRun />;
}

function NoSuchRun() {
  return (
    <>
      <PageHeader title="Run" />
      <Card>
        <Empty
          title="This run is not here"
          icon={<SearchX />}
          actions={<LinkButton href={routes.home}>Go to the scenarios</LinkButton>}
        >
          The link is incomplete, or its scenario has not been shared with any of your teams.
        </Empty>
      </Card>
    </>
  );
}

function RunLoader({ id }: { id: string }) {
  const { loaded, fetching, error, retry } = useRun(id);
  if (loaded) return <RunView {...loaded} error={error} onRetry={retry} />;
  if (fetching) return <Loading label="Loading the run" rows={5} />;
  if (!error) return <NoSuchRun />;
  return (
    <>
      <PageHeader title="Run" />
      <Card>
        <Failed title="This run could not be loaded" error={error} onRetry={retry} />
      </Card>
    </>
  );
}

function RunView({
  error,
  onRetry,
  ...loaded
}: LoadedRun & { error: Error | undefined; onRetry: () => void }) {
  const { run, progress, result } = loaded;
  const [level, setLevel] = useLevel(result ? levelsOf(result) : []);
  // The progress and its Cancel button never wait for a dozen charts to redraw.
  const shown = useDeferredValue(result) ?? result;
  const source = `${run.scenario.name}, version ${run.version.number} · seed ${run.seed}${result?.synthetic ? ' · synthetic data' : ''}`;

  return (
    <ChartSource value={source}>
      <RunHeader {...loaded} level={level} />
      {error && (
        <Notice
          tone="danger"
          title="This page may be out of date"
          actions={
            <Button size="small" onClick={onRetry}>
              Try again
            </Button>
          }
        >
          {describeFailure(error)}
        </Notice>
      )}
      <RunProgress {...loaded} onCancelled={onRetry} />
      {shown ? (
        <LinkedCharts>
          <AnswerCard
            run={shown}
            level={level}
            onLevel={setLevel}
            tieBreaker={
              progress.state === 'DONE' &&
              run.scenario.viewerCanRun && (
                <LinkButton size="small" href={routes.newStudy(run.scenario.id, 'until-sure')}>
                  Run until sure
                </LinkButton>
              )
            }
          />
          <RunTabs {...loaded} result={shown} level={level} onLevel={setLevel} />
        </LinkedCharts>
      ) : (
        isLive(progress.state) && <Loading label="Waiting for the first replications" rows={4} />
      )}
    </ChartSource>
  );
}
