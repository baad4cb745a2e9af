import { Component, Suspense, type ReactNode } from 'react';
import { Card, Failed, Loading } from '@/ui';

/** Keeps a tab's failure inside the tab, so that the draft can still be saved, undone or discarded. */
export class SectionBoundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    const { error } = this.state;
    if (error === undefined) return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    return (
      <Card>
        <Failed title="This tab cannot be shown" error={error} onRetry={() => location.reload()} />
      </Card>
    );
  }
}
