import { useState } from 'react';
import { ForkDialog } from '@/features/sharing/fork-dialog';
import { useMutate } from '@/graphql';
import { Button, Notice, useAction } from '@/ui';
import { UnarchiveDocument, type ScenarioFacts } from './queries';
import type { EditorState } from './use-editor';

/** Why the scenario cannot be changed, or not as the person expects. */
export function EditorNotices({
  scenario,
  editor,
  refresh,
}: {
  scenario: ScenarioFacts;
  editor: EditorState;
  refresh: () => void;
}) {
  const mutate = useMutate();
  const unarchive = useAction(() => mutate(UnarchiveDocument, { id: scenario.id }).then(refresh));
  const [forking, setForking] = useState(false);
  const unsaved = editor.dirty
    ? ' What you see includes your unsaved changes: download the file to keep them.'
    : '';

  if (scenario.archived) {
    const bringBack = scenario.viewerCanArchive && (
      <Button size="small" busy={unarchive.busy} onClick={() => unarchive.run()}>
        Bring it back
      </Button>
    );
    return (
      <Notice tone={unarchive.failure ? 'danger' : 'neutral'} actions={bringBack}>
        {unarchive.failure ?? `This scenario is archived.${unsaved}`}
      </Notice>
    );
  }
  if (editor.readOnly) {
    return (
      <>
        <Notice
          tone="neutral"
          actions={
            <Button size="small" onClick={() => setForking(true)}>
              Fork
            </Button>
          }
        >
          You can view this scenario, but not change or run it. A fork is yours to change.{unsaved}
        </Notice>
        {forking && (
          <ForkDialog scenario={scenario} version={editor.saved.version} onClose={() => setForking(false)} />
        )}
      </>
    );
  }
  const { number, author } = scenario.latestVersion;
  if (number <= editor.baseVersion) return null;
  return (
    <Notice
      tone="warning"
      actions={
        <Button size="small" onClick={() => editor.setInConflict(true)}>
          See what changed
        </Button>
      }
    >
      You are working on version {editor.baseVersion}, and {author?.name ?? 'someone'} has saved version{' '}
      {number} since.
    </Notice>
  );
}
