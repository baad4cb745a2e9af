import type { RunResult } from '@overtakt/engine';
import {
  BAND_TIME_PARTS,
  bandsTable,
  buffersTable,
  completionUnit,
  formatNumber,
  numberField,
  tableOf,
  textField,
  UNITS,
} from '@overtakt/report';
import { axisLabel, ChartCard, IntervalLineChart, TableCard } from '@/charts';
import { Stack } from '@/ui';
import { bandPlaces, bandsAt, type BandSubject } from './band-subjects';
import { ChartGrid } from './chart-grid';
import { PartsChart } from './parts-chart';
import { atLevel, subjectsOf, type SubjectAtLevel } from './subjects';

function plantTable(subjects: readonly SubjectAtLevel[], level: number) {
  const note = `At error level ${formatNumber(level)}. The bottleneck is the band that is working for the longest; cars in progress are on a band or in a buffer.`;
  return tableOf({ id: 'bottlenecks', title: 'Bottlenecks', note }, subjects, [
    textField('Design', ({ label }) => label),
    textField('Bottleneck', ({ facts, cell }) => facts.bands[cell.bottleneck - 1]?.name ?? null),
    numberField('Throughput', UNITS.carsAnHour, ({ cell }) => cell.throughput),
    subjects.some(({ cell }) => cell.steadyThroughput) &&
      numberField('Steady throughput', UNITS.carsAnHour, ({ cell }) => cell.steadyThroughput),
    numberField('Cars in progress', UNITS.number, ({ cell }) => cell.measures.carsInProgress),
  ]);
}

function BandStatesChart({
  run,
  level,
  subject,
}: {
  run: RunResult;
  level: number;
  subject: SubjectAtLevel;
}) {
  const { bands, window } = subject.cell.measures;
  return (
    <PartsChart
      title={subject.label}
      description="Bands before the bottleneck get blocked, and those after it starve."
      measure="Share of the time"
      unit={UNITS.percent}
      parts={BAND_TIME_PARTS}
      rows={bands.map(({ time }, index) => {
        const facts = subject.facts.bands[index];
        return {
          id: String(index),
          label: `${facts?.name ?? ''}${facts?.layout === 'flexible' ? ' (flexible)' : ''}`,
          note: index + 1 === subject.cell.bottleneck ? 'Bottleneck' : undefined,
          amounts: time,
          whole: window,
        };
      })}
      table={() => bandsTable({ ...run, results: [subject.cell] }, level)}
    />
  );
}

function BufferChart({ run, name, bands }: { run: RunResult; name: string; bands: readonly BandSubject[] }) {
  const unit = completionUnit(run);
  const series = bands.map((subject) => {
    const levels = subject.band.buffer?.levels ?? [];
    const start = subject.cell.completion.mean - subject.window;
    const points = levels.map((value, slice) => {
      const seconds = start + (subject.window * (slice + 0.5)) / levels.length;
      return { x: seconds * unit.scale, seconds, value, label: subject.label };
    });
    return { ...subject, points };
  });
  const points = series.flatMap((line) => line.points);
  if (points.every(({ value }) => value === 0)) return null;
  const title = `Buffer before ${name}`;
  const table = () =>
    tableOf({ id: title, title }, points, [
      textField('Design', ({ label }) => label),
      numberField('Time', unit, ({ seconds }) => seconds),
      numberField('Cars waiting', UNITS.number, ({ value }) => value),
    ]);
  return (
    <ChartCard
      title={title}
      description="Its level over time, as a mean of the replications."
      legend={series}
      table={table}
    >
      <IntervalLineChart
        series={series}
        xLabel={axisLabel('Time', unit)}
        yLabel="Cars waiting"
        fromZero
        height={240}
      />
    </ChartCard>
  );
}

/** How the bands of a plant hold each other up. */
export function BandsSection({ run, level }: { run: RunResult; level: number }) {
  const subjects = atLevel(subjectsOf(run), level);
  return (
    <Stack>
      <TableCard table={plantTable(subjects, level)} series={subjects} />
      <ChartGrid>
        {subjects.map((subject) => (
          <BandStatesChart key={subject.id} run={run} level={level} subject={subject} />
        ))}
      </ChartGrid>
      <ChartGrid>
        {bandPlaces(subjects).map(({ value, label }) => (
          <BufferChart key={value} run={run} name={label} bands={bandsAt(subjects, value)} />
        ))}
      </ChartGrid>
      <TableCard table={bandsTable(run, level)} series={subjects} />
      <TableCard table={buffersTable(run, level)} series={subjects} />
    </Stack>
  );
}
