import { formatCount, formatNumber, formatValue, UNITS } from '@overtakt/report';
import { ColumnChart } from '@/charts';
import { Badge, Grid, Row, Stack, Stat } from '@/ui';
import type { BalancedBand } from './queries';

const formatSeconds = (value: number) => `${formatNumber(value)} s`;

export const describeBand = ({ stations, cycleTime }: BalancedBand) =>
  `${formatCount(stations, 'station')} at a cycle time of ${formatSeconds(cycleTime)}`;

/** A band's new balance: the answer, how sure it is, and the load of each station. */
export function BandOutcome({ balance }: { balance: BalancedBand }) {
  const { goal, cycleTime, lowerBound, proven, agents, efficiency, tasksMoved, loads } = balance;
  return (
    <Stack>
      <Row>
        <h3>{describeBand(balance)}</h3>
        <Badge tone={proven ? 'good' : 'neutral'}>{proven ? 'Proven best' : 'Best found, not proven'}</Badge>
      </Row>
      <Grid min={8}>
        <Stat
          label="Lower bound"
          value={goal === 'STATIONS' ? formatCount(lowerBound, 'station') : formatSeconds(lowerBound)}
        />
        <Stat label="Agents" value={formatNumber(agents)} />
        <Stat label="Cycle spent working" value={formatValue(efficiency, UNITS.percent)} />
        <Stat label="Tasks moved" value={formatNumber(tasksMoved)} />
      </Grid>
      <ColumnChart
        height={200}
        series={[{ id: 'load', label: 'Time at the station', colour: 'var(--series-1)', values: loads }]}
        categories={loads.map((_, station) => String(station + 1))}
        xLabel="Station"
        yLabel="Time at the station (s), against the cycle time"
        format={(value) => formatValue(value, UNITS.seconds)}
        reference={{ value: cycleTime }}
      />
    </Stack>
  );
}
