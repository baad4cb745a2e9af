import { formatValue, type Table, type Unit } from '@overtakt/report';
import { axisLabel, ChartCard, StackedBarChart } from '@/charts';

/** Time well spent is calm and a loss is warm. None of these is a design's colour; hatching keeps neighbours apart. */
const LOOKS = {
  useful: { colour: 'light-dark(#566178, #8c98b0)' },
  overload: { colour: 'light-dark(#8262d0, #ab93f0)' },
  trouble: { colour: 'light-dark(#d13d4b, #f2707c)' },
  troubleAgain: { colour: 'light-dark(#d13d4b, #f2707c)', dashed: true },
  held: { colour: 'light-dark(#8262d0, #ab93f0)', dashed: true },
  idle: { colour: 'light-dark(#b3bccb, #4d576b)' },
  idleAgain: { colour: 'light-dark(#98a3b6, #626e86)', dashed: true },
};

const PART_LOOKS = {
  ideal: LOOKS.useful,
  overload: LOOKS.overload,
  errors: LOOKS.trouble,
  starving: LOOKS.idle,
  blocking: LOOKS.held,

  working: LOOKS.useful,
  blocked: LOOKS.held,
  starved: LOOKS.idle,
  drained: LOOKS.idleAgain,

  work: LOOKS.useful,
  lostWork: LOOKS.held,
  fixing: LOOKS.trouble,
  rework: LOOKS.troubleAgain,
  idleOnCar: LOOKS.idle,
  returning: LOOKS.overload,
  waitingForCar: LOOKS.idleAgain,

  savingWithoutErrors: LOOKS.overload,
  savingFromErrors: LOOKS.trouble,
};

interface PartsChartProps<Key> {
  title: string;
  description: string;
  measure: string;
  unit: Unit;
  parts: readonly { key: Key; label: string }[];
  /** `read` gives the engine's units. */
  rows: readonly { id: string; label: string; note?: string; read: (key: Key) => number }[];
  table: () => Table;
}

/** A whole split into its parts, for each row. A part that no row has is left out of the legend. */
export function PartsChart<Key extends keyof typeof PART_LOOKS>(props: PartsChartProps<Key>) {
  const { title, description, measure, unit, parts, rows, table } = props;
  if (rows.length === 0) return null;
  const series = parts
    .filter(({ key }) => rows.some(({ read }) => read(key) !== 0))
    .map(({ key, label }) => ({ key, id: `part:${key}`, label, ...PART_LOOKS[key] }));
  const bars = rows.map(({ read, ...row }) => ({
    ...row,
    values: Object.fromEntries(series.map(({ id, key }) => [id, read(key) * unit.scale])),
  }));
  return (
    <ChartCard title={title} description={description} legend={series} table={table}>
      <StackedBarChart
        series={series}
        rows={bars}
        xLabel={axisLabel(measure, unit)}
        format={(value) => formatValue(value / unit.scale, unit)}
      />
    </ChartCard>
  );
}
