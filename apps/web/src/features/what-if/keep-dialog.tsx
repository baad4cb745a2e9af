import type { Design, ScenarioFile } from '@overtakt/engine';
import { unusedDesignId } from '@overtakt/search';
import { useState } from 'react';
import { useClient } from 'urql';
import { dataOf, graphql, useMutate } from '@/graphql';
import { FormDialog, TextField } from '@/ui';

const LATEST = graphql(`
  query WhatIfLatest($id: ID!) {
    scenario(id: $id) {
      latestVersion {
        number
        content
      }
    }
  }
`);

const SAVE = graphql(`
  mutation WhatIfKeep($id: ID!, $baseVersion: Int!, $content: JSON!, $message: String) {
    saveScenario(id: $id, baseVersion: $baseVersion, content: $content, message: $message) {
      __typename
      ... on Scenario {
        latestVersion {
          number
        }
      }
      ... on InvalidScenario {
        message
      }
      ... on VersionConflict {
        message
      }
    }
  }
`);

export interface Kept {
  name: string;
  version: number;
}

interface KeepDialogProps {
  scenarioId: string;
  design: Design;
  suggestedName: string;
  onKept: (kept: Kept) => void;
  onClose: () => void;
}

export function KeepDialog({ scenarioId: id, design, suggestedName, onKept, onClose }: KeepDialogProps) {
  const client = useClient();
  const mutate = useMutate();
  const [name, setName] = useState(suggestedName);
  async function keep() {
    // The scenario may have moved on since the run, and those changes must stay.
    const latest = dataOf(await client.query(LATEST, { id }).toPromise()).scenario?.latestVersion;
    if (!latest) throw new Error('You can no longer see this scenario.');
    const file = latest.content as ScenarioFile;
    const designs = [...file.designs, { ...design, id: unusedDesignId(file.designs, 'what-if'), name }];
    const content = { ...file, designs };
    const { saveScenario: saved } = await mutate(SAVE, {
      id,
      baseVersion: latest.number,
      content,
      message: 'Kept a what-if',
    });
    if (saved.__typename !== 'Scenario') throw new Error(saved.message);
    onKept({ name, version: saved.latestVersion.number });
  }

  return (
    <FormDialog
      title="Keep this as a design"
      description="It is added to the scenario as a new version. The other designs stay as they are."
      action="Add the design"
      onSubmit={keep}
      onClose={onClose}
    >
      <TextField label="Name" required value={name} onChange={setName} />
    </FormDialog>
  );
}
