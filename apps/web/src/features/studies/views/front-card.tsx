import { moneyUnitFor, UNITS } from '@overtakt/report';
import {
  describeValues,
  designsOnFront,
  frontTable,
  RESOURCE_LABELS,
  type SearchedDesign,
  type SearchResult,
} from '@overtakt/search';
import { axisLabel, ChartCard, estimateIn, ScatterChart, type ScatterSeries } from '@/charts';

/** More dropped designs than this are thinned out evenly: they are a backdrop, and each one is a node of the page. */
const MOST_DROPPED = 400;

/** Throughput against what it takes, with the designs that nothing beats joined by a line. */
export function FrontCard({ search, resource }: { search: SearchResult; resource: 'area' | 'yearlyCost' }) {
  const { designs, spec, prices, partial } = search;
  const use = (design: SearchedDesign) => design[resource] ?? 0;
  const unit =
    resource === 'area' ? UNITS.squareMetres : moneyUnitFor(prices?.currency ?? '', designs.map(use));
  const front = designsOnFront(search, resource);
  const standing = (...wanted: SearchedDesign['standing'][]) =>
    designs.filter((d) => wanted.includes(d.standing));
  const dropped = standing('dropped');
  const stride = Math.ceil(dropped.length / MOST_DROPPED);
  const pointsOf = (shown: SearchedDesign[], withIntervals: boolean) =>
    shown.map((design) => ({
      x: use(design) * unit.scale,
      label: describeValues(spec.axes, design.values),
      ...estimateIn(UNITS.carsAnHour, design.throughput),
      ...(withIntervals ? {} : { interval: null }),
    }));
  const series: ScatterSeries[] = [
    {
      id: 'dropped',
      label: stride > 1 ? `Dropped (1 in ${stride} shown)` : 'Dropped',
      colour: 'var(--border-strong)',
      shape: 'circle',
      points: pointsOf(
        dropped.filter((_, index) => index % stride === 0),
        false,
      ),
    },
    {
      id: 'close',
      label: partial ? 'Contending' : 'As good',
      colour: 'var(--series-3)',
      shape: 'triangle',
      points: pointsOf(standing('tied', 'contending').slice(0, MOST_DROPPED), false),
    },
    {
      id: 'front',
      label: 'Front',
      colour: 'var(--series-2)',
      shape: 'square',
      joined: true,
      points: pointsOf(front, true),
    },
    {
      id: 'winner',
      label: 'Winner',
      colour: 'var(--text)',
      shape: 'star',
      points: pointsOf(standing('winner'), true),
    },
  ];
  const shown = series.filter(({ points }) => points.length > 0);
  const name = RESOURCE_LABELS[resource];

  return (
    <ChartCard
      title={`Throughput against ${name}`}
      description={`The front joins the designs that no other beats with the same ${name} or less.`}
      legend={shown.toReversed()}
      table={() => frontTable(search, resource)}
    >
      <ScatterChart
        series={shown}
        xLabel={axisLabel(resource === 'area' ? 'Area' : 'Yearly cost', unit)}
        yLabel={axisLabel('Throughput', UNITS.carsAnHour)}
        height={320}
      />
    </ChartCard>
  );
}
