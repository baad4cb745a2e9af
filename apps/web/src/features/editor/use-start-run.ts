import { useRouter } from 'next/navigation';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';

const StartDocument = graphql(`
  mutation StartScenarioRun($scenarioId: ID!, $version: Int) {
    startRun(scenarioId: $scenarioId, version: $version) {
      id
    }
  }
`);

/** Runs a version, by default the newest, and opens its live results. */
export function useStartRun(): (scenarioId: string, version?: number) => Promise<void> {
  const mutate = useMutate();
  const router = useRouter();
  return async (scenarioId, version) =>
    router.push(routes.run((await mutate(StartDocument, { scenarioId, version })).startRun.id));
}
