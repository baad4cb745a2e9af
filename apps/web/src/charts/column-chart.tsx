import { Bar, BarChart, CartesianGrid, ReferenceLine, XAxis, YAxis } from 'recharts';
import {
  GRID,
  growingFrom,
  Readout,
  referenceLook,
  UPRIGHT_MARGIN,
  xAxisLook,
  yAxisLook,
  YAxisTitle,
} from './frame';
import { useEmphasis } from './highlight';
import { formatRoughly, formatTick, scaleOver } from './scale';
import type { Reference, Series } from './series';

export interface ColumnSeries extends Series {
  /** One for each category. */
  values: readonly number[];
}

export interface ColumnChartProps {
  series: readonly ColumnSeries[];
  categories: readonly string[];
  xLabel: string;
  yLabel: string;
  stacked?: boolean;
  /** Makes the columns touching bins that divide this range. */
  range?: readonly [number, number];
  /** Heads the readout of a category. */
  describeCategory?: (index: number) => string;
  format?: (value: number) => string;
  reference?: Reference;
  height?: number;
}

/** Upright bars for ordered categories, such as stations or spots. */
export function ColumnChart(props: ColumnChartProps) {
  const { series, categories, xLabel, yLabel, stacked, range, reference } = props;
  const {
    format = formatRoughly,
    height = 240,
    describeCategory = (index: number) => `${xLabel} ${categories[index] ?? ''}`,
  } = props;
  const emphasis = useEmphasis(series);
  const rows = categories.map((_, index) => ({
    index,
    values: series.map(({ values }) => values[index] ?? 0),
  }));
  const tops = rows.flatMap(({ values }) =>
    stacked ? values.reduce((sum, value) => sum + value, 0) : values,
  );
  return (
    <BarChart
      responsive
      data={rows}
      margin={UPRIGHT_MARGIN}
      barCategoryGap={range ? 0.5 : '18%'}
      barGap={1}
      maxBarSize={range ? undefined : 56}
      style={growingFrom(height)}
      aria-label={`${yLabel} by ${xLabel}`}
    >
      <CartesianGrid {...GRID} vertical={false} />
      <XAxis
        {...xAxisLook(xLabel)}
        dataKey="index"
        {...(range && { hide: true, height: 0 })}
        interval="equidistantPreserveStart"
        tickFormatter={(index: number) => categories[index] ?? ''}
      />
      {range && (
        <XAxis
          {...xAxisLook(xLabel)}
          xAxisId="edges"
          dataKey="index"
          type="number"
          domain={range}
          ticks={scaleOver(range, 8).ticks}
          tickFormatter={formatTick}
          allowDataOverflow
        />
      )}
      <YAxis {...yAxisLook} {...scaleOver([0, reference?.value ?? 0, ...tops], 5)} interval={0} />
      <YAxisTitle label={yLabel} />
      {series.map(({ id, colour }, index) => (
        <Bar
          key={id}
          dataKey={({ values }: (typeof rows)[number]) => values[index]}
          stackId={stacked ? 'stack' : undefined}
          fill={colour}
          fillOpacity={emphasis(id)}
          radius={stacked ? 0 : [2, 2, 0, 0]}
          isAnimationActive={false}
        />
      ))}
      {reference && <ReferenceLine y={reference.value} {...referenceLook(reference.label)} />}
      <Readout
        at={(index) => ({
          title: describeCategory(index),
          lines: series.map((bars) => ({
            series: bars,
            label: bars.label,
            text: format(bars.values[index] ?? 0),
          })),
        })}
      />
    </BarChart>
  );
}

interface HistogramProps extends Omit<ColumnChartProps, 'categories' | 'describeCategory'> {
  /** The values of each series are counts in equal bins over this range. */
  range: readonly [number, number];
}

export function Histogram({ range: [from, to], ...chart }: HistogramProps) {
  const bins = chart.series[0]?.values.length ?? 0;
  const edge = (index: number) => formatRoughly(from + ((to - from) * index) / bins);
  return (
    <ColumnChart
      {...chart}
      range={[from, to]}
      categories={Array.from({ length: bins }, (_, index) => edge(index))}
      describeCategory={(index) => `${chart.xLabel}: ${edge(index)} to ${edge(index + 1)}`}
    />
  );
}
