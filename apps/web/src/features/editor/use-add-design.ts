import { parseScenario, type Design, type ScenarioFile } from '@overtakt/engine';
import { unusedDesignId } from '@overtakt/search';
import { useClient } from 'urql';
import { dataOf, graphql, useMutate } from '@/graphql';
import { ContentDocument } from './queries';

const AddDesignDocument = graphql(`
  mutation AddDesign($id: ID!, $baseVersion: Int!, $content: JSON!, $message: String) {
    saveScenario(id: $id, baseVersion: $baseVersion, content: $content, message: $message) {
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

/** Reads the scenario as it is now, which may be newer than the run or the study that a design came from. */
export function useAddDesign(id: string) {
  const client = useClient();
  const mutate = useMutate();
  return async () => {
    const latest = dataOf(await client.query(ContentDocument, { id })).scenario?.latestVersion;
    if (!latest) throw new Error('You can no longer see this scenario.');
    const file = latest.content as ScenarioFile;
    return {
      twinOf: (design: Design) =>
        parseScenario(file).designs.find(
          ({ bands }) => JSON.stringify(bands) === JSON.stringify(design.bands),
        ),

      /** Saves a new version, in which the design has an id that no other has. */
      async add(design: Design, message: string) {
        const added = { ...design, id: unusedDesignId(file.designs, design.id) };
        const content = { ...file, designs: [...file.designs, added] };
        const { saveScenario } = await mutate(AddDesignDocument, {
          id,
          baseVersion: latest.number,
          content,
          message,
        });
        if (saveScenario.__typename !== 'Scenario') throw new Error(saveScenario.message);
        return { id: added.id, version: latest.number + 1 };
      },
    };
  };
}
