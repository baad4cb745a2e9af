import { formatValue, type Table, type Unit } from '@overtakt/report';
import { axisLabel, ChartCard, StackedBarChart } from '@/charts';

/** Time well spent is calm and a loss is loud. None of these is a design's colour; hatching keeps neighbours apart. */
const LOOKS = {
  useful: { colour: 'light-dark(#566178, #8c98b0)', ink: 'var(--surface)' },
  overload: { colour: 'light-dark(#8262d0, #ab93f0)', ink: 'var(--surface)' },
  trouble: { colour: 'light-dark(#d13d4b, #f2707c)', ink: 'var(--surface)' },
  troubleAgain: { colour: 'light-dark(#d13d4b, #f2707c)', dashed: true },
  held: { colour: 'light-dark(#8262d0, #ab93f0)', dashed: true },
  idle: { colour: 'light-dark(#b3bccb, #4d576b)', ink: 'var(--text)' },
  idleAgain: { colour: 'light-dark(#98a3b6, #626e86)', dashed: true },
};

const PART_LOOKS = {
  ideal: LOOKS.useful,
  overload: LOOKS.overload,
  errors: LOOKS.trouble,
  starving: LOOKS.idle,
  blocking: LOOKS.held,

  working: LOOKS.useful,
  blocked: LOOKS.trouble,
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

type Part = keyof typeof PART_LOOKS;

interface PartsRow {
  id: string;
  label: string;
  note?: string;
  /** In the engine's units. */
  amounts: Partial<Record<Part, number>>;
  /** Given, the amounts are shown as shares of it. */
  whole?: number;
}

interface PartsChartProps {
  title: string;
  description: string;
  measure: string;
  unit: Unit;
  parts: readonly { key: Part; label: string }[];
  rows: readonly PartsRow[];
  table: () => Table;
}

/** A whole split into its parts, for each row. A part that no row has is left out of the legend. */
export function PartsChart(props: PartsChartProps) {
  const { title, description, measure, unit, parts, rows, table } = props;
  if (rows.length === 0) return null;
  const series = parts
    .filter(({ key }) => rows.some(({ amounts }) => amounts[key]))
    .map(({ key, label }) => ({ key, id: `part:${key}`, label, ...PART_LOOKS[key] }));
  const bars = rows.map(({ amounts, whole = 1, ...row }) => ({
    ...row,
    values: Object.fromEntries(
      series.map(({ id, key }) => [id, ((amounts[key] ?? 0) * unit.scale) / whole || 0]),
    ),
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
