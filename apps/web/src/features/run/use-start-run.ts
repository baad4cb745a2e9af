import { useRouter } from 'next/navigation';
import { graphql, useMutate } from '@/graphql';
import type { StartScenarioRunMutationVariables as RunRequest } from '@/graphql/generated/graphql';
import { routes } from '@/routes';

const StartDocument = graphql(`
  mutation StartScenarioRun($scenarioId: ID!, $version: Int, $seed: Float, $replications: Int) {
    startRun(scenarioId: $scenarioId, version: $version, seed: $seed, replications: $replications) {
      id
    }
  }
`);

/** Runs a version, by default the newest, and opens its live results. */
export function useStartRun(): (request: RunRequest) => Promise<void> {
  const mutate = useMutate();
  const router = useRouter();
  return async (request) => router.push(routes.run((await mutate(StartDocument, request)).startRun.id));
}
