import type { Path } from '@overtakt/engine';
import { useEffect, useState } from 'react';
import { indexWithin, useEditing } from './context';

/** Which item of a list is open. It turns to the item with the fault that was asked for. */
export function useChosenItem(list: Path, count: number): [number, (index: number) => void] {
  const { sought } = useEditing();
  const soughtIndex = indexWithin(sought?.path, list);
  const [chosen, choose] = useState(soughtIndex ?? 0);
  useEffect(() => {
    if (soughtIndex !== undefined) choose(soughtIndex);
  }, [sought, soughtIndex]);
  return [Math.max(0, Math.min(chosen, count - 1)), choose];
}
