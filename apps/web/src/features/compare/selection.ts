import { SERVER_LIMITS } from '@/graphql/limits';
import { routes } from '@/routes';

/** One design of one run. The first in a comparison is its baseline. */
export interface Choice {
  runId: string;
  design: string;
}

/** As addresses have it. A run's id has no colon; a design's may. */
export const keyOf = ({ runId, design }: Choice) => `${runId}:${design}`;

/** The choices in an address, each once. */
export function choicesIn(query: URLSearchParams): Choice[] {
  return [...new Set(query.getAll('entry'))].flatMap((key) => {
    const colon = key.indexOf(':');
    return colon > 0 ? [{ runId: key.slice(0, colon), design: key.slice(colon + 1) }] : [];
  });
}

export function queryOf(choices: readonly Choice[], level?: number, name?: string | null): string {
  const query = new URLSearchParams(choices.map((choice) => ['entry', keyOf(choice)]));
  if (level !== undefined) query.set('level', String(level));
  if (name) query.set('name', name);
  return query.toString();
}

export function comparisonAddress(choices: readonly Choice[], level?: number, name?: string | null): string {
  return choices.length === 0
    ? routes.compare
    : `${routes.compare}?${queryOf(choices.slice(0, SERVER_LIMITS.comparedDesigns), level, name)}`;
}
