import type { Path, ScenarioFile } from '@overtakt/engine';
import { useMemo, useReducer, useState } from 'react';
import { useMutate } from '@/graphql';
import { advance, startHistory, type Saved, type Work } from './draft/history';
import { useKeptWork } from './draft/kept-work';
import { sameValue, withValue } from './draft/paths';
import { useFaults } from './draft/use-faults';
import { SaveDocument, type ScenarioFacts } from './queries';

export interface EditorProps {
  scenario: ScenarioFacts;
  opened: Saved;
  /** Unsaved work from an earlier visit. */
  kept: Work | undefined;
  storageKey: string;
  /** Asks for the scenario's facts again. */
  refresh: () => void;
}

/** The draft of a scenario, from the first keystroke to a saved version. */
export function useEditor({ scenario, opened, kept, storageKey, refresh }: EditorProps) {
  const mutate = useMutate();
  const [history, dispatch] = useReducer(advance, undefined, () =>
    startHistory(opened, sameValue(kept?.draft, opened.content) ? undefined : kept),
  );
  const { saved, present } = history;
  const { draft, baseVersion } = present;
  const dirty = useMemo(() => !sameValue(draft, saved.content), [draft, saved.content]);
  const keeping = useKeptWork(storageKey, dirty ? present : undefined);
  const [faults, setFaults] = useFaults(dirty ? draft : undefined);
  const [inConflict, setInConflict] = useState(false);

  /** The number of the version that holds the draft; undefined if faults or a conflict are in the way. */
  async function save(message: string): Promise<number | undefined> {
    if (!dirty) return saved.version;
    const { saveScenario: result } = await mutate(SaveDocument, {
      id: scenario.id,
      baseVersion,
      content: draft,
      message: message.trim() || null,
    });
    refresh();
    if (result.__typename === 'InvalidScenario') setFaults(result.faults);
    if (result.__typename === 'VersionConflict') setInConflict(true);
    if (result.__typename !== 'Scenario') return undefined;
    dispatch({ type: 'saved', saved: { version: result.latestVersion.number, content: draft } });
    return result.latestVersion.number;
  }

  return {
    draft,
    baseVersion,
    saved,
    dirty,
    faults,
    keeping,
    inConflict,
    setInConflict,
    save,
    restored: dirty && present === kept,
    readOnly: !scenario.viewerCanEdit || scenario.archived,
    onChange: (next: ScenarioFile) => dispatch({ type: 'edit', change: () => next }),
    set: (path: Path, value: unknown, typed?: boolean) =>
      dispatch({
        type: 'edit',
        change: (current) => withValue(current, path, value),
        typingIn: typed ? path.join('/') : undefined,
      }),
    adopt: (version: Saved, next?: ScenarioFile) => dispatch({ type: 'adopt', saved: version, draft: next }),
    undo: history.past.length > 0 ? () => dispatch({ type: 'undo' }) : undefined,
    redo: history.future.length > 0 ? () => dispatch({ type: 'redo' }) : undefined,
  };
}

export type EditorState = ReturnType<typeof useEditor>;
