'use client';

import { Card, Failed } from '@/ui';

export default function PageFailure({ error }: { error: Error }) {
  return (
    <Card>
      <Failed title="This page ran into a problem" error={error} onRetry={() => location.reload()} />
    </Card>
  );
}
