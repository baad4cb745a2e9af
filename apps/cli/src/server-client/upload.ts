import { isDeepStrictEqual } from 'node:util';
import { checkScenario, type Scenario } from '@overtakt/engine';
import { UserFault } from '../support/user-fault.js';
import type { Connection } from './connection.js';

export interface StoredVersion {
  scenarioId: string;
  version: number;
}

interface Stored {
  id: string;
  viewerCanRun: boolean;
  latestVersion: { number: number; content: unknown };
}

const FIND = `query ($name: String!) {
  scenarios(search: $name, ownership: OWN, first: 5) { nodes { id viewerCanRun latestVersion { number content } } }
}`;

const CREATE = `mutation ($content: JSON!) {
  createScenario(content: $content, message: "Sent from the command line") {
    ... on Scenario { id }
    ... on InvalidScenario { message }
  }
}`;

/** Puts the scenario on the server, unless the team has it already: then the runs of one file stay together. */
export async function upload(server: Connection, scenario: Scenario): Promise<StoredVersion> {
  const { scenarios } = await server.graphql<{ scenarios: { nodes: Stored[] } }>(FIND, {
    name: scenario.name,
  });
  const same = scenarios.nodes.find(({ viewerCanRun, latestVersion }) => {
    const stored = checkScenario(latestVersion.content);
    return viewerCanRun && stored.ok && isDeepStrictEqual(stored.scenario, scenario);
  });
  if (same) return { scenarioId: same.id, version: same.latestVersion.number };

  const { createScenario: created } = await server.graphql<{
    createScenario: { id: string } | { message: string };
  }>(CREATE, {
    content: scenario,
  });
  if ('message' in created) throw new UserFault(`The server refused the scenario: ${created.message}`);
  return { scenarioId: created.id, version: 1 };
}
