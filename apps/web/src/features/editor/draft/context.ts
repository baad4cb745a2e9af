import { formatPath, type Path } from '@overtakt/engine';
import { createContext, use, useCallback } from 'react';
import type { DraftProps } from '../draft-props';
import { isWithin, valueAt } from './paths';

export interface Editing extends DraftProps {
  /** Sets one value; undefined removes it. With `typed`, the keystrokes in a row are undone as one. */
  set: (path: Path, value: unknown, typed?: boolean) => void;
  /** The place of the fault that was last asked for, so that lists can bring it into view. */
  sought: { path: string } | undefined;
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('This belongs inside the scenario editor.');
  return editing;
}

/** One place in the draft, as a form field needs it. */
export function usePlace(path: Path) {
  const { draft, set, faults, readOnly, sought } = useEditing();
  const place = formatPath(path);
  const wanted = sought && isWithin(sought.path, place) ? sought : undefined;
  return {
    ref: useCallback((control: HTMLElement | null) => wanted && control?.focus(), [wanted]),
    value: valueAt(draft, path),
    type: (value: unknown) => set(path, value, true),
    choose: (value: unknown) => set(path, value),
    fault: faults.find((fault) => isWithin(fault.path, place))?.message,
    disabled: readOnly,
  };
}

/** The index that follows a list's place in a fault's path: 3 for `product.tasks[3].id` in `product.tasks`. */
export function indexWithin(faultPath: string | undefined, list: Path): number | undefined {
  const place = formatPath(list);
  const digits = faultPath?.startsWith(place)
    ? /^\[(\d+)]/.exec(faultPath.slice(place.length))?.[1]
    : undefined;
  return digits === undefined ? undefined : Number(digits);
}
