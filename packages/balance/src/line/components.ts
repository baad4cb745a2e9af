/**
 * The strongly connected components of a graph, ordered so that every arc between two of them points forward.
 * Kosaraju's two passes, without recursion, since a chain of tasks can be deeper than the call stack.
 */
export function componentsInOrder(size: number, arcs: readonly (readonly [number, number])[]): number[][] {
  const successors = Array.from({ length: size }, (): number[] => []);
  const predecessors = Array.from({ length: size }, (): number[] => []);
  for (const [from, to] of arcs) {
    successors[from]!.push(to);
    predecessors[to]!.push(from);
  }

  const finished: number[] = [];
  const seen = new Uint8Array(size);
  for (let root = size - 1; root >= 0; root--) {
    if (seen[root]) continue;
    seen[root] = 1;
    const path = [root];
    while (path.length > 0) {
      const next = successors[path.at(-1)!]!.pop();
      if (next === undefined) finished.push(path.pop()!);
      else if (!seen[next]) {
        seen[next] = 1;
        path.push(next);
      }
    }
  }

  const components: number[][] = [];
  const placed = new Uint8Array(size);
  for (const root of finished.reverse()) {
    if (placed[root]) continue;
    placed[root] = 1;
    const component = [root];
    for (const node of component) {
      for (const earlier of predecessors[node]!) {
        if (placed[earlier]) continue;
        placed[earlier] = 1;
        component.push(earlier);
      }
    }
    components.push(component.sort((a, b) => a - b));
  }
  return components;
}
