import { Play } from 'lucide-react';
import { useStartRun } from '@/features/run/use-start-run';
import { routes } from '@/routes';
import { Button, LinkButton, Notice, useAction } from '@/ui';
import type { Kept } from './keep-dialog';

interface KeptNoticeProps extends Kept {
  scenarioId: string;
  /** Those of this run, so that the new one gives the figures on the screen. */
  seed: number;
  replications: number;
}

export function KeptNotice({ name, ...run }: KeptNoticeProps) {
  const startRun = useStartRun();
  const start = useAction(() => startRun(run));
  return (
    <Notice
      tone={start.failure ? 'danger' : 'good'}
      title={`${name} is in version ${run.version} of the scenario`}
      actions={
        <>
          <LinkButton size="small" href={routes.scenario(run.scenarioId)}>
            Open the scenario
          </LinkButton>
          <Button size="small" icon={<Play />} busy={start.busy} onClick={() => start.run()}>
            Run it
          </Button>
        </>
      }
    >
      {start.failure}
    </Notice>
  );
}
