import type { Constraint } from '@overtakt/engine';

export interface Layer {
  /** Steps from the chosen task; negative before it. */
  step: number;
  ids: string[];
  /** The tasks of this layer that there is no room for. */
  more: number;
}

/** The tasks up to `depth` constraints before and after one task, layer by layer, and the constraints among them. */
export function neighbourhood(
  constraints: readonly Constraint[],
  id: string,
  depth: number,
  mostPerLayer: number,
) {
  const seen = new Set([id]);
  const layers: Layer[] = [{ step: 0, ids: [id], more: 0 }];
  for (let distance = 1; distance <= depth; distance++) {
    for (const [near, far, direction] of [
      ['to', 'from', -1],
      ['from', 'to', 1],
    ] as const) {
      const nearer = layers.find(({ step }) => step === direction * (distance - 1))?.ids ?? [];
      const reaching = constraints.filter(
        (constraint) => nearer.includes(constraint[near]) && !seen.has(constraint[far]),
      );
      // In the order of their neighbours, which keeps the arrows from crossing.
      const found = [
        ...new Set(
          reaching
            .sort((a, b) => nearer.indexOf(a[near]) - nearer.indexOf(b[near]))
            .map((constraint) => constraint[far]),
        ),
      ];
      for (const each of found) seen.add(each);
      if (found.length > 0)
        layers.push({
          step: direction * distance,
          ids: found.slice(0, mostPerLayer),
          more: Math.max(0, found.length - mostPerLayer),
        });
    }
  }
  const shown = new Set(layers.flatMap(({ ids }) => ids));
  return { layers, links: constraints.filter(({ from, to }) => shown.has(from) && shown.has(to)) };
}
