import type { RunResult, Scenario } from '@overtakt/engine';
import { useQuery, useSubscription } from 'urql';
import { isLive } from '@/features/progress/run-state';
import { graphql } from '@/graphql';
import type { RunPageQuery } from '@/graphql/generated/graphql';
import { asRunResult } from './whole-result';

graphql(`
  fragment WholeProgress on RunProgress {
    state
    done
    total
    secondsLeft
    failure
    result {
      ...WholeResult
    }
  }
`);

const RUN = graphql(`
  query RunPage($id: ID!) {
    run(id: $id) {
      id
      seed
      replications
      createdAt
      engineVersion
      viewerCanCancel
      viewerCanRepeat
      startedBy {
        name
      }
      team {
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
        viewerCanComment
        latestVersion {
          number
        }
      }
      progress {
        ...WholeProgress
      }
    }
  }
`);

const PROGRESS = graphql(`
  subscription RunPageProgress($id: ID!) {
    runProgress(runId: $id) {
      ...WholeProgress
    }
  }
`);

// Apart from the rest, so that a large scenario does not hold up the answer.
const CONTENT = graphql(`
  query RunPageContent($id: ID!) {
    run(id: $id) {
      content
    }
  }
`);

export type Run = NonNullable<RunPageQuery['run']>;
export type Progress = Run['progress'];

export interface LoadedRun {
  run: Run;
  progress: Progress;
  /** Of the replications so far; undefined before the first. */
  result: RunResult | undefined;
  /** Exactly as it ran; undefined while it loads. */
  scenario: Scenario | undefined;
}

/** A run as the server has it now. The subscription starts with the current state, so nothing is missed. */
export function useRun(id: string) {
  const [query, reload] = useQuery({ query: RUN, variables: { id } });
  const [content, reloadContent] = useQuery({ query: CONTENT, variables: { id } });
  const run = query.data?.run;
  const following = run != null && isLive(run.progress.state);
  const [live, follow] = useSubscription({ query: PROGRESS, variables: { id }, pause: !following });

  const progress = (following ? live.data?.runProgress : undefined) ?? run?.progress;
  const loaded: LoadedRun | undefined =
    run && progress
      ? {
          run,
          progress,
          result: progress.result?.results.length ? asRunResult(progress.result) : undefined,
          scenario: content.data?.run?.content as Scenario | undefined,
        }
      : undefined;

  function retry() {
    reload();
    if (content.error) reloadContent();
    if (following) follow();
  }
  return {
    loaded,
    fetching: query.fetching,
    error: query.error ?? content.error ?? (following ? live.error : undefined),
    retry,
  };
}
