import type { ScenarioFile } from '@overtakt/engine';

/** A version of a scenario as the server has it. */
export interface Saved {
  version: number;
  content: ScenarioFile;
}

/** A scenario being edited, and the version that it started from. */
export interface Work {
  baseVersion: number;
  draft: ScenarioFile;
}

export interface History {
  /** The newest version that this page knows. */
  saved: Saved;
  past: Work[];
  present: Work;
  future: Work[];
  /** The field that the last edit was typed into. */
  typingIn?: string;
}

export type Step =
  /** Keystrokes in one field are undone together. */
  | { type: 'edit'; change: (draft: ScenarioFile) => ScenarioFile; typingIn?: string }
  /** Go on from another version, with its content or the given draft. Undo leads back. */
  | { type: 'adopt'; saved: Saved; draft?: ScenarioFile }
  /** The server took the draft. What was typed in the meantime stays. */
  | { type: 'saved'; saved: Saved }
  | { type: 'undo' | 'redo' };

const UNDO_STEPS = 100;

export function startHistory(saved: Saved, kept?: Work): History {
  return {
    saved,
    past: [],
    present: kept ?? { baseVersion: saved.version, draft: saved.content },
    future: [],
  };
}

export function advance(history: History, step: Step): History {
  const { saved, past, present, future } = history;
  const pushed = [...past.slice(1 - UNDO_STEPS), present];
  switch (step.type) {
    case 'edit': {
      const { change, typingIn } = step;
      const goesOn = typingIn !== undefined && typingIn === history.typingIn;
      return {
        saved,
        past: goesOn ? past : pushed,
        present: { ...present, draft: change(present.draft) },
        future: [],
        typingIn,
      };
    }
    case 'adopt':
      return {
        saved: step.saved,
        past: pushed,
        present: { baseVersion: step.saved.version, draft: step.draft ?? step.saved.content },
        future: [],
      };
    case 'saved': {
      // Steps from before a conflict keep their old base, so that saving one of them meets the conflict again.
      const rebase = (work: Work) =>
        work.baseVersion === present.baseVersion ? { ...work, baseVersion: step.saved.version } : work;
      return {
        saved: step.saved,
        past: past.map(rebase),
        present: rebase(present),
        future: future.map(rebase),
      };
    }
    case 'undo': {
      const previous = past.at(-1);
      return previous
        ? { saved, past: past.slice(0, -1), present: previous, future: [present, ...future] }
        : history;
    }
    case 'redo': {
      const [next, ...later] = future;
      return next ? { saved, past: pushed, present: next, future: later } : history;
    }
  }
}
