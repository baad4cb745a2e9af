import { CircleStop } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RunState } from '@/graphql/generated/graphql';
import { Button, Card, Notice, ProgressBar, Row, Stack, useAction } from '@/ui';

interface ProgressCardProps {
  progress: { state: RunState; done: number; total: number };
  /** Left out for those who may not cancel. */
  onCancel?: () => Promise<unknown>;
  /** The progress in words. */
  children: ReactNode;
}

/** How far a run or a study has got. */
export function ProgressCard({ progress: { state, done, total }, onCancel, children }: ProgressCardProps) {
  const cancel = useAction(async () => onCancel?.());
  const share = total > 0 ? done / total : 0;
  return (
    <Card aria-label="Progress">
      <Stack gap={3}>
        <Row justify="space-between">
          <Row gap={3} align="baseline">
            <strong>
              {state === 'QUEUED' ? 'Waiting for a worker' : `Running, ${Math.floor(100 * share)}%`}
            </strong>
            <span className="muted">{children}</span>
          </Row>
          {onCancel && (
            <Button size="small" icon={<CircleStop />} busy={cancel.busy} onClick={() => cancel.run()}>
              Cancel
            </Button>
          )}
        </Row>
        <ProgressBar label="Replications finished" value={share} />
        {cancel.failure && <Notice tone="danger">{cancel.failure}</Notice>}
      </Stack>
    </Card>
  );
}
