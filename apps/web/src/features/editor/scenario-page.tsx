import { useEffect, useState } from 'react';
import { useQuery } from 'urql';
import { useSession } from '@/features/auth/session';
import { NotFound } from '@/features/frame/not-found';
import { Card, Failed, Loading, useSearchParam } from '@/ui';
import type { Work } from './draft/history';
import { keyOf, loadKeptWork } from './draft/kept-work';
import { Editor } from './editor';
import { asSaved, ContentDocument, FactsDocument } from './queries';

function OpenScenario({ id }: { id: string }) {
  const storageKey = keyOf(useSession().viewer.id, id);
  const [facts, askFacts] = useQuery({ query: FactsDocument, variables: { id } });
  const [content, askContent] = useQuery({ query: ContentDocument, variables: { id } });
  const [kept, setKept] = useState<{ work: Work | undefined }>();
  useEffect(() => {
    void loadKeptWork(storageKey).then((work) => setKept({ work }));
  }, [storageKey]);

  // A refresh that fails must not take the editor away.
  const [scenario, setScenario] = useState(facts.data?.scenario);
  if (facts.data && facts.data.scenario !== scenario) setScenario(facts.data.scenario);

  const version = content.data?.scenario?.latestVersion;
  if (scenario && version && kept) {
    return (
      <Editor
        {...{ scenario, storageKey }}
        opened={asSaved(version)}
        kept={kept.work}
        refresh={() => askFacts({ requestPolicy: 'network-only' })}
      />
    );
  }
  const error = facts.error ?? content.error;
  if (error) {
    return (
      <Card>
        <Failed
          title="The scenario could not be loaded"
          error={error}
          onRetry={() => [askFacts, askContent].forEach((ask) => ask())}
        />
      </Card>
    );
  }
  if (scenario === null)
    return (
      <NotFound what="scenario">
        Or it is not shared with you. Its team can share it from the scenario&apos;s page.
      </NotFound>
    );
  return <Loading label="Loading the scenario" rows={6} />;
}

export function ScenarioPage() {
  const id = useSearchParam('id')[0] ?? '';
  return <OpenScenario key={id} id={id} />;
}
