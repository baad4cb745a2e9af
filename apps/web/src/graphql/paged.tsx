import { useCallback, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useClient, type TypedDocumentNode } from 'urql';
import { Button, Failed, Loading } from '@/ui';
import styles from './paged.module.css';
import { dataOf } from './use-mutate';

interface Page<Node> {
  nodes: Node[];
  totalCount: number;
  nextCursor?: string | null;
}

export interface Pages<Node> {
  /** Undefined until the first answer. While a newer answer is on its way, the last one stays. */
  nodes: Node[] | undefined;
  totalCount: number;
  error: unknown;
  showMore: (() => void) | undefined;
  refresh: () => void;
}

/** A list from a query that takes an `$after` cursor. */
export function usePages<Data, Variables extends { after?: string | null }, Node>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  pageOf: (data: Data) => Page<Node> | null | undefined,
): Pages<Node> {
  const client = useClient();
  const key = JSON.stringify(variables);
  const [wanted, setWanted] = useState({ key, pages: 1 });
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{ page?: Page<Node>; error?: unknown }>({});
  const pages = wanted.key === key ? wanted.pages : 1;

  const load = useEffectEvent(async () => {
    let all: Page<Node> = { nodes: [], totalCount: 0 };
    for (let index = 0; index === 0 || (index < pages && all.nextCursor); index++) {
      const answer = client.query(
        document,
        { ...variables, after: all.nextCursor },
        { requestPolicy: 'network-only' },
      );
      const page = pageOf(dataOf(await answer));
      if (!page) break;
      all = { ...page, nodes: [...all.nodes, ...page.nodes] };
    }
    return all;
  });

  useEffect(() => {
    let current = true;
    load().then(
      (page) => current && setState({ page }),
      (error: unknown) => current && setState({ error }),
    );
    return () => {
      current = false;
    };
  }, [key, pages, round]);

  return {
    nodes: state.page?.nodes,
    totalCount: state.page?.totalCount ?? 0,
    error: state.error,
    showMore: state.page?.nextCursor ? () => setWanted({ key, pages: pages + 1 }) : undefined,
    refresh: useCallback(() => setRound((count) => count + 1), []),
  };
}

/** A list's loading, failed and empty states, and its way to more. */
export function Paged<Node>({
  pages,
  empty,
  children,
}: {
  pages: Pages<Node>;
  empty: ReactNode;
  children: (nodes: Node[]) => ReactNode;
}) {
  if (pages.error) return <Failed error={pages.error} onRetry={pages.refresh} />;
  if (!pages.nodes) return <Loading />;
  if (pages.nodes.length === 0) return empty;
  return (
    <>
      {children(pages.nodes)}
      {pages.showMore && (
        <div className={styles.more}>
          <Button variant="ghost" size="small" onClick={pages.showMore}>
            Show more ({pages.totalCount - pages.nodes.length} left)
          </Button>
        </div>
      )}
    </>
  );
}
