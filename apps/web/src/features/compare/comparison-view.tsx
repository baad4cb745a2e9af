import { ChartSource, LinkedCharts, TableCard } from '@/charts';
import { Caveats } from '@/features/results/caveats';
import { ChartGrid } from '@/features/results/chart-grid';
import { LevelPicker } from '@/features/results/level-picker';
import { FootprintChart, MeasureChart, ReplicationsChart } from '@/features/results/measure-charts';
import { completionOf, ERROR_DELAY, STEADY_THROUGHPUT, THROUGHPUT } from '@/features/results/measures';
import { Verdict } from '@/features/results/verdict';
import { EntryList } from './entry-list';
import { rankedAt, rankedTable, verdictOf } from './ranking';
import type { Choice } from './selection';
import type { Comparison } from './use-comparison';

interface ComparisonViewProps {
  comparison: Comparison;
  level: number;
  onLevel: (level: number) => void;
  onChange: (choices: Choice[]) => void;
}

export function ComparisonView({ comparison, level, onLevel, onChange }: ComparisonViewProps) {
  const { entries, rankings, warnings } = comparison;
  const ranked = rankedAt(comparison, level);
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
          {...verdictOf(ranked, level)}
          featured={ranked.filter(
            ({ gain }, index) => index === ranked.findIndex((other) => !other.gain === !gain),
          )}
          baseline={entries[0]?.id}
          runs={results}
          picker={
            <LevelPicker
              levels={rankings.map(({ errorLevel }) => errorLevel)}
              level={level}
              onLevel={onLevel}
            />
          }
          caveats={<Caveats caveats={warnings.map((text) => ({ text }))} />}
        />
        {ranked.length > 0 && <TableCard table={rankedTable(ranked, level)} series={entries} />}
        <ChartGrid>
          {measures.map((measure) => (
            <MeasureChart key={measure.name} {...shared} measure={measure} onLevel={onLevel} />
          ))}
          {ranked.length > 0 && (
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
