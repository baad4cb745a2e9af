import {
  axisHeading,
  describeValues,
  formatAxisValue,
  sweepMeasures,
  sweepTable,
  type Axis,
  type SweepMeasure,
  type SweepResult,
} from '@overtakt/search';
import {
  axisLabel,
  ChartCard,
  designSeries,
  estimateIn,
  IntervalBarChart,
  IntervalLineChart,
  TableCard,
  type Series,
} from '@/charts';
import { Row, Segmented, Select, useSearchParam } from '@/ui';
import { HeatMap } from './heat-map';

interface ChartProps {
  sweep: SweepResult;
  measure: SweepMeasure;
  /** The look of the design that is varied. */
  look: Series;
}

/** The number of colours that stay apart. */
const MOST_CURVES = 8;

const labelsOf = (axis: Axis) => axis.values.map(formatAxisValue);

function figuresOf({ sweep, measure }: ChartProps) {
  const labels = sweep.spec.axes.map(labelsOf);
  return sweep.points.flatMap(({ values, [measure.key]: estimate }) => {
    const places = values.map((value, axis) => labels[axis]?.indexOf(formatAxisValue(value)) ?? 0);
    return estimate ? [{ values, places, estimate, label: describeValues(sweep.spec.axes, values) }] : [];
  });
}

/** The axis that curves run along: the error level if it is there, as in every other chart; else the first number. */
function alongOf(axes: readonly Axis[]): number {
  const level = axes.findIndex(({ parameter }) => parameter === 'errorLevel');
  return level >= 0 ? level : axes.findIndex(({ parameter }) => parameter !== 'flexibleBands');
}

function curvesOf(props: ChartProps, along: number) {
  const across = props.sweep.spec.axes[1 - along];
  const looks = across
    ? across.values.map((value, index) =>
        designSeries(index, String(index), describeValues([across], [value])),
      )
    : [props.look];
  const figures = figuresOf(props);
  return looks.map((look, index) => ({
    ...look,
    points: figures
      .filter(({ places }) => (places[1 - along] ?? 0) === index)
      .map(({ values, estimate }) => ({
        x: Number(values[along]),
        ...estimateIn(props.measure.unit, estimate),
      })),
  }));
}

function SweepChart({ asCurves, ...props }: ChartProps & { asCurves: boolean }) {
  const { sweep, measure, look } = props;
  const { axes } = sweep.spec;
  const [first, second] = axes;
  const along = alongOf(axes);
  const xAxis = axes[along];
  const valueLabel = axisLabel(measure.label, measure.unit);
  const card = { title: measure.label, table: () => sweepTable(sweep) };

  if (first && second && !asCurves) {
    const cells = figuresOf(props).map(({ places: [column = 0, row = 0], ...cell }) => ({
      column,
      row,
      ...cell,
    }));
    const blank = !sweep.partial && sweep.skipped.length > 0 ? ' Blank cells were skipped.' : '';
    return (
      <ChartCard {...card} description={`Means with their 95% intervals.${blank}`}>
        <HeatMap
          cells={cells}
          columns={labelsOf(first)}
          rows={labelsOf(second)}
          xLabel={axisHeading(first)}
          yLabel={axisHeading(second)}
          measure={measure.label}
          unit={measure.unit}
        />
      </ChartCard>
    );
  }
  if (!xAxis) {
    const bars = figuresOf(props).map(({ label, estimate }) => ({
      ...look,
      id: label,
      label,
      ...estimateIn(measure.unit, estimate),
    }));
    return (
      <ChartCard {...card} description="Means with their 95% intervals.">
        <IntervalBarChart series={bars} xLabel={valueLabel} />
      </ChartCard>
    );
  }
  const curves = curvesOf(props, along);
  return (
    <ChartCard {...card} description="Means inside their 95% intervals." legend={second && curves}>
      <IntervalLineChart series={curves} xLabel={axisHeading(xAxis)} yLabel={valueLabel} height={340} />
    </ChartCard>
  );
}

/** A sweep as a curve or a heat map of the measure that the reader picks, and as a table. */
export function SweepView({ sweep }: { sweep: SweepResult }) {
  const [measureKey, setMeasureKey] = useSearchParam('measure');
  const [chart, setChart] = useSearchParam('chart');
  const measures = sweepMeasures(sweep);
  const measure = measures.find(({ key }) => key === measureKey) ?? measures[0];
  if (!measure || sweep.points.length === 0) return null;
  const { axes } = sweep.spec;
  const place = sweep.scenarioDesigns.findIndex(({ id }) => id === sweep.spec.design);
  const look = designSeries(place, sweep.spec.design, sweep.scenarioDesigns[place]?.name ?? '');
  const offersCurves = axes.length === 2 && (axes[1 - alongOf(axes)]?.values.length ?? 0) <= MOST_CURVES;
  const asCurves = offersCurves && chart === 'curves';

  return (
    <>
      <Row justify="space-between" align="end" className="no-print">
        <Select
          label="Measure"
          value={measure.key}
          options={measures.map(({ key, label }) => ({ value: key, label }))}
          onChange={setMeasureKey}
        />
        {offersCurves && (
          <Segmented
            label="Chart"
            value={asCurves ? 'curves' : 'map'}
            options={[
              { value: 'map', label: 'Heat map' },
              { value: 'curves', label: 'Curves' },
            ]}
            onChange={setChart}
          />
        )}
      </Row>
      <SweepChart sweep={sweep} measure={measure} look={look} asCurves={asCurves} />
      <TableCard table={sweepTable(sweep)} />
    </>
  );
}
