import { checkScenario } from '@overtakt/engine';
import { Archive, ChartLine, Download, Ellipsis, GitFork, Pencil, Play, Share2, Upload } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import { useStartRun } from '@/features/run/use-start-run';
import { ForkDialog } from '@/features/sharing/fork-dialog';
import { ShareDialog } from '@/features/sharing/share-dialog';
import { useMutate } from '@/graphql';
import { routes } from '@/routes';
import { Badge, Button, FormDialog, LinkButton, Menu, Notice, PageHeader, TimeAgo, useAction } from '@/ui';
import { ArchiveDocument, type ScenarioFacts } from './queries';
import { downloadScenario, useScenarioUpload } from './scenario-file';
import type { EditorState } from './use-editor';

interface EditorHeaderProps {
  scenario: ScenarioFacts;
  editor: EditorState;
  save: () => Promise<number | undefined>;
  refresh: () => void;
  onRename: () => void;
}

function Provenance({ scenario: { team, latestVersion, forkedFrom } }: { scenario: ScenarioFacts }) {
  return (
    <p>
      {team.name} · Version {latestVersion.number}, saved <TimeAgo time={latestVersion.createdAt} />
      {latestVersion.author && ` by ${latestVersion.author.name}`}
      {forkedFrom && (
        <>
          {` · Forked from version ${forkedFrom.number} of `}
          <Link href={routes.scenario(forkedFrom.scenario.id)}>{forkedFrom.scenario.name}</Link>
        </>
      )}
    </p>
  );
}

export function EditorHeader({ scenario, editor, save, refresh, onRename }: EditorHeaderProps) {
  const { draft, dirty, faults, readOnly } = editor;
  const mutate = useMutate();
  const startRun = useStartRun();

  const [dialog, setDialog] = useState<'share' | 'fork' | 'archive'>();
  const close = () => setDialog(undefined);

  const run = useAction(async () => {
    const version = await save();
    if (version !== undefined) await startRun({ scenarioId: scenario.id, version });
  });
  const upload = useScenarioUpload((text) => {
    const checked = checkScenario(text);
    if (checked.ok) editor.onChange(checked.scenario);
    return Promise.resolve(checked.ok ? undefined : checked.faults);
  });

  const actions = (
    <>
      <Menu
        icon={<Ellipsis />}
        aria-label="More actions"
        items={[
          !readOnly && { label: 'Rename', icon: <Pencil />, onSelect: onRename },
          { label: 'Download the file', icon: <Download />, onSelect: () => downloadScenario(draft) },
          !readOnly && { label: 'Replace from a file', icon: <Upload />, onSelect: upload.choose },
          { label: 'Fork', icon: <GitFork />, onSelect: () => setDialog('fork') },
          scenario.viewerCanArchive &&
            !scenario.archived && {
              label: 'Archive',
              icon: <Archive />,
              onSelect: () => setDialog('archive'),
            },
        ]}
      />
      {scenario.viewerCanShare && (
        <Button icon={<Share2 />} onClick={() => setDialog('share')}>
          Share
        </Button>
      )}
      {scenario.latestDoneRun && (
        <LinkButton icon={<ChartLine />} href={routes.run(scenario.latestDoneRun.id)}>
          Results
        </LinkButton>
      )}
      {scenario.viewerCanRun && !scenario.archived && (
        <Button
          variant="primary"
          icon={<Play />}
          busy={run.busy}
          disabled={faults.length > 0}
          onClick={() => run.run()}
        >
          {dirty ? 'Save and run' : 'Run'}
        </Button>
      )}
    </>
  );

  return (
    <>
      <PageHeader
        title={scenario.name}
        crumbs={[{ label: 'Scenarios', href: routes.home }]}
        badges={draft.synthetic && <Badge title="The data is made up.">Synthetic data</Badge>}
        description={<Provenance scenario={scenario} />}
        actions={actions}
      />
      {run.failure && (
        <Notice tone="danger" title="The run did not start">
          {run.failure}
        </Notice>
      )}
      {upload.dialog}
      {dialog === 'share' && <ShareDialog scenarioId={scenario.id} onClose={close} />}
      {dialog === 'fork' && <ForkDialog scenario={scenario} version={editor.saved.version} onClose={close} />}
      {dialog === 'archive' && (
        <FormDialog
          title="Archive this scenario?"
          description="It leaves the list and can no longer be changed or run. Its versions and runs stay, and you can bring it back."
          action="Archive"
          onSubmit={() => mutate(ArchiveDocument, { id: scenario.id }).then(refresh)}
          onClose={close}
        />
      )}
    </>
  );
}
