import {
  formatMoney,
  TORNADO_SWING,
  type Appraisal,
  type CostComparison,
  type CostDriver,
  type RunResult,
} from '@overtakt/engine';
import { formatNumber, formatValue, moneyUnitFor, sensitivityTable, UNITS } from '@overtakt/report';
import { axisLabel, Box, ChartCard, RowChart, scaleOver, type Series } from '@/charts';

interface TornadoCardProps {
  run: RunResult;
  appraisal: Appraisal;
  comparison: CostComparison;
  series: Series;
}

/** Narrower bars than these are slivers; the table has them all. */
const MOST_BARS = 10;

function formatInput(driver: CostDriver, input: number): string {
  if (driver === 'discountRate' || driver === 'flexiblePremium') return formatValue(input, UNITS.percent);
  return formatNumber(Number(input.toPrecision(4)));
}

/** How far each input moves the net present value. */
export function TornadoCard({ run, appraisal, comparison, series }: TornadoCardProps) {
  const { currency } = appraisal.costs;
  const rows = comparison.tornado.slice(0, MOST_BARS).map((bar) => ({
    ...bar,
    id: bar.driver,
    note: `${formatInput(bar.driver, bar.low.input)} to ${formatInput(bar.driver, bar.high.input)}`,
  }));
  if (rows.length === 0) return null;
  const given = comparison.netPresentValue.mean;
  const values = rows.flatMap(({ low, high }) => [low.netPresentValue, high.netPresentValue]);
  const unit = moneyUnitFor(currency, values);
  const ends = [
    { id: 'low', label: 'Input lowered', colour: series.colour, dashed: true },
    { id: 'high', label: 'Input raised', colour: series.colour },
  ] as const;
  const decisive = rows.filter(({ low, high }) =>
    [low, high].some((end) => end.netPresentValue > 0 !== given > 0),
  );
  const verdict =
    decisive.length === 0
      ? 'No single change turns the answer round.'
      : `That is enough to turn the answer round for: ${decisive.map(({ label }) => label.toLowerCase()).join(', ')}.`;

  return (
    <ChartCard
      title="What the answer depends on"
      description={`Each input in turn is lowered and raised by up to ${100 * TORNADO_SWING}%. ${verdict}`}
      legend={ends}
      table={() => sensitivityTable(run, appraisal, comparison.errorLevel)}
    >
      <RowChart
        rows={rows}
        xLabel={axisLabel('Net present value', unit)}
        scale={scaleOver([given, ...values].map((value) => value * unit.scale))}
        reference={{ value: given * unit.scale }}
        read={(row) =>
          ends.map(({ id }) => ({
            label: `At ${formatInput(row.driver, row[id].input)}`,
            text: formatMoney(row[id].netPresentValue, currency),
          }))
        }
        draw={(row, { x, middle }) => {
          // Near a cap on demand both ends can lie on one side; each then takes half the height.
          const oneSided = (row.low.netPresentValue - given) * (row.high.netPresentValue - given) > 0;
          return ends.map((end, index) => {
            const from = x(given * unit.scale);
            const to = x(row[end.id].netPresentValue * unit.scale);
            const place = oneSided
              ? { y: middle - 10 + 11 * index, height: 9 }
              : { y: middle - 10, height: 20 };
            return (
              <Box key={end.id} series={end} x={Math.min(from, to)} width={Math.abs(to - from)} {...place} />
            );
          });
        }}
      />
    </ChartCard>
  );
}
