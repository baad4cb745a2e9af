import { skippedTable, studyAnswer, studyNotes, type StudyResult } from '@overtakt/search';
import { useQuery, useSubscription } from 'urql';
import { ChartSource, TableCard } from '@/charts';
import { isLive, RunStateBadge } from '@/features/progress/run-state';
import { routes } from '@/routes';
import {
  Badge,
  Card,
  Empty,
  Failed,
  LinkButton,
  Loading,
  PageHeader,
  Stack,
  TimeAgo,
  useSearchParam,
} from '@/ui';
import { AddWinner, OpenAsRun } from './next-step';
import { ProgressDocument, StudyDocument, type Study } from './queries';
import { StudyProgress } from './study-progress';
import { SearchView, WinnerFigures } from './views/search-view';
import { SweepView } from './views/sweep-view';
import { UntilSureView } from './views/until-sure-view';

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
    query: ProgressDocument,
    variables: { id: study.id },
    pause: !isLive(study.progress.state),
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
      <StudyProgress study={study} progress={progress} />
      {result && (progress.done > 0 || progress.state === 'DONE') ? (
        <Findings study={study} result={result} />
      ) : (
        isLive(progress.state) && <Loading label="Waiting for the first replications" rows={4} />
      )}
    </>
  );
}

export function StudyPage() {
  const [id] = useSearchParam('id');
  const [{ data, error }, retry] = useQuery({ query: StudyDocument, variables: { id: id ?? '' } });
  if (error) return <Failed error={error} onRetry={retry} />;
  if (!data) return <Loading label="Loading the study" />;
  if (data.study) return <LiveStudy key={data.study.id} study={data.study} />;
  return (
    <Empty title="There is no such study" actions={<LinkButton href={routes.home}>Go home</LinkButton>}>
      Its scenario may belong to a team that has not shared it with you.
    </Empty>
  );
}
