import { parseScenario } from '@overtakt/engine';
import type { StudySpec } from '@overtakt/search';
import { useRouter } from 'next/navigation';
import { useMemo } from 'react';
import { useQuery } from 'urql';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import {
  Empty,
  Failed,
  LinkButton,
  Loading,
  Notice,
  PageHeader,
  Segmented,
  Stack,
  useSearchParam,
} from '@/ui';
import { STUDY_KINDS } from './kinds';
import { StartDocument } from './queries';
import styles from './start/start.module.css';
import { StudyForm } from './start/study-form';

const StudyScenario = graphql(`
  query StudyScenario($id: ID!) {
    scenario(id: $id) {
      id
      name
      viewerCanRun
      latestVersion {
        number
        content
      }
    }
  }
`);

export function NewStudyPage() {
  const [scenarioId] = useSearchParam('scenario');
  const [wanted, setKind] = useSearchParam('kind');
  const [{ data, error }, retry] = useQuery({ query: StudyScenario, variables: { id: scenarioId ?? '' } });
  const router = useRouter();
  const mutate = useMutate();
  const saved = data?.scenario;
  const scenario = useMemo(() => saved && parseScenario(saved.latestVersion.content), [saved]);
  // A flexible design has the most to vary.
  const firstDesign =
    scenario?.designs.find(({ bands }) => bands.some(({ layout }) => layout === 'flexible')) ??
    scenario?.designs[0];

  if (error) return <Failed error={error} onRetry={retry} />;
  if (!data) return <Loading label="Loading the scenario" />;
  if (!saved || !scenario || !firstDesign) {
    return (
      <Empty title="There is no such scenario" actions={<LinkButton href={routes.home}>Go home</LinkButton>}>
        It may belong to a team that has not shared it with you.
      </Empty>
    );
  }

  const { kind, action, purpose } = STUDY_KINDS.find((each) => each.kind === wanted) ?? STUDY_KINDS[0];
  const start = async (spec: StudySpec) => {
    const version = saved.latestVersion.number;
    const { startStudy } = await mutate(StartDocument, { scenarioId: saved.id, version, spec });
    router.push(routes.study(startStudy.id));
  };
  const kinds = STUDY_KINDS.map((each) => ({ value: each.kind, label: each.title }));
  return (
    <Stack className={styles.page}>
      <PageHeader
        title={action}
        description={purpose}
        crumbs={[
          { label: 'Scenarios', href: routes.home },
          { label: saved.name, href: routes.scenario(saved.id, 'studies') },
        ]}
        actions={<Segmented label="Kind of study" value={kind} options={kinds} onChange={setKind} />}
      />
      {saved.viewerCanRun ? (
        <StudyForm key={kind} kind={kind} scenario={scenario} firstDesign={firstDesign} onStart={start} />
      ) : (
        <Notice>You can view this scenario but not run it. Fork it to start studies of your own.</Notice>
      )}
    </Stack>
  );
}
