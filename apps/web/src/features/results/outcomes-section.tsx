import type { RunResult } from '@overtakt/engine';
import { footprintTable } from '@overtakt/report';
import { memo } from 'react';
import { TableCard } from '@/charts';
import { Stack } from '@/ui';
import { ChartGrid } from './chart-grid';
import { FootprintChart, MeasureChart, ReplicationsChart } from './measure-charts';
import { completionOf, ERROR_DELAY, savingOf, STEADY_THROUGHPUT, THROUGHPUT } from './measures';
import { subjectsOf } from './subjects';

interface OutcomesSectionProps {
  run: RunResult;
  level: number;
  onLevel: (level: number) => void;
}

export const OutcomesSection = memo(function OutcomesSection({ run, level, onLevel }: OutcomesSectionProps) {
  const subjects = subjectsOf(run);
  const shared = { subjects, level };
  const [completion, saving] = [completionOf(run), savingOf(run)];
  const struck = run.results.some(({ errorsStruck }) => errorsStruck.mean > 0);
  return (
    <Stack>
      <ChartGrid>
        {[THROUGHPUT, completion, STEADY_THROUGHPUT, saving, ...(struck ? [ERROR_DELAY] : [])].map(
          (measure) => (
            <MeasureChart key={measure.name} {...shared} measure={measure} onLevel={onLevel} />
          ),
        )}
      </ChartGrid>
      {run.replications > 1 && (
        <ChartGrid>
          <ReplicationsChart {...shared} measure={completion} />
          <ReplicationsChart {...shared} measure={saving} />
        </ChartGrid>
      )}
      <TableCard
        table={{ ...footprintTable(run, level), title: 'Area and agents beside throughput' }}
        series={subjects}
      />
      {subjects.length > 2 && <FootprintChart {...shared} measure={THROUGHPUT} resource="area" />}
    </Stack>
  );
});
