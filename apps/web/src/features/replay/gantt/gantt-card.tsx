import { formatClock, formatCount, formatDuration } from '@overtakt/report';
import { useLayoutEffect, useMemo, useRef, useState, type MouseEvent } from 'react';
import { ChartCard, type Series } from '@/charts';
import { ReadingCard } from '@/charts/frame';
import { freshPen, useInk, useWidth } from '../canvas';
import styles from '../replay.module.css';
import { BAR_KINDS, ganttTable, type Bar, type BarKind, type Gantt } from './chart-data';
import { BAR_LOOKS, drawGantt, layOutGantt } from './draw-gantt';

interface GanttProps {
  title: string;
  series: Series;
  gantt: Gantt;
  /** The seconds across the chart. */
  stay: number;
  /** The replay's clock. */
  time: number;
  onSeek: (time: number) => void;
}

function GanttChart({ title, series, gantt, stay, time, onSeek }: GanttProps) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(frame);
  const ink = useInk(series.colour);
  const layout = useMemo(() => layOutGantt(gantt, stay, width), [gantt, stay, width]);
  const [pointed, setPointed] = useState<{ bar: Bar; row: string; x: number; y: number }>();

  useLayoutEffect(() => {
    const pen = freshPen(canvas.current, layout.width, layout.height);
    if (pen) drawGantt(pen, ink, gantt, layout);
  }, [gantt, ink, layout]);

  function point({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent) {
    const row = gantt.rows[Math.floor(y / layout.rowHeight)];
    const within = (slack: number) =>
      row?.bars.find(({ start, end }) => layout.xAt(start) - slack <= x && x <= layout.xAt(end) + slack);
    const bar = within(0) ?? within(3);
    setPointed(row && bar && { bar, row: row.label, x, y });
  }

  return (
    <div ref={frame} className={styles.gantt}>
      <canvas
        ref={canvas}
        className={styles.canvas}
        style={{ height: layout.height }}
        role="img"
        aria-label={`${title}: a Gantt chart of its tasks by agent`}
        onMouseMove={point}
        onMouseLeave={() => setPointed(undefined)}
        onClick={({ nativeEvent }) =>
          onSeek(Math.min(gantt.end, Math.max(gantt.start, layout.timeAt(nativeEvent.offsetX))))
        }
      />
      {gantt.start <= time && time <= gantt.end && (
        <div className={styles.playhead} style={{ left: layout.xAt(time), height: layout.plot.height }} />
      )}
      {pointed && (
        <div
          className={styles.reading}
          style={{
            top: pointed.y + 14,
            ...(pointed.x > width / 2 ? { right: width - pointed.x } : { left: pointed.x }),
          }}
        >
          <ReadingCard
            title={pointed.bar.name}
            lines={[
              {
                label: BAR_KINDS[pointed.bar.kind],
                text: formatDuration(pointed.bar.end - pointed.bar.start),
              },
              {
                label: pointed.row,
                text: `${formatClock(pointed.bar.start)} to ${formatClock(pointed.bar.end)}`,
              },
            ]}
          />
        </div>
      )}
    </div>
  );
}

/** One car in one design: who did what, and what its errors cost. */
export function GanttCard(props: GanttProps) {
  const { title, series, gantt } = props;
  const { legend, table } = useMemo(() => {
    const present = new Set(gantt.rows.flatMap((row) => row.bars.map((bar) => bar.kind)));
    const kinds = (Object.keys(BAR_KINDS) as BarKind[]).filter((kind) => present.has(kind));
    return {
      table: ganttTable(title, gantt),
      legend: kinds.map((kind): Series => {
        const { css, hatched } = BAR_LOOKS[kind];
        return { id: kind, label: BAR_KINDS[kind], colour: css ?? series.colour, dashed: hatched };
      }),
    };
  }, [title, series, gantt]);
  const description =
    `${formatCount(gantt.tasks, 'task')} in ${formatDuration(gantt.end - gantt.start)}, ` +
    `from ${formatClock(gantt.start)} to ${formatClock(gantt.end)}.`;

  return (
    <ChartCard title={title} description={description} legend={legend} table={table}>
      <GanttChart {...props} />
    </ChartCard>
  );
}
