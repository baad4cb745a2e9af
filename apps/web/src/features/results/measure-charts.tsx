import { formatNumber, numberField, tableOf, textField, UNITS } from '@overtakt/report';
import {
  axisLabel,
  ChartCard,
  estimateIn,
  IntervalBarChart,
  IntervalLineChart,
  ScatterChart,
  StripChart,
} from '@/charts';
import type { Measure } from './measures';
import { atLevel, type Subject } from './subjects';

interface MeasureProps {
  subjects: readonly Subject[];
  measure: Measure;
  level: number;
}

const designField = textField('Design', ({ label }: { label: string }) => label);

function summariesAt({ subjects, measure, level }: MeasureProps) {
  return atLevel(subjects, level).flatMap((subject) => {
    const summary = measure.read(subject.cell);
    return summary ? [{ ...subject, ...estimateIn(measure.unit, summary), summary }] : [];
  });
}

/** A measure against the error level, or as bars where there is one level only. */
export function MeasureChart({ onLevel, ...props }: MeasureProps & { onLevel: (level: number) => void }) {
  const { subjects, measure, level } = props;
  const { name, unit, meaning, read } = measure;
  const series = subjects
    .map((subject) => ({
      ...subject,
      points: subject.cells.flatMap((cell) => {
        const summary = read(cell);
        return summary
          ? [{ ...estimateIn(unit, summary), x: cell.errorLevel, summary, label: subject.label }]
          : [];
      }),
    }))
    .filter(({ points }) => points.length > 0);
  const points = series.flatMap((line) => line.points);
  if (points.length === 0) return null;

  const byLevel = points.some(({ x }) => x !== level);
  const title = byLevel ? `${name} by error level` : name;
  const intervals = points.some(({ interval }) => interval)
    ? ` ${byLevel ? 'Shading' : 'A whisker'} is the 95% interval.`
    : '';
  const table = () =>
    tableOf({ id: title, title }, points, [
      designField,
      numberField('Error level', null, ({ x }) => x),
      numberField(name, unit, ({ summary }) => summary),
    ]);
  return (
    <ChartCard
      title={title}
      description={meaning + intervals}
      legend={byLevel ? series : undefined}
      table={table}
    >
      {byLevel ? (
        <IntervalLineChart
          series={series}
          xLabel="Error level"
          yLabel={axisLabel(name, unit)}
          fromZero={unit === UNITS.percent}
          reference={points.some(({ value }) => value < 0) ? { value: 0 } : undefined}
          selectedX={level}
          onSelectX={onLevel}
        />
      ) : (
        <IntervalBarChart series={summariesAt(props)} xLabel={axisLabel(name, unit)} />
      )}
    </ChartCard>
  );
}

export function ReplicationsChart(props: MeasureProps) {
  const { name, unit } = props.measure;
  const strips = summariesAt(props).map((strip) => ({
    ...strip,
    values: strip.summary.values.map((value) => value * unit.scale),
  }));
  if (strips.length === 0) return null;
  const title = `${name} in each replication`;
  const table = () =>
    tableOf(
      { id: title, title },
      strips.flatMap(({ label, cell, summary }) =>
        summary.values.map((value, index) => ({ label, value, replication: cell.replications[index] })),
      ),
      [
        designField,
        numberField('Replication', null, ({ replication }) => replication),
        numberField(name, unit, ({ value }) => value),
      ],
    );
  return (
    <ChartCard
      title={title}
      description={`At error level ${formatNumber(props.level)}. A dot is a replication; the mark is their mean with its 95% interval.`}
      table={table}
    >
      <StripChart
        series={strips}
        xLabel={axisLabel(name, unit)}
        reference={unit === UNITS.percent ? { value: 0 } : undefined}
      />
    </ChartCard>
  );
}

const RESOURCES = {
  area: { name: 'Area', unit: UNITS.squareMetres },
  agents: { name: 'Agents', unit: UNITS.count },
};

export function FootprintChart({ resource, ...props }: MeasureProps & { resource: keyof typeof RESOURCES }) {
  const { name, unit } = props.measure;
  const against = RESOURCES[resource];
  const series = summariesAt(props).map((subject) => ({
    ...subject,
    points: [{ ...subject, x: subject.facts[resource] }],
  }));
  const title = `${name} against ${resource}`;
  const table = () =>
    tableOf({ id: title, title }, series, [
      designField,
      numberField(against.name, against.unit, ({ facts }) => facts[resource]),
      numberField(name, unit, ({ summary }) => summary),
    ]);
  return (
    <ChartCard
      title={title}
      description={`At error level ${formatNumber(props.level)}. Up and to the left is better.`}
      legend={series}
      table={table}
    >
      <ScatterChart
        series={series}
        xLabel={axisLabel(against.name, against.unit)}
        yLabel={axisLabel(name, unit)}
        fromZero
      />
    </ChartCard>
  );
}
