import { useSearchParam } from '@/ui';

/** A query parameter that is a whole number from 1 to `most`. Anything else reads as undefined. */
export function useWholeParam(name: string, most: number): [number | undefined, (value?: number) => void] {
  const [text, setText] = useSearchParam(name);
  const value = Number(text);
  return [
    Number.isInteger(value) && value >= 1 && value <= most ? value : undefined,
    (next) => setText(next === undefined ? null : String(next)),
  ];
}
