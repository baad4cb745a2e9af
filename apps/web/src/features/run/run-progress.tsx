import { formatCount, formatNumber } from '@overtakt/report';
import { ProgressCard } from '@/features/progress/progress-card';
import { isLive } from '@/features/progress/run-state';
import { graphql, useMutate } from '@/graphql';
import { Notice } from '@/ui';
import type { LoadedRun } from './use-run';

const CANCEL = graphql(`
  mutation RunPageCancel($id: ID!) {
    cancelRun(id: $id) {
      id
    }
  }
`);

function describeTimeLeft(seconds: number): string {
  if (seconds < 5) return 'a few seconds left';
  if (seconds < 90) return `about ${5 * Math.round(seconds / 5)} s left`;
  if (seconds < 90 * 60) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${formatNumber(seconds / 3600, 1)} h left`;
}

/** How far a run has got, or why it stopped short. Nothing for one that is done. */
export function RunProgress({ run, progress, result, onCancelled }: LoadedRun & { onCancelled: () => void }) {
  const { state, done, total, secondsLeft, failure } = progress;
  const mutate = useMutate();
  const cancel = () => mutate(CANCEL, { id: run.id }).then(onCancelled);
  const count = `${formatNumber(done)} of ${formatCount(total, 'replication')}`;
  const kept = result && `The figures below come from the ${count} that finished.`;

  if (state === 'FAILED') {
    return (
      <Notice tone="danger" title="This run failed">
        {failure} {kept}
      </Notice>
    );
  }
  if (state === 'CANCELLED') {
    return (
      <Notice tone="warning" title="This run was cancelled">
        {kept ?? 'No replication had finished.'}
      </Notice>
    );
  }
  if (!isLive(state)) return null;

  return (
    <ProgressCard progress={progress} onCancel={run.viewerCanCancel ? cancel : undefined}>
      {count} across all designs and levels
      {secondsLeft != null && ` · ${describeTimeLeft(secondsLeft)}`}
    </ProgressCard>
  );
}
