import { Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useMemo, useRef } from 'react';
import { useSession } from '@/features/auth/session';
import { useStartRun } from '@/features/run/use-start-run';
import { useMutate } from '@/graphql';
import { routes } from '@/routes';
import {
  Button,
  Card,
  Checkbox,
  Failed,
  Loading,
  Notice,
  NumberField,
  Stack,
  TextField,
  useAction,
  useDebounced,
} from '@/ui';
import styles from './import.module.css';
import { Notes, RefusalNotice } from './notes';
import { requestOf, type PlanProps } from './plan';
import { ApplyDocument } from './queries';
import { StepFooter } from './steps';
import { useAnswer } from './use-answer';

interface ReviewProps extends PlanProps {
  /** The scenario to add to. */
  into: string | undefined;
  hasStations: boolean;
  onBack: () => void;
}

const TYPING_PAUSE = 400;

/** Tries the whole import without storing it, shows what it assumes, and then stores it. */
export function ReviewStep({ plan, onChange, into, hasStations, onBack }: ReviewProps) {
  const [mutate, startRun, router] = [useMutate(), useStartRun(), useRouter()];
  const teamId = useSession().team.id;
  const target = useMemo(() => (into ? { scenarioId: into } : { teamId }), [into, teamId]);
  const { files, causes, cars, leaveOutPlanned, rebalance } = plan;
  const cycleTime = useDebounced(plan.cycleTime, TYPING_PAUSE);
  const tryIt = useMemo(() => {
    if (Number.isNaN(cycleTime)) return undefined;
    const input = {
      ...requestOf({ files, causes, cars, leaveOutPlanned, rebalance, cycleTime }),
      ...target,
      dryRun: true,
    };
    return async () => (await mutate(ApplyDocument, { input })).applyImport;
  }, [mutate, target, files, causes, cars, leaveOutPlanned, rebalance, cycleTime]);
  const trial = useAnswer(tryIt);
  const { refusal, notes = [] } = trial.value ?? {};

  // If only the run fails to start, trying again must not store the scenario twice.
  const stored = useRef<string>(undefined);
  const finish = useAction(async (runs: boolean) => {
    if (stored.current === undefined) {
      const { applyImport } = await mutate(ApplyDocument, { input: { ...requestOf(plan), ...target } });
      if (!applyImport.scenario) throw new Error(applyImport.refusal?.reason);
      stored.current = applyImport.scenario.id;
    }
    if (runs) await startRun({ scenarioId: stored.current });
    else router.push(routes.scenario(stored.current));
  });
  const isReady =
    trial.value !== undefined && !trial.pending && !refusal && Object.is(cycleTime, plan.cycleTime);

  return (
    <>
      {files.tasks && (
        <Card title="The line">
          <div className={styles.questions}>
            {!into && (
              <TextField
                label="Name of the scenario"
                value={plan.name ?? ''}
                placeholder={files.tasks.name.replace(/\.\w+$/, '')}
                onChange={(name) => onChange({ name })}
              />
            )}
            <NumberField
              label="Cycle time"
              unit="s"
              help="The time between two cars on your line today."
              value={plan.cycleTime}
              onChange={(value) => onChange({ cycleTime: value })}
            />
            {hasStations && (
              <Checkbox
                label="Balance the line anew"
                help="Sets the table's own stations aside."
                checked={rebalance ?? false}
                onChange={(checked) => onChange({ rebalance: checked })}
              />
            )}
          </div>
        </Card>
      )}
      <Card
        title="What was used and assumed"
        description="You can change any of it afterwards, in the editor."
        aria-busy={trial.pending}
      >
        <Stack gap={5}>
          {trial.pending && !trial.value && <Loading label="Building the scenario" />}
          {trial.error !== undefined && (
            <Failed title="The scenario could not be built" error={trial.error} onRetry={trial.retry} />
          )}
          {refusal && <RefusalNotice refusal={refusal} />}
          {[...new Set(notes.map(({ file }) => file))].map((file) => (
            <Stack key={file} gap={2}>
              <h3>{file}</h3>
              <Notes notes={notes.filter((note) => note.file === file)} />
            </Stack>
          ))}
        </Stack>
      </Card>
      {finish.failure && <Notice tone="danger">{finish.failure}</Notice>}
      <StepFooter
        onBack={onBack}
        hint={
          into
            ? 'This saves a new version. The earlier ones stay in the history.'
            : 'Nothing is stored until you go on.'
        }
      >
        <Button disabled={!isReady || finish.busy} onClick={() => finish.run(false)}>
          Save and edit
        </Button>
        <Button
          variant="primary"
          icon={<Play />}
          disabled={!isReady}
          busy={finish.busy}
          onClick={() => finish.run(true)}
        >
          Save and run
        </Button>
      </StepFooter>
    </>
  );
}
