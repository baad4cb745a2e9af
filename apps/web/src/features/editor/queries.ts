import type { ScenarioFile } from '@overtakt/engine';
import { graphql } from '@/graphql';
import type { ScenarioFactsQuery } from '@/graphql/generated/graphql';
import type { Saved } from './draft/history';

export const FactsDocument = graphql(`
  query ScenarioFacts($id: ID!) {
    scenario(id: $id) {
      id
      name
      archived
      viewerCanEdit
      viewerCanRun
      viewerCanShare
      viewerCanArchive
      viewerCanComment
      team {
        id
        name
      }
      latestVersion {
        number
        createdAt
        author {
          name
        }
      }
      latestDoneRun {
        id
      }
      forkedFrom {
        number
        scenario {
          id
          name
        }
      }
    }
  }
`);

/** All about a scenario but its content, which can be megabytes. */
export type ScenarioFacts = NonNullable<ScenarioFactsQuery['scenario']>;

export const ContentDocument = graphql(`
  query ScenarioContent($id: ID!) {
    scenario(id: $id) {
      latestVersion {
        number
        content
      }
    }
  }
`);

export const SaveDocument = graphql(`
  mutation SaveDraft($id: ID!, $baseVersion: Int!, $content: JSON!, $message: String) {
    saveScenario(id: $id, baseVersion: $baseVersion, content: $content, message: $message) {
      __typename
      ... on Scenario {
        latestVersion {
          number
        }
      }
      ... on InvalidScenario {
        faults {
          path
          message
        }
      }
    }
  }
`);

export const ArchiveDocument = graphql(`
  mutation SetArchived($id: ID!) {
    archiveScenario(id: $id) {
      id
    }
  }
`);

export const UnarchiveDocument = graphql(`
  mutation SetUnarchived($id: ID!) {
    restoreScenario(id: $id) {
      id
    }
  }
`);

/** The server stores only content that has passed the engine's check. */
export const asSaved = ({ number, content }: { number: number; content: unknown }): Saved => ({
  version: number,
  content: content as ScenarioFile,
});
