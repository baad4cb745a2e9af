import { formatNumber } from '@overtakt/report';
import { skippedTable, studyAnswer, studyNotes, type StudyResult } from '@overtakt/search';
import { Square } from 'lucide-react';
import { useQuery, useSubscription } from 'urql';
import { ChartSource, TableCard } from '@/charts';
import { RunStateBadge } from '@/features/home/run-state';
import { graphql, useMutate } from '@/graphql';
import type { StudyPageQuery } from '@/graphql/generated/graphql';
import { routes } from '@/routes';
import {
  Badge,
  Button,
  Card,
  Empty,
  Failed,
  LinkButton,
  Loading,
  Notice,
  PageHeader,
  ProgressBar,
  Row,
  Stack,
  TimeAgo,
  useAction,
  useSearchParam,
} from '@/ui';
import { AddWinner, OpenAsRun } from './next-step';
import { SearchView, WinnerFigures } from './views/search-view';
import { SweepView } from './views/sweep-view';
import { UntilSureView } from './views/until-sure-view';

const StudyPageDocument = graphql(`
  query StudyPage($id: ID!) {
    study(id: $id) {
      id
      title
      createdAt
      viewerCanCancel
      startedBy {
        name
      }
      version {
        number
      }
      scenario {
        id
        name
        viewerCanEdit
        viewerCanRun
      }
      progress {
        state
        done
        total
        failure
        result
      }
    }
  }
`);

const StudyLive = graphql(`
  subscription StudyLive($id: ID!) {
    studyProgress(studyId: $id) {
      state
      done
      total
      failure
      result
    }
  }
`);

const StudyCancel = graphql(`
  mutation StudyCancel($id: ID!) {
    cancelStudy(id: $id) {
      id
    }
  }
`);

type Study = NonNullable<StudyPageQuery['study']>;

const isLive = ({ state }: Study['progress']) => state === 'QUEUED' || state === 'RUNNING';

function Progress({ study, progress }: { study: Study; progress: Study['progress'] }) {
  const mutate = useMutate();
  const cancel = useAction(() => mutate(StudyCancel, { id: study.id }));
  const { state, done, total } = progress;
  return (
    <Card aria-label="Progress">
      <Stack gap={3}>
        <Row justify="space-between">
          <span>
            {state === 'QUEUED'
              ? 'Waiting for a worker.'
              : `${formatNumber(done)} of ${formatNumber(total)} replications planned so far`}
          </span>
          {study.viewerCanCancel && (
            <Button size="small" icon={<Square />} busy={cancel.busy} onClick={cancel.run}>
              Cancel
            </Button>
          )}
        </Row>
        <ProgressBar label="Replications done" value={total > 0 ? done / total : undefined} />
        {cancel.failure && <Notice tone="danger">{cancel.failure}</Notice>}
      </Stack>
    </Card>
  );
}

function Findings({ study, result }: { study: Study; result: StudyResult }) {
  const { scenario, version } = study;
  const source = `${scenario.name} · seed ${result.seed}${result.synthetic ? ' · synthetic data' : ''}`;

  return (
    <ChartSource value={source}>
      <Card aria-label="Answer">
        <Stack>
          <p style={{ fontSize: 'var(--text-xl)', fontWeight: 600, lineHeight: 1.35 }}>
            {studyAnswer(result)}
          </p>
          {result.kind === 'search' && result.winner && (
            <WinnerFigures winner={result.winner} currency={result.prices?.currency ?? ''} />
          )}
          {result.kind === 'search' && result.winner && scenario.viewerCanEdit && (
            <AddWinner scenarioId={scenario.id} design={result.winner.design} />
          )}
          {result.kind === 'until-sure' && !result.partial && scenario.viewerCanRun && (
            <OpenAsRun scenarioId={scenario.id} version={version.number} replications={result.replications} />
          )}
          <p className="muted small" style={{ maxWidth: '60rem', overflowWrap: 'anywhere' }}>
            {studyNotes(result).join(' ')}
          </p>
        </Stack>
      </Card>
      {result.kind === 'sweep' && <SweepView sweep={result} />}
      {result.kind === 'search' && <SearchView search={result} />}
      {result.kind === 'until-sure' && <UntilSureView result={result} />}
      {result.kind !== 'until-sure' && result.skipped.length > 0 && (
        <TableCard table={skippedTable(result)} />
      )}
    </ChartSource>
  );
}

function LiveStudy({ study }: { study: Study }) {
  const [live] = useSubscription({
    query: StudyLive,
    variables: { id: study.id },
    pause: !isLive(study.progress),
  });
  const progress = live.data?.studyProgress ?? study.progress;
  const result = progress.result as StudyResult | null;
  return (
    <>
      <PageHeader
        title={study.title}
        crumbs={[
          { label: 'Scenarios', href: routes.home },
          { label: study.scenario.name, href: routes.scenario(study.scenario.id, 'studies') },
        ]}
        badges={
          <>
            <RunStateBadge state={progress.state} />
            {result?.synthetic && <Badge>Synthetic data</Badge>}
          </>
        }
        description={
          <>
            Version {study.version.number}
            {result && ` · Seed ${result.seed}`} · Started <TimeAgo time={study.createdAt} /> by{' '}
            {study.startedBy?.name}
          </>
        }
      />
      {live.error && <Failed title="The progress cannot be followed" error={live.error} />}
      {isLive(progress) && <Progress study={study} progress={progress} />}
      {progress.state === 'FAILED' && (
        <Notice tone="danger" title="The study failed">
          {progress.failure}
        </Notice>
      )}
      {progress.state === 'CANCELLED' && (
        <Notice tone="warning" title="The study was cancelled">
          It stopped after {formatNumber(progress.done)} replications, so any figures below are not final.
        </Notice>
      )}
      {result && <Findings study={study} result={result} />}
    </>
  );
}

export function StudyPage() {
  const [id] = useSearchParam('id');
  const [{ data, error }, retry] = useQuery({ query: StudyPageDocument, variables: { id: id ?? '' } });
  if (error) return <Failed error={error} onRetry={retry} />;
  if (!data) return <Loading label="Loading the study" />;
  if (data.study) return <LiveStudy key={data.study.id} study={data.study} />;
  return (
    <Empty title="There is no such study" actions={<LinkButton href={routes.home}>Go home</LinkButton>}>
      Its scenario may belong to a team that has not shared it with you.
    </Empty>
  );
}
