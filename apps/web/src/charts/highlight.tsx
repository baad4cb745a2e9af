import { createContext, use, useMemo, useState, type ReactNode } from 'react';

interface Highlight {
  pinned: string | null;
  hovered: string | null;
  pin: (seriesId: string | null) => void;
  hover: (seriesId: string | null) => void;
}

const HighlightContext = createContext<Highlight | null>(null);

/** Links the charts inside it: a series picked in one legend stands out in all that show it. */
export function LinkedCharts({ children }: { children: ReactNode }) {
  const [pinned, pin] = useState<string | null>(null);
  const [hovered, hover] = useState<string | null>(null);
  const highlight = useMemo(() => ({ pinned, hovered, pin, hover }), [pinned, hovered]);
  return <HighlightContext value={highlight}>{children}</HighlightContext>;
}

export const useHighlight = () => use(HighlightContext);

/** How strongly to draw each of a chart's series. A chart without the highlighted one stays as it is. */
export function useEmphasis(series: readonly { id: string }[]): (seriesId: string) => number {
  const highlight = useHighlight();
  const chosen = highlight?.hovered ?? highlight?.pinned;
  const applies = series.some(({ id }) => id === chosen);
  return (seriesId) => (applies && seriesId !== chosen ? 0.18 : 1);
}
