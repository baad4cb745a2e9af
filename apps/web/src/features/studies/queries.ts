import { graphql } from '@/graphql';
import type { StudyPageQuery } from '@/graphql/generated/graphql';

graphql(`
  fragment WholeStudyProgress on StudyProgress {
    state
    done
    total
    failure
    result
  }
`);

export const StudyDocument = graphql(`
  query StudyPage($id: ID!) {
    study(id: $id) {
      id
      title
      spec
      createdAt
      viewerCanCancel
      startedBy {
        name
      }
      version {
        number
      }
      scenario {
        id
        name
        viewerCanEdit
        viewerCanRun
      }
      progress {
        ...WholeStudyProgress
      }
    }
  }
`);

export const ProgressDocument = graphql(`
  subscription StudyLive($id: ID!) {
    studyProgress(studyId: $id) {
      ...WholeStudyProgress
    }
  }
`);

export const StartDocument = graphql(`
  mutation StudyStart($scenarioId: ID!, $version: Int!, $spec: JSON!) {
    startStudy(scenarioId: $scenarioId, version: $version, spec: $spec) {
      id
    }
  }
`);

export const CancelDocument = graphql(`
  mutation StudyCancel($id: ID!) {
    cancelStudy(id: $id) {
      id
    }
  }
`);

export type Study = NonNullable<StudyPageQuery['study']>;
