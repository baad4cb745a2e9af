import type { Design, Scenario } from '@overtakt/engine';
import { unusedDesignId } from '@overtakt/search';
import { BookmarkPlus, RotateCcw } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { designSeries } from '@/charts';
import { FloorPlan } from '@/features/floor-plan/floor-plan';
import { Button, Card, Select, Stack } from '@/ui';
import { applyMoves, BandSliders, describeMoves, type Moves } from './band-sliders';
import { KeepDialog, type Kept } from './keep-dialog';
import { KeptNotice } from './kept-notice';
import { Outcome } from './outcome';
import { levelRange } from './ranges';
import { Slider } from './slider';
import { useEstimate } from './use-estimate';
import styles from './what-if.module.css';

interface WhatIfPanelProps {
  /** As it was run, with the run's seed. */
  scenario: Scenario;
  /** The design and the error level that the sliders start from. */
  design: Design;
  level: number;
  scenarioId: string;
  canKeep: boolean;
}

const nameOf = ({ id, name }: Design) => name ?? id;

export function WhatIfPanel({ scenario, design, level, scenarioId, canKeep }: WhatIfPanelProps) {
  const { designs, experiment } = scenario;
  const [origin, setOrigin] = useState(design);
  const [moves, setMoves] = useState<Moves>({});
  const [movedLevel, setMovedLevel] = useState<number>();
  const [keeping, setKeeping] = useState(false);
  const [kept, setKept] = useState<Kept>();

  const whatIfId = unusedDesignId(designs, 'what-if');
  const moved = useMemo(() => applyMoves(origin, moves), [origin, moves]);
  const changed = moved !== origin;
  const errorLevel = movedLevel ?? level;
  const question = useMemo(() => {
    const asRun = designs.filter(({ id }, index) => index === 0 || id === origin.id);
    return {
      errorLevel,
      designs: changed ? [...asRun, { ...moved, id: whatIfId, name: 'What-if design' }] : asRun,
    };
  }, [designs, origin, moved, changed, whatIfId, errorLevel]);
  const estimate = useEstimate(scenario, question);
  const drawn = estimate?.run && estimate.question.designs.at(-1);

  // The what-if already wears the colour that it gets when it is kept.
  const lookOf = useCallback(
    (id: string) => {
      const place = designs.findIndex((other) => other.id === id);
      const { colour, shape } = designSeries(place < 0 ? designs.length : place, id, id);
      return { colour, shape };
    },
    [designs],
  );

  function reset() {
    setMoves({});
    setMovedLevel(undefined);
  }

  function startFrom(id: string) {
    setOrigin(designs.find((other) => other.id === id) ?? origin);
    setMoves({});
  }

  return (
    <div className={styles.panel}>
      <Card
        title="What if"
        actions={
          <Button
            variant="ghost"
            size="small"
            icon={<RotateCcw />}
            disabled={!changed && errorLevel === level}
            onClick={reset}
          >
            Reset
          </Button>
        }
      >
        <Stack gap={3}>
          {designs.length > 1 && (
            <Select
              label="Start from"
              value={origin.id}
              options={designs.map((each) => ({ value: each.id, label: nameOf(each) }))}
              onChange={startFrom}
            />
          )}
          {scenario.errors && (
            <Slider
              label="Error level"
              {...levelRange(experiment.errorLevels)}
              value={errorLevel}
              original={level}
              onChange={setMovedLevel}
            />
          )}
          <BandSliders origin={origin} moved={moved} moves={moves} onChange={setMoves} />
        </Stack>
      </Card>
      <Stack className={styles.outcome}>
        {kept && (
          <KeptNotice
            {...kept}
            scenarioId={scenarioId}
            seed={experiment.seed}
            replications={experiment.replications}
          />
        )}
        <Outcome
          estimate={estimate}
          stale={estimate?.question !== question}
          lookOf={lookOf}
          whatIfId={whatIfId}
          actions={
            <Button
              size="small"
              variant="primary"
              icon={<BookmarkPlus />}
              disabled={!canKeep || !changed || !estimate?.run}
              title={
                canKeep
                  ? 'Add it to the scenario as a design'
                  : 'Only those who can edit the scenario can add a design'
              }
              onClick={() => setKeeping(true)}
            >
              Keep this
            </Button>
          }
        />
        {drawn && (
          <Card title="Floor plan">
            <FloorPlan design={drawn} colour={lookOf(drawn.id).colour} />
          </Card>
        )}
      </Stack>
      {keeping && (
        <KeepDialog
          scenarioId={scenarioId}
          design={moved}
          suggestedName={`${nameOf(origin)} (${describeMoves(moves)})`}
          onKept={setKept}
          onClose={() => setKeeping(false)}
        />
      )}
    </div>
  );
}
