import { formatCount, formatNumber } from '@overtakt/report';
import { Repeat } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { ProgressCard } from '@/features/progress/progress-card';
import { isLive } from '@/features/progress/run-state';
import { useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Button, Notice, useAction } from '@/ui';
import { CancelDocument, StartDocument, type Study } from './queries';

/** How far a study has got, or why it stopped short. Nothing for one that is done. */
export function StudyProgress({ study, progress }: { study: Study; progress: Study['progress'] }) {
  const { id, scenario, version, spec } = study;
  const { state, done, total, failure, result } = progress;
  const mutate = useMutate();
  const router = useRouter();
  const again = useAction(async () => {
    const { startStudy } = await mutate(StartDocument, {
      scenarioId: scenario.id,
      version: version.number,
      spec,
    });
    router.push(routes.study(startStudy.id));
  });

  if (state === 'DONE') return null;
  if (isLive(state)) {
    const cancel = () => mutate(CancelDocument, { id });
    return (
      <ProgressCard progress={progress} onCancel={study.viewerCanCancel ? cancel : undefined}>
        {total > 0 && `${formatNumber(done)} of the ${formatCount(total, 'replication')} planned so far`}
      </ProgressCard>
    );
  }
  return (
    <>
      <Notice
        tone={state === 'FAILED' ? 'danger' : 'warning'}
        title={state === 'FAILED' ? 'This study failed' : 'This study was cancelled'}
        actions={
          scenario.viewerCanRun && (
            <Button size="small" icon={<Repeat />} busy={again.busy} onClick={() => again.run()}>
              Start again
            </Button>
          )
        }
      >
        {failure}{' '}
        {result && done > 0
          ? `It stopped after ${formatCount(done, 'replication')}, so the figures below are not final.`
          : 'It has no figures.'}
      </Notice>
      {again.failure && <Notice tone="danger">{again.failure}</Notice>}
    </>
  );
}
