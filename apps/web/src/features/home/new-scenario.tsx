import { BookOpen, FileSpreadsheet, Plus, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useQuery } from 'urql';
import { useScenarioUpload } from '@/features/editor/scenario-file';
import { graphql, useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Failed, FormDialog, Loading, Menu, PickList } from '@/ui';
import styles from './home.module.css';

const ExamplesDocument = graphql(`
  query HomeExamples {
    examples {
      name
      summary
    }
  }
`);

export const FromExampleDocument = graphql(`
  mutation ScenarioFromExample($name: String!, $teamId: ID!) {
    createScenarioFromExample(name: $name, teamId: $teamId) {
      id
    }
  }
`);

const FromFileDocument = graphql(`
  mutation ScenarioFromFile($content: JSON!, $teamId: ID!) {
    createScenario(content: $content, teamId: $teamId) {
      __typename
      ... on Scenario {
        id
      }
      ... on InvalidScenario {
        faults {
          path
          message
          line
        }
      }
    }
  }
`);

function ExampleDialog({ teamId, onClose }: { teamId: string; onClose: () => void }) {
  const [{ data, error }, ask] = useQuery({ query: ExamplesDocument });
  const [chosen, choose] = useState(0);
  const mutate = useMutate();
  const router = useRouter();
  async function create() {
    const made = await mutate(FromExampleDocument, { teamId, name: data?.examples[chosen]?.name ?? '' });
    router.push(routes.scenario(made.createScenarioFromExample.id));
  }
  return (
    <FormDialog
      title="Start from an example"
      description="Your team gets a copy to change."
      action="Create scenario"
      disabled={!data}
      onSubmit={create}
      onClose={onClose}
    >
      {error && <Failed error={error} onRetry={ask} />}
      {!error && !data && <Loading />}
      {data && (
        <div className={styles.examples}>
          <PickList
            label="Examples"
            value={chosen}
            onChange={choose}
            items={data.examples.map(({ name, summary }, value) => ({ value, title: name, detail: summary }))}
          />
        </div>
      )}
    </FormDialog>
  );
}

export function NewScenario({ teamId }: { teamId: string }) {
  const mutate = useMutate();
  const router = useRouter();
  const [choosing, setChoosing] = useState(false);
  const upload = useScenarioUpload(async (content) => {
    const { createScenario: result } = await mutate(FromFileDocument, { content, teamId });
    if (result.__typename === 'InvalidScenario') return result.faults;
    router.push(routes.scenario(result.id));
    return undefined;
  });
  const items = [
    { label: 'From an example', icon: <BookOpen />, onSelect: () => setChoosing(true) },
    { label: 'From your task table', icon: <FileSpreadsheet />, onSelect: () => router.push(routes.import) },
    { label: 'From a scenario file', icon: <Upload />, onSelect: upload.choose },
  ];
  return (
    <>
      <Menu icon={<Plus />} items={items}>
        New scenario
      </Menu>
      {choosing && <ExampleDialog teamId={teamId} onClose={() => setChoosing(false)} />}
      {upload.dialog}
    </>
  );
}
