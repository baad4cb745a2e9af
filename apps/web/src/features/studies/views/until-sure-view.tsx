import { numberField, tableOf, UNITS } from '@overtakt/report';
import { untilSureTable, type UntilSureResult } from '@overtakt/search';
import { ChartCard, IntervalLineChart, designSeries, TableCard } from '@/charts';
import { Grid } from '@/ui';

/** The savings, and how their widest interval narrowed from round to round. */
export function UntilSureView({ result }: { result: UntilSureResult }) {
  const { rounds, spec, comparisons } = result;
  if (comparisons.length === 0) return null;
  const title = 'The widest interval after each round';
  const points = rounds.map(({ replications, halfWidth }) => ({ x: replications, value: 100 * halfWidth }));
  const table = tableOf({ id: 'rounds', title }, rounds, [
    numberField('Replications', UNITS.count, ({ replications }) => replications),
    numberField('Half-width', { ...UNITS.points, decimals: 3 }, ({ halfWidth }) => halfWidth),
  ]);
  return (
    <Grid min={28} style={{ alignItems: 'start' }}>
      <TableCard
        table={untilSureTable(result)}
        series={result.scenarioDesigns.map(({ id, name }, index) => designSeries(index, id, name))}
      />
      {rounds.length > 1 && (
        <ChartCard title={title} table={table}>
          <IntervalLineChart
            series={[{ id: 'half-width', colour: 'var(--text-muted)', label: 'Half-width', points }]}
            xLabel="Replications"
            yLabel="Half-width (points)"
            reference={{ value: 100 * spec.halfWidth, label: 'Goal' }}
            fromZero
          />
        </ChartCard>
      )}
    </Grid>
  );
}
