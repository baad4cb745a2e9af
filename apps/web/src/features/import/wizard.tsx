import type { FileKind } from '@overtakt/files/vocabulary';
import { useState } from 'react';
import { Button, useSearchParam } from '@/ui';
import { CausesCard } from './causes-card';
import { ErrorRate } from './error-rate';
import { FilePanel } from './file-panel';
import { EMPTY_PLAN, isCarCount, type Plan, type Upload } from './plan';
import { ReviewStep } from './review-step';
import { StepFooter, Steps } from './steps';
import { isReadable, usePreview } from './use-answer';

const STEPS = ['tasks', 'log', 'orders', 'review'] as const;
type StepId = (typeof STEPS)[number];

const TITLES = { tasks: 'Tasks', log: 'Downtime', orders: 'Orders', review: 'Review and run' };
const WORDING = {
  tasks: {
    prompt: 'Choose or drop your task table',
    hint: 'A row for each task, with its id, duration and predecessors; stations, agents and options if you have them. Excel, CSV, text, .alb or .IN2.',
  },
  arcs: {
    prompt: 'Add a table of arcs',
    hint: 'The task table gives no order. If another file says which task comes before which, add it here.',
  },
  log: {
    prompt: 'Choose or drop your downtime log',
    hint: 'A row for each stop, with its cause and either a duration or a start and an end. Errors are where the two designs differ most.',
  },
  orders: {
    prompt: 'Choose or drop your order list',
    hint: 'A row for each car, with a yes or no for each option, or its options in one cell. Without it, cars are drawn by take rate.',
  },
};

/** From a planner's files to a scenario, or into the scenario `into`. */
export function Wizard({ into }: { into: string | undefined }) {
  const [asked] = useSearchParam('step');
  const [step, setStep] = useState<StepId>(
    (into ? STEPS.slice(0, -1).find((id) => id === asked) : undefined) ?? 'tasks',
  );
  const [plan, setPlan] = useState(EMPTY_PLAN);
  const onChange = (change: Partial<Plan>) => setPlan((before) => ({ ...before, ...change }));
  const { files } = plan;
  const answers = {
    tasks: usePreview(files.tasks),
    arcs: usePreview(files.arcs, files.tasks),
    log: usePreview(files.log),
    orders: usePreview(files.orders, files.tasks),
  };
  const totalOfTasks = (label: string) =>
    answers.tasks.value?.totals.find((total) => total.label === label)?.value;

  function setFile(kind: FileKind, file: Upload | undefined) {
    setPlan((before) => ({
      ...before,
      files: { ...before.files, [kind]: file, ...(kind === 'tasks' && !file && { arcs: undefined }) },
      // Read another way, the log may have other causes.
      causes: kind === 'log' ? new Map() : before.causes,
    }));
  }

  const fileProblem = (kind: FileKind) => {
    if (!files[kind] || isReadable(answers[kind])) return undefined;
    return answers[kind].pending ? 'Reading the file…' : 'Settle what is marked above, or remove the file.';
  };
  const problems: Record<StepId, string | undefined> = {
    tasks: files.tasks || into ? (fileProblem('tasks') ?? fileProblem('arcs')) : 'Start with a task table.',
    log:
      fileProblem('log') ??
      (files.log && !isCarCount(plan.cars) ? 'Say how many cars the log covers.' : undefined),
    orders:
      fileProblem('orders') ??
      (files.tasks || files.log || files.orders ? undefined : 'Choose a file in one of the steps.'),
    review: undefined,
  };
  const steps = STEPS.map((id, index) => ({
    id,
    title: TITLES[id],
    detail:
      id === 'review'
        ? 'Check the assumptions'
        : (files[id]?.name ?? (id === 'tasks' && !into ? 'Needed' : 'Optional')),
    isDone: id !== 'review' && files[id] !== undefined && !problems[id],
    isOpen: id === step || STEPS.slice(0, index).every((earlier) => !problems[earlier]),
  }));

  function open(id: StepId | undefined) {
    if (id) setStep(id);
    scrollTo({ top: 0 });
  }
  const at = STEPS.indexOf(step);
  const onBack = () => open(STEPS[at - 1]);
  const panel = (kind: FileKind) => ({
    kind,
    ...WORDING[kind],
    file: files[kind],
    answer: answers[kind],
    onChange: (file?: Upload) => setFile(kind, file),
  });
  const aboutCauses = { plan, onChange, causes: answers.log.value?.causes ?? [] };
  const needsArcs = files.arcs !== undefined || totalOfTasks('Constraints') === 0;

  return (
    <>
      <Steps steps={steps} current={step} onChange={open} />
      {step === 'review' ? (
        <ReviewStep
          {...{ plan, onChange, into, onBack }}
          hasStations={totalOfTasks('Stations') !== undefined}
        />
      ) : (
        <>
          <FilePanel key={step} {...panel(step)} question={step === 'log' && <ErrorRate {...aboutCauses} />}>
            {step === 'tasks' && needsArcs && <FilePanel {...panel('arcs')} />}
            {step === 'log' && <CausesCard {...aboutCauses} />}
          </FilePanel>
          <StepFooter onBack={at > 0 ? onBack : undefined} hint={problems[step]}>
            <Button
              variant={files[step] ? 'primary' : 'secondary'}
              disabled={problems[step] !== undefined}
              onClick={() => open(STEPS[at + 1])}
            >
              {files[step] || problems[step] ? 'Next' : 'Skip this step'}
            </Button>
          </StepFooter>
        </>
      )}
    </>
  );
}
