import type { RunResult } from '@overtakt/engine';
import { answerOf, formatCount } from '@overtakt/report';
import { Columns3, Dices, Play, Repeat } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { comparisonAddress } from '@/features/compare/selection';
import { isLive } from '@/features/progress/run-state';
import { ExportMenu } from '@/features/results/export-menu';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Badge, Button, LinkButton, Notice, PageHeader, TimeAgo, useAction } from '@/ui';
import type { LoadedRun } from './use-run';

const REPEAT = graphql(`
  mutation RunPageRepeat($id: ID!, $newSample: Boolean!) {
    repeatRun(id: $id, newSample: $newSample) {
      id
    }
  }
`);

/** Opens on the baseline and the design that the answer is about. */
function replayAddress(runId: string, result: RunResult, level: number): string {
  const { design } = answerOf(result, level);
  const rival = design !== null && result.designs.length > 1 ? `&bottom=${encodeURIComponent(design)}` : '';
  return `${routes.replay(runId)}&level=${level}${rival}`;
}

export function RunHeader({ run, progress, result, level }: LoadedRun & { level: number }) {
  const router = useRouter();
  const mutate = useMutate();
  const again = useAction(async (newSample: boolean) => {
    const { repeatRun } = await mutate(REPEAT, { id: run.id, newSample });
    router.push(routes.run(repeatRun.id));
  });
  const latest = run.scenario.latestVersion.number;

  return (
    <>
      <PageHeader
        title={result?.scenario ?? run.scenario.name}
        crumbs={[
          { label: 'Scenarios', href: routes.home },
          { label: run.scenario.name, href: routes.scenario(run.scenario.id) },
        ]}
        badges={
          <>
            {result?.synthetic && (
              <Badge title="The tasks and errors describe no real plant.">Synthetic data</Badge>
            )}
            {latest > run.version.number && (
              <Badge tone="warning">The scenario is now at version {latest}</Badge>
            )}
          </>
        }
        description={
          <>
            Version {run.version.number} · Seed {run.seed} · {formatCount(run.replications, 'replication')} ·
            Started <TimeAgo time={run.createdAt} />
            {run.startedBy && ` by ${run.startedBy.name}`}, {run.team.name}
          </>
        }
        actions={
          <>
            {run.viewerCanRepeat && (
              <>
                <Button
                  variant="ghost"
                  icon={<Repeat />}
                  title="Run again with this seed: the same cars, errors and numbers"
                  disabled={again.busy}
                  onClick={() => again.run(false)}
                >
                  Repeat
                </Button>
                <Button
                  variant="ghost"
                  icon={<Dices />}
                  title="Run again with a fresh seed: other cars and errors"
                  disabled={again.busy}
                  onClick={() => again.run(true)}
                >
                  New sample
                </Button>
              </>
            )}
            {result && (
              <LinkButton icon={<Play />} href={replayAddress(run.id, result, level)}>
                Replay
              </LinkButton>
            )}
            {result && !isLive(progress.state) && (
              <LinkButton
                icon={<Columns3 />}
                href={comparisonAddress(
                  result.designs.map(({ id }) => ({ runId: run.id, design: id })),
                  level,
                )}
              >
                Compare
              </LinkButton>
            )}
            <ExportMenu
              name={run.scenario.name}
              disabled={!result}
              address={(extension) =>
                `/download/runs/${encodeURIComponent(run.id)}.${extension}${extension === 'html' ? `?level=${level}` : ''}`
              }
            />
          </>
        }
      />
      {again.failure && (
        <Notice tone="danger" title="The run could not be started">
          {again.failure}
        </Notice>
      )}
    </>
  );
}
