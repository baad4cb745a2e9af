import { designSchema, type ScenarioFile } from '@overtakt/engine';
import { formatNumber, numberField, tableOf, textField, UNITS } from '@overtakt/report';
import { ChartColumn } from 'lucide-react';
import { useMemo, useState } from 'react';
import { ChartCard, ColumnChart, designSeries } from '@/charts';
import { BalanceButton } from '@/features/balance/balance-button';
import { Card, Empty, Grid, Row, Segmented, Select, Stack, Stat } from '@/ui';
import { useEditing } from '../draft/context';
import { stationLoads, type Load } from './station-loads';

function conventionalBands({ designs }: ScenarioFile) {
  return designs.flatMap((design, place) => {
    const bands = designSchema.safeParse(design).data?.bands ?? [];
    return bands.flatMap((band, index) => {
      if (band.layout !== 'conventional') return [];
      const name = design.name ?? design.id;
      return {
        ...band,
        number: index + 1,
        colour: designSeries(place, design.id, name).colour,
        label: bands.length > 1 ? `${name}: ${band.name ?? `band ${index + 1}`}` : name,
      };
    });
  });
}

const PARTS = [
  { id: 'standard', label: 'Every car', strength: 100, of: (load: Load) => load.standard },
  {
    id: 'mean',
    label: 'Options, on average',
    strength: 58,
    of: (load: Load) => load.mean - load.standard,
  },
  {
    id: 'most',
    label: 'Options, at most',
    strength: 22,
    of: (load: Load) => load.most - load.mean,
  },
];

const seconds = (value: number) => `${formatNumber(value, 1)} s`;
const busiest = (loads: Load[]) => loads.reduce((a, b) => (b.mean > a.mean ? b : a));

function BandLoads({ band }: { band: ReturnType<typeof conventionalBands>[number] }) {
  const { draft } = useEditing();
  const [view, setView] = useState<'station' | 'agent'>('station');
  const byStation = useMemo(
    () => stationLoads(draft, band.number, band.stations),
    [draft, band.number, band.stations],
  );
  const agents = byStation.flat();
  const loads = view === 'agent' ? agents : byStation.map(busiest);
  const top = busiest(agents);
  const over = (measure: 'mean' | 'most') =>
    byStation.filter((station) => station.some((load) => load[measure] > band.cycleTime + 1e-6)).length;
  const use = agents.reduce((sum, { mean }) => sum + mean, 0) / (agents.length * band.cycleTime);
  const series = PARTS.map((part) => ({
    ...part,
    colour: `color-mix(in srgb, ${band.colour} ${part.strength}%, var(--surface))`,
    values: loads.map(part.of),
  })).filter(({ values }) => values.some((value) => value > 1e-6));
  const table = () =>
    tableOf({ id: 'station-loads', title: 'Station loads' }, agents, [
      numberField('Station', null, (load) => load.station),
      textField('Agent', (load) => load.agent),
      numberField('Every car', UNITS.seconds, (load) => load.standard),
      numberField('Average car', UNITS.seconds, (load) => load.mean),
      numberField('At most', UNITS.seconds, (load) => load.most),
    ]);
  const views = [
    { value: 'station', label: 'Busiest agent' },
    { value: 'agent', label: 'Every agent' },
  ] as const;

  return (
    <>
      <Card>
        <Grid min={9}>
          <Stat
            label="Heaviest load"
            value={seconds(top.mean)}
            detail={`Station ${top.station}, on average`}
          />
          <Stat
            label="Over the cycle on average"
            value={`${over('mean')} of ${band.stations}`}
            detail="stations"
          />
          <Stat
            label="Can overrun with options"
            value={`${over('most')} of ${band.stations}`}
            detail="stations"
          />
          <Stat
            label="Cycle spent working"
            value={`${formatNumber(100 * use, 1)}%`}
            detail="over all agents"
          />
        </Grid>
      </Card>
      <ChartCard
        title="Station loads against the cycle time"
        description={`The dashed line is the cycle time, ${formatNumber(band.cycleTime)} s. The whole belt waits for any car whose work passes it. Waiting for another agent or a delay comes on top.`}
        legend={series}
        table={table}
        actions={
          agents.length > band.stations && (
            <Segmented label="Show" value={view} options={views} onChange={setView} />
          )
        }
      >
        <ColumnChart
          stacked
          height={340}
          series={series}
          categories={loads.map(({ station }) => String(station))}
          describeCategory={(index) => `Station ${loads[index]?.station ?? ''}, ${loads[index]?.agent ?? ''}`}
          xLabel="Station"
          yLabel="Work on a car (s)"
          format={seconds}
          reference={{ value: band.cycleTime }}
        />
      </ChartCard>
    </>
  );
}

export function LoadsTab() {
  const editing = useEditing();
  const bands = conventionalBands(editing.draft);
  const [chosen, choose] = useState(0);
  const band = bands[chosen] ?? bands[0];
  if (!band) {
    return (
      <Card>
        <Empty title="No stations to show" icon={<ChartColumn />}>
          Only a conventional band has stations. Add one under Designs, or mend its faults there.
        </Empty>
      </Card>
    );
  }
  return (
    <Stack>
      <Row justify="space-between">
        <Select
          hideLabel
          label="Band"
          value={bands.indexOf(band)}
          options={bands.map(({ label }, value) => ({ value, label }))}
          onChange={choose}
        />
        <BalanceButton {...editing} band={band.number} />
      </Row>
      <BandLoads band={band} />
    </Stack>
  );
}
