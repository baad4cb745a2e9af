import type { Constraint, Task } from '@overtakt/engine';
import { formatNumber, numberField, tableOf, textField } from '@overtakt/report';
import { useMemo } from 'react';
import { ChartCard } from '@/charts/chart-card';
import { classNames, useWidth } from '@/ui';
import { neighbourhood } from './neighbourhood';
import styles from './precedence-graph.module.css';
import type { DraftProduct } from './task-rows';

const NODE_HEIGHT = 44;
const ROW_PITCH = 54;
const MOST_PER_LAYER = 7;
const PIXELS_PER_LETTER = 6.8;

const shorten = (text: string, pixels: number) => {
  const letters = Math.floor(pixels / PIXELS_PER_LETTER);
  return text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
};

const linkLabel = ({ type, delay }: Constraint) =>
  type !== 'delay' ? type : delay ? `+${formatNumber(delay)} s` : '';

function facts(task: Task | undefined): string {
  if (!task) return 'No such task';
  return `${formatNumber(task.duration)} s${task.station === undefined ? '' : ` · station ${task.station}`}`;
}

interface PrecedenceGraphProps {
  product: DraftProduct;
  task: Task;
  onChoose: (row: number) => void;
}

export function PrecedenceGraph({
  product: { tasks, constraints = [] },
  task,
  onChoose,
}: PrecedenceGraphProps) {
  const [ref, width] = useWidth();
  const depth = width < 820 ? 1 : 2;
  const { layers, links } = useMemo(
    () => neighbourhood(constraints, task.id, depth, MOST_PER_LAYER),
    [constraints, task.id, depth],
  );

  const gap = Math.min(84, width / 14);
  const nodeWidth = Math.max(0, (width - 2 - 2 * depth * gap) / (2 * depth + 1));
  const height = ROW_PITCH * Math.max(2, ...layers.map(({ ids, more }) => ids.length + (more > 0 ? 0.5 : 0)));
  const steps = layers.map(({ step }) => step);
  const middle = (Math.min(...steps) + Math.max(...steps)) / 2;
  const xOf = (step: number) => 1 + (step - middle + depth) * (nodeWidth + gap);
  const nodes = layers.flatMap(({ step, ids, more }) =>
    ids.map((id, index) => ({
      id,
      row: tasks.findIndex((each) => each.id === id),
      x: xOf(step),
      y: height / 2 + (index - (ids.length - (more > 0 ? 0.5 : 1)) / 2) * ROW_PITCH,
      more: index === ids.length - 1 ? more : 0,
    })),
  );

  const table = () =>
    tableOf({ id: 'precedence', title: 'Precedence' }, links, [
      textField('From', (link) => link.from),
      textField('To', (link) => link.to),
      textField('Type', (link) => link.type),
      numberField('Delay (s)', null, (link) => link.delay),
    ]);
  const description =
    links.length > 0
      ? 'What must come before it, and what waits for it. Choose a task to move on.'
      : 'No constraint ties this task: it can start at any time.';

  return (
    <ChartCard
      title={`Precedence around ${shorten(task.name ?? task.id, 480)}`}
      description={description}
      table={table}
    >
      <div ref={ref}>
        <svg
          role="group"
          aria-label="Precedence graph"
          className={styles.graph}
          width={width}
          height={height}
        >
          {links.map((link, index) => {
            const [from, to] = [link.from, link.to].map((id) => nodes.find((node) => node.id === id));
            if (!from || !to) return null;
            const forward = to.x > from.x;
            const [x1, x2] = [from.x + nodeWidth, forward ? to.x : to.x + nodeWidth];
            const [bend, tip] = [gap / 2, forward ? -6 : 6];
            return (
              <g key={index} className={classNames(styles.link, link.type !== 'delay' && styles.rigid)}>
                <path
                  d={`M${x1} ${from.y}C${x1 + bend} ${from.y} ${x2 + (forward ? -bend : bend)} ${to.y} ${x2 + tip} ${to.y}`}
                />
                <polygon points={`${x2},${to.y} ${x2 + tip},${to.y - 3.5} ${x2 + tip},${to.y + 3.5}`} />
                {gap > 60 && (
                  <text x={(x1 + x2) / 2 + (forward ? 0 : bend)} y={(from.y + to.y) / 2 - 6}>
                    {linkLabel(link)}
                  </text>
                )}
              </g>
            );
          })}
          {nodes.map(({ id, row, x, y, more }) => (
            <g key={id} transform={`translate(${x} ${y - NODE_HEIGHT / 2})`}>
              <g
                role="button"
                tabIndex={0}
                aria-pressed={id === task.id}
                className={styles.node}
                onClick={() => row >= 0 && onChoose(row)}
                onKeyDown={(event) => {
                  if (row < 0 || (event.key !== 'Enter' && event.key !== ' ')) return;
                  event.preventDefault();
                  onChoose(row);
                }}
              >
                <title>{[id, tasks[row]?.name].filter(Boolean).join(': ')}</title>
                <rect width={nodeWidth} height={NODE_HEIGHT} rx={6} />
                <text x={10} y={18} className={styles.name}>
                  {shorten(tasks[row]?.name ?? id, nodeWidth - 16)}
                </text>
                <text x={10} y={34}>
                  {shorten(facts(tasks[row]), nodeWidth)}
                </text>
              </g>
              {more > 0 && (
                <text x={10} y={NODE_HEIGHT + 18}>
                  and {formatNumber(more)} more
                </text>
              )}
            </g>
          ))}
        </svg>
      </div>
    </ChartCard>
  );
}
