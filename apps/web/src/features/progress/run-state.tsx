import type { RunState } from '@/graphql/generated/graphql';
import { Badge, type Tone } from '@/ui';

const STATES: Record<RunState, { label: string; tone: Tone }> = {
  QUEUED: { label: 'Queued', tone: 'neutral' },
  RUNNING: { label: 'Running', tone: 'info' },
  DONE: { label: 'Done', tone: 'good' },
  FAILED: { label: 'Failed', tone: 'danger' },
  CANCELLED: { label: 'Cancelled', tone: 'warning' },
};

export const isLive = (state: RunState) => state === 'QUEUED' || state === 'RUNNING';

export function RunStateBadge({ state }: { state: RunState }) {
  return <Badge tone={STATES[state].tone}>{STATES[state].label}</Badge>;
}
