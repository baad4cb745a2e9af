import { formatClock, formatCount, formatValue, timeUnitFor } from '@overtakt/report';
import { ZoomOut } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ChartCard, type Series } from '@/charts';
import { Button } from '@/ui';
import type { Span } from '../timeline';
import { BAR_KINDS, ganttTable, type BarKind, type Gantt } from './chart-data';
import { BAR_LOOKS } from './draw-gantt';
import { GanttChart } from './gantt-chart';

interface GanttCardProps {
  title: string;
  series: Series;
  gantt: Gantt;
  /** The seconds across the chart, so that two charts can share a scale. */
  stay: number;
  time: number;
  onSeek: (time: number) => void;
}

function legendOf({ rows }: Gantt, design: Series): Series[] {
  const present = new Set(rows.flatMap((row) => row.bars.map((bar) => bar.kind)));
  return (Object.keys(BAR_KINDS) as BarKind[])
    .filter((kind) => present.has(kind))
    .map((kind) => {
      const { css, hatched } = BAR_LOOKS[kind];
      return { id: kind, label: BAR_KINDS[kind], colour: css ?? design.colour, dashed: hatched };
    });
}

/** One car in one design: who did what, and what its errors cost. */
export function GanttCard({ title, series, gantt, stay, time, onSeek }: GanttCardProps) {
  const [zoomed, setZoomed] = useState<Span>();
  const whole = useMemo(() => ({ start: gantt.start, end: gantt.start + stay }), [gantt, stay]);
  const legend = useMemo(() => legendOf(gantt, series), [gantt, series]);
  const table = useMemo(() => ganttTable(title, gantt), [title, gantt]);
  const description =
    `${formatCount(gantt.tasks, 'task')} in ${formatValue(gantt.end - gantt.start, timeUnitFor(stay))}, ` +
    `from ${formatClock(gantt.start)} to ${formatClock(gantt.end)}.`;
  const actions = zoomed ? (
    <Button size="small" icon={<ZoomOut />} onClick={() => setZoomed(undefined)}>
      Show all
    </Button>
  ) : (
    <span className="muted small">Drag to zoom</span>
  );

  return (
    <ChartCard {...{ title, description, legend, table, actions }}>
      <GanttChart
        {...{ title, gantt, time, onSeek }}
        colour={series.colour}
        view={zoomed ?? whole}
        onZoom={setZoomed}
      />
    </ChartCard>
  );
}
