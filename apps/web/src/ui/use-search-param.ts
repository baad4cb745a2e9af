import { useSearchParams } from 'next/navigation';

/** A query parameter as state. Setting it adds no step to the browser's history; null removes it. */
export function useSearchParam(name: string): [string | null, (value: string | null) => void] {
  function set(value: string | null) {
    const url = new URL(location.href);
    if (value === null) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
    history.replaceState(null, '', url);
  }
  return [useSearchParams().get(name), set];
}
