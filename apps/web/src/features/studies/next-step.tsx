import { parseScenario, type Design, type ScenarioFile } from '@overtakt/engine';
import { unusedDesignId } from '@overtakt/search';
import { Check, Play, Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useClient } from 'urql';
import { dataOf, graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Button, LinkButton, Notice, Row, useAction } from '@/ui';

const StudyLatestVersion = graphql(`
  query StudyLatestVersion($id: ID!) {
    scenario(id: $id) {
      latestVersion {
        number
        content
      }
    }
  }
`);

const StudySaveWinner = graphql(`
  mutation StudySaveWinner($id: ID!, $baseVersion: Int!, $content: JSON!) {
    saveScenario(
      id: $id
      baseVersion: $baseVersion
      content: $content
      message: "Add the winner of a search"
    ) {
      __typename
      ... on InvalidScenario {
        message
      }
      ... on VersionConflict {
        message
      }
    }
  }
`);

const StudyStartRun = graphql(`
  mutation StudyStartRun($scenarioId: ID!, $version: Int!, $replications: Int!) {
    startRun(scenarioId: $scenarioId, version: $version, replications: $replications) {
      id
    }
  }
`);

/** Adds the winner to the scenario as it is now, which may be newer than the version that was searched. */
export function AddWinner({ scenarioId, design }: { scenarioId: string; design: Design }) {
  const client = useClient();
  const mutate = useMutate();
  const [outcome, setOutcome] = useState<string>();
  const add = useAction(async () => {
    const latest = dataOf(await client.query(StudyLatestVersion, { id: scenarioId })).scenario?.latestVersion;
    if (!latest) throw new Error('The scenario is no longer shared with you.');
    const file = latest.content as ScenarioFile;
    const twin = parseScenario(file).designs.find(
      ({ bands }) => JSON.stringify(bands) === JSON.stringify(design.bands),
    );
    if (twin) {
      setOutcome(`The scenario has this design already, as “${twin.name ?? twin.id}”.`);
      return;
    }
    const id = unusedDesignId(file.designs, design.id);
    const content = { ...file, designs: [...file.designs, { ...design, id }] };
    const { saveScenario } = await mutate(StudySaveWinner, {
      id: scenarioId,
      baseVersion: latest.number,
      content,
    });
    if (saveScenario.__typename !== 'Scenario') throw new Error(saveScenario.message);
    setOutcome(`Added as design “${id}”, in version ${latest.number + 1}.`);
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
  const mutate = useMutate();
  const router = useRouter();
  const start = useAction(async () =>
    router.push(routes.run((await mutate(StudyStartRun, run)).startRun.id)),
  );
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
