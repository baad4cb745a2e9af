import { formatClock, formatDuration } from '@overtakt/report';
import { useLayoutEffect, useMemo, useRef, useState, type PointerEvent } from 'react';
import { ReadingCard } from '@/charts/frame';
import { freshPen, useInk, useWidth } from '../canvas';
import styles from '../replay.module.css';
import type { Span } from '../timeline';
import { BAR_KINDS, type Gantt } from './chart-data';
import { drawGantt, layOutGantt, type GanttLayout } from './draw-gantt';

/** A pointer that moves fewer pixels than this has clicked, not dragged. */
const LEAST_DRAG = 6;

interface GanttChartProps {
  title: string;
  colour: string;
  gantt: Gantt;
  view: Span;
  /** The replay's clock. */
  time: number;
  onSeek: (time: number) => void;
  onZoom: (view: Span) => void;
}

interface Point {
  x: number;
  y: number;
}

function Reading({ gantt, layout, x, y }: Point & { gantt: Gantt; layout: GanttLayout }) {
  const row = gantt.rows[Math.floor(y / layout.rowHeight)];
  const within = (slack: number) =>
    row?.bars.find(({ start, end }) => layout.xAt(start) - slack <= x && x <= layout.xAt(end) + slack);
  const bar = within(0) ?? within(3);
  if (!row || !bar) return null;
  const side = x > layout.width / 2 ? { right: layout.width - x } : { left: x };
  return (
    <div className={styles.reading} style={{ top: y + 14, ...side }}>
      <ReadingCard
        title={bar.name}
        lines={[
          { label: BAR_KINDS[bar.kind], text: formatDuration(bar.end - bar.start) },
          { label: row.label, text: `${formatClock(bar.start)} to ${formatClock(bar.end)}` },
        ]}
      />
    </div>
  );
}

/** A click moves the replay's clock, and a drag zooms in. */
export function GanttChart({ title, colour, gantt, view, time, onSeek, onZoom }: GanttChartProps) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(frame);
  const ink = useInk(colour);
  const layout = useMemo(() => layOutGantt(gantt, view, width), [gantt, view, width]);
  const [pointer, setPointer] = useState<Point>();
  const [pressedAt, setPressedAt] = useState<number>();
  const { plot } = layout;

  useLayoutEffect(() => {
    const pen = freshPen(canvas.current, layout.width, layout.height);
    if (pen) drawGantt(pen, ink, gantt, layout);
  }, [gantt, ink, layout]);

  const pointOf = ({ nativeEvent: { offsetX, offsetY } }: PointerEvent): Point => ({
    x: Math.max(plot.x, Math.min(plot.x + plot.width, offsetX)),
    y: offsetY,
  });

  function release(event: PointerEvent) {
    if (pressedAt === undefined) return;
    const { x } = pointOf(event);
    setPressedAt(undefined);
    if (Math.abs(x - pressedAt) < LEAST_DRAG) onSeek(Math.min(gantt.end, layout.timeAt(x)));
    else onZoom({ start: layout.timeAt(Math.min(x, pressedAt)), end: layout.timeAt(Math.max(x, pressedAt)) });
  }

  return (
    <div ref={frame} className={styles.gantt}>
      <canvas
        ref={canvas}
        className={styles.canvas}
        style={{ height: layout.height }}
        role="img"
        aria-label={`${title}: a Gantt chart of its tasks by agent`}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setPressedAt(pointOf(event).x);
        }}
        onPointerMove={(event) => setPointer(pointOf(event))}
        onPointerUp={release}
        onPointerCancel={() => setPressedAt(undefined)}
        onPointerLeave={() => setPointer(undefined)}
      />
      {view.start <= time && time <= Math.min(view.end, gantt.end) && (
        <div className={styles.playhead} style={{ left: layout.xAt(time), height: plot.height }} />
      )}
      {pointer &&
        (pressedAt === undefined ? (
          <Reading gantt={gantt} layout={layout} {...pointer} />
        ) : (
          <div
            className={styles.selection}
            style={{
              left: Math.min(pointer.x, pressedAt),
              width: Math.abs(pointer.x - pressedAt),
              height: plot.height,
            }}
          />
        ))}
    </div>
  );
}
