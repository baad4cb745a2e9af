import { useMemo } from 'react';
import { useQuery } from 'urql';
import { ChangesBetween } from '@/features/history/differences';
import { graphql } from '@/graphql';
import { Button, Dialog, Failed, Loading, Notice, Stack, TimeAgo } from '@/ui';
import { combine } from './draft/combine';
import { asSaved } from './queries';
import type { EditorState } from './use-editor';

const VersionsDocument = graphql(`
  query ConflictingVersions($id: ID!, $base: Int!) {
    scenario(id: $id) {
      base: version(number: $base) {
        number
        content
      }
      latestVersion {
        number
        content
        message
        createdAt
        author {
          name
        }
      }
    }
  }
`);

/** Shows what was saved under the draft's feet, and lets the person choose how to go on. It saves nothing itself. */
export function ConflictDialog({
  scenarioId: id,
  editor,
  onClose,
}: {
  scenarioId: string;
  editor: EditorState;
  onClose: () => void;
}) {
  const { draft, baseVersion } = editor;
  const [versions, ask] = useQuery({ query: VersionsDocument, variables: { id, base: baseVersion } });
  const { base, latestVersion: latest } = versions.data?.scenario ?? {};
  const combined = useMemo(
    () => base && latest && combine(asSaved(base).content, draft, asSaved(latest).content),
    [base, latest, draft],
  );

  function goOnWith(next: typeof draft | undefined) {
    if (latest) editor.adopt(asSaved(latest), next);
    onClose();
  }

  const footer = latest && (
    <>
      <Button onClick={() => goOnWith(undefined)}>Take theirs</Button>
      <Button onClick={() => goOnWith(draft)}>Keep mine</Button>
      {combined && (
        <Button variant="primary" onClick={() => goOnWith(combined)}>
          Keep both
        </Button>
      )}
    </>
  );

  return (
    <Dialog
      title="Someone saved while you were editing"
      description="Your changes are not saved yet, and nothing is lost."
      onClose={onClose}
      footer={footer}
    >
      {versions.error && <Failed error={versions.error} onRetry={ask} />}
      {!versions.error && !latest && <Loading />}
      {latest && (
        <Stack gap={3}>
          <p>
            <b>{latest.author?.name ?? 'Someone'}</b> saved version {latest.number}{' '}
            <TimeAgo time={latest.createdAt} />
            {latest.message && ` (“${latest.message}”)`}. Since your version {baseVersion}:
          </p>
          <ChangesBetween id={id} from={baseVersion} to={latest.number} />
          <Notice tone={combined ? 'info' : 'warning'}>
            {combined
              ? 'You changed other things, so both sets of changes fit together. Choose, look it over, then save.'
              : 'You changed some of the same things. If you keep yours, saving reverts all their changes; their version stays in the history. If you take theirs, Undo brings yours back.'}
          </Notice>
        </Stack>
      )}
    </Dialog>
  );
}
