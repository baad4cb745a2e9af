import { formatScenario, LIMITS, type Fault, type ScenarioFile } from '@overtakt/engine';
import { formatNumber } from '@overtakt/report';
import { useState, type ReactNode } from 'react';
import { Button, chooseFile, describeFailure, Dialog, download, fileName, List } from '@/ui';

export function downloadScenario(scenario: ScenarioFile): void {
  download(fileName(scenario.name ?? 'scenario', 'json'), formatScenario(scenario), 'application/json');
}

type FileFault = Pick<Fault, 'path' | 'message'> & { line?: number | null };

async function readText(file: File): Promise<string> {
  if (file.size > LIMITS.fileBytes)
    throw new Error(`A scenario file can have ${LIMITS.fileBytes / 2 ** 20} MB at most.`);
  const { decodeText } = await import('@overtakt/files/decode');
  return decodeText(new Uint8Array(await file.arrayBuffer())).text;
}

const MOST_FAULTS_SHOWN = 20;

/** Lets the person choose a scenario file. `take` gets its text, and returns the faults if it will not have it. */
export function useScenarioUpload(take: (text: string) => Promise<readonly FileFault[] | undefined>): {
  choose: () => void;
  dialog: ReactNode;
} {
  const [refused, setRefused] = useState<{ name: string; faults: readonly FileFault[] }>();
  const close = () => setRefused(undefined);

  async function read(file: File) {
    const faults = await readText(file)
      .then(take)
      .catch((error: unknown) => [{ path: '', message: describeFailure(error) }]);
    if (faults) setRefused({ name: file.name, faults });
  }

  const hidden = (refused?.faults.length ?? 0) - MOST_FAULTS_SHOWN;
  const dialog = refused && (
    <Dialog
      title={`${refused.name} cannot be used`}
      description="Nothing was changed. Task tables, downtime logs and order lists go through Import."
      onClose={close}
      footer={<Button onClick={close}>Done</Button>}
    >
      <List label="Faults">
        {refused.faults.slice(0, MOST_FAULTS_SHOWN).map(({ path, message, line }, index) => (
          <li key={index} style={{ paddingInline: 0 }}>
            <div className="muted small">
              {line && `Line ${formatNumber(line)} `}
              <code>{path}</code>
            </div>
            {message}
          </li>
        ))}
      </List>
      {hidden > 0 && <p className="muted">And {formatNumber(hidden)} more.</p>}
    </Dialog>
  );
  return { choose: () => chooseFile('.json,application/json', (file) => void read(file)), dialog };
}
