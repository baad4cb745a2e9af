import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Button, LinkButton, Notice, useAction } from '@/ui';
import type { Kept } from './keep-dialog';

const RUN = graphql(`
  mutation WhatIfRun($scenarioId: ID!, $version: Int, $seed: Float, $replications: Int) {
    startRun(scenarioId: $scenarioId, version: $version, seed: $seed, replications: $replications) {
      id
    }
  }
`);

interface KeptNoticeProps extends Kept {
  scenarioId: string;
  /** Those of this run, so that the new one gives the figures on the screen. */
  seed: number;
  replications: number;
}

export function KeptNotice({ name, ...run }: KeptNoticeProps) {
  const router = useRouter();
  const mutate = useMutate();
  const start = useAction(async () => router.push(routes.run((await mutate(RUN, run)).startRun.id)));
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
