import type { Design } from '@overtakt/engine';
import { Check, Play, Plus } from 'lucide-react';
import { useState } from 'react';
import { useAddDesign } from '@/features/editor/use-add-design';
import { useStartRun } from '@/features/run/use-start-run';
import { routes } from '@/routes';
import { Button, LinkButton, Notice, Row, useAction } from '@/ui';

export function AddWinner({ scenarioId, design }: { scenarioId: string; design: Design }) {
  const openLatest = useAddDesign(scenarioId);
  const [outcome, setOutcome] = useState<string>();
  const add = useAction(async () => {
    const latest = await openLatest();
    const twin = latest.twinOf(design);
    if (twin) {
      setOutcome(`The scenario has this design already, as “${twin.name ?? twin.id}”.`);
      return;
    }
    const { id, version } = await latest.add(design, 'Add the winner of a search');
    setOutcome(`Added as design “${id}”, in version ${version}.`);
  });

  if (outcome) {
    const open = (
      <LinkButton size="small" icon={<Check />} href={routes.scenario(scenarioId)}>
        Open the scenario
      </LinkButton>
    );
    return (
      <Notice tone="good" actions={open}>
        {outcome}
      </Notice>
    );
  }
  return (
    <>
      {add.failure && <Notice tone="danger">{add.failure}</Notice>}
      <Row className="no-print">
        <Button variant="primary" icon={<Plus />} busy={add.busy} onClick={add.run}>
          Add the winner to the scenario
        </Button>
      </Row>
    </>
  );
}

/** A study keeps only the savings; a run of the same replications has every measure, and the same savings. */
export function OpenAsRun(run: { scenarioId: string; version: number; replications: number }) {
  const startRun = useStartRun();
  const start = useAction(() => startRun(run));
  return (
    <>
      {start.failure && <Notice tone="danger">{start.failure}</Notice>}
      <Row className="no-print">
        <Button variant="primary" icon={<Play />} busy={start.busy} onClick={start.run}>
          Get the full results of these replications
        </Button>
      </Row>
    </>
  );
}
