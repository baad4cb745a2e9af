import type { Design, RunResult } from '@overtakt/engine';
import {
  answerOf,
  formatCount,
  formatEstimate,
  formatNumber,
  formatValue,
  UNITS,
  type Unit,
} from '@overtakt/report';
import { memo, useDeferredValue, type ReactNode } from 'react';
import type { Series } from '@/charts';
import { ReplicationsChart } from '@/features/results/measure-charts';
import { completionOf, savingOf, THROUGHPUT } from '@/features/results/measures';
import { atLevel, subjectsOf, type SubjectAtLevel } from '@/features/results/subjects';
import { Card, Grid, Loading, Notice, ProgressBar, Stack, Stat } from '@/ui';
import type { Estimate } from './use-estimate';
import styles from './what-if.module.css';

type LookOf = (design: Design['id']) => Pick<Series, 'colour' | 'shape'>;

function subjectsIn({ run, question }: Estimate, lookOf: LookOf): SubjectAtLevel[] {
  return run
    ? atLevel(subjectsOf(run), question.errorLevel).map((subject) => ({ ...subject, ...lookOf(subject.id) }))
    : [];
}

/** The baseline and one design, so that the sentence is about that one even if another is faster. */
function pairWith(run: RunResult, design: string): RunResult {
  const inPair = (id: string) => id === design || id === run.designs[0]?.id;
  return {
    ...run,
    designs: run.designs.filter(({ id }) => inPair(id)),
    results: run.results.filter((cell) => inPair(cell.design)),
    comparisons: run.comparisons.filter((comparison) => inPair(comparison.design)),
  };
}

/** Those of the last subject, each with its change from the one before if sliders made the one from the other. */
function Figures({
  run,
  subjects,
  moved,
}: {
  run: RunResult;
  subjects: readonly SubjectAtLevel[];
  moved: boolean;
}) {
  const subject = subjects.at(-1);
  if (!subject) return null;
  const origin = moved ? subjects.at(-2) : undefined;

  function change(read: (subject: SubjectAtLevel) => number | undefined, unit: Unit, now: SubjectAtLevel) {
    // A blank keeps the line's height.
    if (!origin) return '\u00a0';
    const difference = (read(now) ?? 0) - (read(origin) ?? 0);
    const size = formatValue(Math.abs(difference), unit);
    return size === formatValue(0, unit) ? 'No change' : `${difference > 0 ? '+' : '−'}${size}`;
  }

  return (
    <Grid min={8}>
      {[THROUGHPUT, completionOf(run), savingOf(run)].map(({ name, unit, read }) => {
        const summary = read(subject.cell);
        const changeUnit = unit === UNITS.percent ? UNITS.points : unit;
        return (
          summary && (
            <Stat
              key={name}
              label={name}
              value={<span className={styles.figure}>{formatEstimate(summary, unit)}</span>}
              detail={change(({ cell }) => read(cell)?.mean, changeUnit, subject)}
            />
          )
        );
      })}
      <Stat
        label="Area"
        value={formatValue(subject.facts.area, UNITS.squareMetres)}
        detail={change(({ facts }) => facts.area, UNITS.squareMetres, subject)}
      />
    </Grid>
  );
}

const Strips = memo(function Strips({ estimate, lookOf }: { estimate: Estimate; lookOf: LookOf }) {
  return (
    <ReplicationsChart
      subjects={subjectsIn(estimate, lookOf)}
      measure={THROUGHPUT}
      level={estimate.question.errorLevel}
    />
  );
});

interface OutcomeProps {
  estimate: Estimate | undefined;
  /** The sliders have moved since. */
  stale: boolean;
  lookOf: LookOf;
  whatIfId: string;
  actions: ReactNode;
}

export function Outcome({ estimate, stale, lookOf, whatIfId, actions }: OutcomeProps) {
  // The figures are drawn first; the chart follows when the slider leaves time for it.
  const charted = useDeferredValue(estimate);
  const subjects = estimate ? subjectsIn(estimate, lookOf) : [];
  const subject = subjects.at(-1);
  const settled = !stale && estimate !== undefined && estimate.done === estimate.total;

  return (
    <>
      <Card
        title="The estimate"
        className={styles.estimate}
        actions={actions}
        data-stale={stale}
        aria-busy={!settled && !estimate?.refusal}
      >
        {!estimate && <Loading label="Starting the simulation" />}
        {estimate?.refusal && (
          <Notice tone="warning" title="This design cannot run">
            {estimate.refusal}
          </Notice>
        )}
        {estimate?.run && subject && (
          <Stack>
            <p className={styles.sentence}>
              {answerOf(pairWith(estimate.run, subject.id), estimate.question.errorLevel).sentence}
            </p>
            <Figures run={estimate.run} subjects={subjects} moved={subject.id === whatIfId} />
            <div className={styles.progress}>
              <ProgressBar label="Replications finished" value={stale ? 0 : estimate.done / estimate.total} />
              <span className="muted small">
                {formatNumber(estimate.done)} of {formatCount(estimate.total, 'replication')}, seed{' '}
                {estimate.run.seed}
              </span>
            </div>
          </Stack>
        )}
      </Card>
      {charted && <Strips estimate={charted} lookOf={lookOf} />}
    </>
  );
}
