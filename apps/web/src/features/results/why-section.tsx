import type { Design, RunResult } from '@overtakt/engine';
import {
  designName,
  formatEstimate,
  formatNumber,
  haltsTable,
  orderTable,
  savingsTable,
  UNITS,
} from '@overtakt/report';
import { useState, type ReactNode } from 'react';
import { TableCard } from '@/charts';
import { Row, Select, Stack } from '@/ui';
import { bandPlaces, bandsAt } from './band-subjects';
import { BeltTimeChart, ErrorKindsChart, StationsChart } from './belt-charts';
import { ChartGrid } from './chart-grid';
import { AgentTimeChart, FinishChart, SpotsChart } from './flexible-charts';
import { PartsChart } from './parts-chart';
import { atLevel, subjectsOf } from './subjects';

const SAVING_PARTS = [
  { key: 'savingWithoutErrors', label: 'There without errors' },
  { key: 'savingFromErrors', label: 'From coping with errors' },
] as const;

function SavingSplitChart({ run, level }: { run: RunResult; level: number }) {
  return (
    <PartsChart
      title="Where the saving comes from"
      description={`At error level ${formatNumber(level)}. What is there without errors might also be won by a better balance of the baseline.`}
      measure="Saving"
      unit={UNITS.percent}
      parts={SAVING_PARTS}
      rows={run.comparisons
        .filter(({ errorLevel }) => errorLevel === level)
        .map((comparison) => ({
          id: comparison.design,
          label: designName(run, comparison.design),
          note: formatEstimate(comparison.saving, UNITS.percent),
          amounts: {
            savingWithoutErrors: comparison.savingWithoutErrors.mean,
            savingFromErrors: comparison.savingFromErrors.mean,
          },
        }))}
      table={() => savingsTable(run)}
    />
  );
}

interface WhySectionProps {
  run: RunResult;
  level: number;
  /** Give the lengths of flexible bands; undefined while they load. */
  designs: readonly Design[] | undefined;
  /** Follows the split of the saving. */
  children?: ReactNode;
}

export function WhySection({ run, level, designs, children }: WhySectionProps) {
  const subjects = atLevel(subjectsOf(run), level);
  const places = bandPlaces(subjects);
  const [chosen, choose] = useState<number>();
  const bandNumber = chosen ?? subjects[0]?.cell.bottleneck ?? 1;
  const shared = { run, level, bands: bandsAt(subjects, bandNumber) };
  const halts = haltsTable(run, level);

  function lengthOf(design: string) {
    const band = designs?.find(({ id }) => id === design)?.bands[bandNumber - 1];
    return band?.layout === 'flexible' ? band.length : undefined;
  }

  return (
    <Stack>
      <SavingSplitChart run={run} level={level} />
      {children}
      {places.length > 1 && (
        <Row>
          <h2>Inside the band</h2>
          <Select label="Band" hideLabel options={places} value={bandNumber} onChange={choose} />
        </Row>
      )}
      <ChartGrid>
        <BeltTimeChart {...shared} />
        <AgentTimeChart {...shared} />
        <StationsChart {...shared} />
        <ErrorKindsChart {...shared} />
        <SpotsChart {...shared} />
        <FinishChart {...shared} lengthOf={lengthOf} />
      </ChartGrid>
      {halts.rows.length > 0 && (
        <>
          <TableCard table={halts} series={subjects} />
          <TableCard table={orderTable(run, level)} series={subjects} />
        </>
      )}
    </Stack>
  );
}
