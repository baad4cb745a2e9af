import { formatCount, formatNumber } from '@overtakt/report';
import { CircleStop } from 'lucide-react';
import { graphql, useMutate } from '@/graphql';
import { Button, Card, Notice, ProgressBar, Row, Stack, useAction } from '@/ui';
import { isLive, type LoadedRun } from './use-run';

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
  const cancel = useAction(async () => {
    await mutate(CANCEL, { id: run.id });
    onCancelled();
  });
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

  const queued = state === 'QUEUED';
  return (
    <Card aria-label="Progress">
      <Stack gap={3}>
        <Row justify="space-between">
          <Row gap={3} align="baseline">
            <strong>
              {queued ? 'Waiting for a worker' : `Running, ${Math.floor((100 * done) / total)}%`}
            </strong>
            <span className="muted">
              {count} across all designs and levels
              {secondsLeft != null && ` · ${describeTimeLeft(secondsLeft)}`}
            </span>
          </Row>
          {run.viewerCanCancel && (
            <Button size="small" icon={<CircleStop />} busy={cancel.busy} onClick={() => cancel.run()}>
              Cancel
            </Button>
          )}
        </Row>
        <ProgressBar label="Replications finished" value={queued ? undefined : done / total} />
        {cancel.failure && <Notice tone="danger">{cancel.failure}</Notice>}
      </Stack>
    </Card>
  );
}
