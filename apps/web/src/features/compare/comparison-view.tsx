import { comparisonAnswer, rankingTable } from '@overtakt/report';
import { ChartSource, LinkedCharts, TableCard } from '@/charts';
import { Caveats } from '@/features/results/caveats';
import { ChartGrid } from '@/features/results/chart-grid';
import { LevelPicker } from '@/features/results/level-picker';
import { FootprintChart, MeasureChart, ReplicationsChart } from '@/features/results/measure-charts';
import { completionOf, ERROR_DELAY, STEADY_THROUGHPUT, THROUGHPUT } from '@/features/results/measures';
import { atLevel } from '@/features/results/subjects';
import { Verdict } from '@/features/results/verdict';
import { EntryList } from './entry-list';
import type { Choice } from './selection';
import type { Comparison } from './use-comparison';

interface ComparisonViewProps {
  comparison: Comparison;
  level: number;
  onLevel: (level: number) => void;
  onChange: (choices: Choice[]) => void;
}

export function ComparisonView({ comparison, level, onLevel, onChange }: ComparisonViewProps) {
  const { entries, ranked, warnings } = comparison;
  const rows = ranked.rankings.find(({ errorLevel }) => errorLevel === level)?.rows ?? [];
  const rival = rows.find(({ entry }) => entry > 0);
  const featured = rows.flatMap((row) =>
    row === rival || row.entry === 0 ? (entries[row.entry] ?? []) : [],
  );
  const results = entries.map(({ result }) => result);
  const shared = { subjects: entries, level };
  const struck = entries.some(({ cells }) => cells.some(({ errorsStruck }) => errorsStruck.mean > 0));
  // Completions say nothing side by side unless they are for as many cars.
  const sameCount = new Set(results.map(({ cars }) => cars)).size === 1;
  const measures = [
    THROUGHPUT,
    sameCount && completionOf(...results),
    STEADY_THROUGHPUT,
    struck && ERROR_DELAY,
  ].filter((measure) => measure !== false);
  const scenarios = [...new Set(results.map(({ scenario }) => scenario))].join(', ');

  return (
    <ChartSource
      value={results.some(({ synthetic }) => synthetic) ? `${scenarios} · synthetic data` : scenarios}
    >
      <LinkedCharts>
        <Verdict
          {...comparisonAnswer({ ...ranked, errorLevel: level })}
          featured={atLevel(featured, level)}
          baseline={entries[0]?.id}
          runs={results}
          picker={
            <LevelPicker
              levels={ranked.rankings.map(({ errorLevel }) => errorLevel)}
              level={level}
              onLevel={onLevel}
            />
          }
          caveats={<Caveats caveats={warnings.map((text) => ({ text }))} />}
        />
        {rows.length > 0 && <TableCard table={rankingTable(ranked, level)} series={entries} />}
        <ChartGrid>
          {measures.map((measure) => (
            <MeasureChart key={measure.name} {...shared} measure={measure} onLevel={onLevel} />
          ))}
          {rows.length > 0 && (
            <>
              <FootprintChart {...shared} measure={THROUGHPUT} resource="area" />
              <ReplicationsChart {...shared} measure={THROUGHPUT} />
            </>
          )}
        </ChartGrid>
        <EntryList entries={entries} onChange={onChange} />
      </LinkedCharts>
    </ChartSource>
  );
}
