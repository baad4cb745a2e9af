import type { RunResult } from '@overtakt/engine';
import { answerOf, comparisonOf, levelsOf, splitSentence, warningsOf, type Warning } from '@overtakt/report';
import type { ReactNode } from 'react';
import { Caveats } from './caveats';
import { LevelPicker } from './level-picker';
import { atLevel, subjectsOf } from './subjects';
import { Verdict } from './verdict';

interface AnswerCardProps {
  run: RunResult;
  level: number;
  onLevel: (level: number) => void;
  /** Offered when it is too close to call. */
  tieBreaker?: ReactNode;
}

/** The page says these in its header and its progress. */
const SAID_ELSEWHERE: readonly Warning['kind'][] = ['synthetic', 'partial'];
const MILD: readonly Warning['kind'][] = ['one-replication', 'unequal-agents'];

export function AnswerCard({ run, level, onLevel, tieBreaker }: AnswerCardProps) {
  const { headline, sentence, caveat, design, verdict } = answerOf(run, level);
  const comparison = design === null ? undefined : comparisonOf(run, design, level);
  const split = comparison && splitSentence(run, comparison);
  const baseline = run.designs[0]?.id;
  const caveats = warningsOf(run)
    .filter(({ kind }) => !SAID_ELSEWHERE.includes(kind))
    .map((warning) => ({ ...warning, mild: MILD.includes(warning.kind) }));

  return (
    <Verdict
      headline={headline}
      sentence={caveat ? `${sentence} ${caveat}` : sentence}
      featured={atLevel(subjectsOf(run), level).filter(({ id }) => id === baseline || id === design)}
      baseline={baseline}
      runs={[run]}
      picker={<LevelPicker levels={levelsOf(run)} level={level} onLevel={onLevel} />}
      caveats={<Caveats caveats={caveats} />}
    >
      {split && <p className="muted">{split}</p>}
      {verdict === 'too-close' && tieBreaker}
    </Verdict>
  );
}
