import type { RunResult } from '@overtakt/engine';
import { designName } from '@overtakt/report';
import { Download, Scale } from 'lucide-react';
import { useState } from 'react';
import { useMutate } from '@/graphql';
import { Button, Card, download, fileName, Loading, Notice, useAction } from '@/ui';
import { REBALANCE } from './queries';
import { RebalanceOutcome, type Rebalance } from './rebalance-outcome';

/** By run. An answer takes a while and the server keeps none, so it outlives a visit to another tab. */
const answers = new Map<string, Rebalance>();

interface RebalanceCardProps {
  runId: string;
  run: RunResult;
  level: number;
}

/** Shows nothing unless the baseline has a conventional band and a design to be compared with. */
export function RebalanceCard({ runId, run, level }: RebalanceCardProps) {
  const mutate = useMutate();
  const [rebalance, setRebalance] = useState(() => answers.get(runId));
  const search = useAction(async () => {
    const { rebalanceBaseline: answer } = await mutate(REBALANCE, { runId });
    if (answer.__typename === 'InvalidScenario') throw new Error(answer.message);
    answers.set(runId, answer);
    setRebalance(answer);
  });

  const [baseline, rival] = run.designs;
  if (!rival || !baseline?.bands.some(({ layout }) => layout === 'conventional')) return null;

  const save = (scenario: string) =>
    download(fileName(`${run.scenario} rebalanced`, 'json'), scenario, 'application/json');
  return (
    <Card
      title="Rebalance the baseline"
      description={`Could a better balance win the same? This shares out the tasks of ${designName(run, baseline.id)} anew, among the stations and agents that it has, and simulates it on the same cars and errors.`}
      actions={
        rebalance ? (
          rebalance.improved && (
            <Button icon={<Download />} onClick={() => save(rebalance.scenario)}>
              Rebalanced scenario
            </Button>
          )
        ) : (
          <Button icon={<Scale />} busy={search.busy} onClick={() => search.run()}>
            Rebalance
          </Button>
        )
      }
    >
      {search.busy && <Loading label="Balancing and simulating, for up to about 20 s" />}
      {search.failure && <Notice tone="danger">{search.failure}</Notice>}
      {rebalance && <RebalanceOutcome rebalance={rebalance} run={run} level={level} />}
    </Card>
  );
}
