import { storable, wholeNumber } from '../input.js';
import { API_LIMITS } from '../limits.js';
import { badInput } from '../refusal.js';

export interface PageRequest {
  first: number;
  after?: string | null;
  search?: string | null;
}

export interface Page<Node> {
  nodes: Node[];
  nextCursor: string | null;
  /** A function, so that it is only counted when it is asked for. */
  totalCount: () => Promise<number> | number;
}

export const pageSize = ({ first }: PageRequest) => wholeNumber('"first"', first, 1, API_LIMITS.pageSize);

export const badCursor = () => badInput('"after" is not a cursor of this list.');

/** Matches text that has the search in it, whatever its case. `%` and `_` stand for themselves. */
export function containing({ search }: PageRequest) {
  const contains = storable(search?.trim() ?? '').replace(/[\\%_]/g, '\\$&');
  return contains ? { contains, mode: 'insensitive' as const } : undefined;
}

/** The conditions that a search may meet, as one; none without a search. */
export function searching<Where>(
  request: PageRequest,
  places: (text: NonNullable<ReturnType<typeof containing>>) => Where[],
): { OR?: Where[] } {
  const text = containing(request);
  return text ? { OR: places(text) } : {};
}

type Order = 'asc' | 'desc';

/**
 * Pages by a time and the id. A cursor holds both, so rows that come and go between two pages shift nothing.
 * Pass `query` to Prisma, with `after` among its conditions, and the rows to `toPage`.
 */
export function pageByTime<Key extends 'createdAt' | 'updatedAt'>(
  request: PageRequest,
  key: Key,
  order: Order = 'desc',
) {
  const size = pageSize(request);
  const beyond = order === 'desc' ? 'lt' : 'gt';
  let after: { OR?: object[] } = {};
  if (request.after) {
    const [, time, id] = /^(\d{1,14})_([\w-]+)$/.exec(request.after) ?? [];
    if (!time || !id) throw badCursor();
    const at = new Date(Number(time));
    after = { OR: [{ [key]: { [beyond]: at } }, { [key]: at, id: { [beyond]: id } }] };
  }
  return {
    after,
    query: { take: size + 1, orderBy: [{ [key]: order }, { id: order }] },
    toPage: <Row extends Record<Key, Date> & { id: string }>(
      rows: Row[],
      totalCount: Page<Row>['totalCount'],
    ): Page<Row> => {
      const last = rows.length > size ? rows[size - 1] : undefined;
      const nextCursor = last ? `${last[key].getTime()}_${last.id}` : null;
      return { nodes: rows.slice(0, size), nextCursor, totalCount };
    },
  };
}
