import type { Design } from '@overtakt/engine';
import { Play } from 'lucide-react';
import { useQuery } from 'urql';
import { useStartRun } from '@/features/run/use-start-run';
import { FloorPlan } from '@/features/floor-plan/floor-plan';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Button, Card, LinkButton, Notice, Row, Stack, useAction } from '@/ui';
import styles from './home.module.css';
import { FromExampleDocument } from './new-scenario';

const EXAMPLE = 'thesis';

const StartedDocument = graphql(`
  query HomeFirstRun($teamId: ID!, $example: String!) {
    runs(teamId: $teamId, first: 1) {
      totalCount
    }
    scenarios(teamId: $teamId, ownership: OWN, search: $example, first: 5) {
      nodes {
        id
        name
      }
    }
  }
`);

const ANY_BAND = { buffer: 0, width: 5 };
const BELT: Design = {
  id: 'belt',
  bands: [{ ...ANY_BAND, layout: 'conventional', stations: 14, cycleTime: 100, stationLength: 6.65 }],
};
const U_SHAPE: Design = {
  id: 'u',
  bands: [
    {
      ...ANY_BAND,
      layout: 'flexible',
      length: 60,
      speed: 0.0665,
      agents: 28,
      crew: 3,
      returnTime: 0,
      headway: 0,
      priority: 'dependents',
      widthFactor: 1,
    },
  ],
};

/** One click to a first result, for as long as the team has no run. */
export function FirstRun({ teamId }: { teamId: string }) {
  const [{ data }] = useQuery({ query: StartedDocument, variables: { teamId, example: EXAMPLE } });
  const mutate = useMutate();
  const startRun = useStartRun();
  const run = useAction(async () => {
    // The first team has the example from the start; a later one gets it now.
    const own = data?.scenarios.nodes.find(({ name }) => name.toLowerCase().includes(EXAMPLE));
    const scenarioId =
      own?.id ?? (await mutate(FromExampleDocument, { teamId, name: EXAMPLE })).createScenarioFromExample.id;
    await startRun({ scenarioId });
  });
  if (data?.runs.totalCount !== 0) return null;

  return (
    <Card aria-label="Get started">
      <div className={styles.welcome}>
        <Stack gap={3}>
          <h2>Would a flexible band beat your line?</h2>
          <p className="muted">
            On a conventional line, one late car stops them all. On a flexible band it parks, and the rest
            overtake. See the two make the same 700 cars, on synthetic data fitted to the study that proposed
            the idea.
          </p>
          <Row>
            <Button variant="primary" icon={<Play />} busy={run.busy} onClick={() => run.run()}>
              Run the example
            </Button>
            <LinkButton href={routes.import}>Import your own tasks</LinkButton>
          </Row>
          {run.failure && <Notice tone="danger">{run.failure}</Notice>}
        </Stack>
        <Stack gap={3} aria-hidden>
          <FloorPlan design={BELT} colour="var(--series-1)" />
          <FloorPlan design={U_SHAPE} colour="var(--series-2)" peers={[BELT]} />
        </Stack>
      </div>
    </Card>
  );
}
