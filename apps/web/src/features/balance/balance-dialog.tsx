import type { ScenarioFile } from '@overtakt/engine';
import { useState } from 'react';
import { useMutate } from '@/graphql';
import type { BalanceDraftMutation } from '@/graphql/generated/graphql';
import { Button, Dialog, Notice, Stack, useAction } from '@/ui';
import { BandOutcome } from './band-outcome';
import { BALANCE } from './queries';
import { AS_NAMED, faultOf, inputOf, settingsOfBand, type Request } from './request';
import { RequestForm } from './request-form';

const MOST_FAULTS_SHOWN = 5;

type Answer = BalanceDraftMutation['balanceScenario'];

interface BalanceDialogProps {
  draft: ScenarioFile;
  band: number | undefined;
  onApply: (balanced: ScenarioFile) => void;
  onClose: () => void;
}

export function BalanceDialog({ draft, band, onApply, onClose }: BalanceDialogProps) {
  const mutate = useMutate();
  const [request, setRequest] = useState<Request>(() => ({
    ...settingsOfBand(draft, band),
    goal: 'stations',
    optionalTasks: 'TAKE_RATE',
    agentsPerStation: AS_NAMED,
    timeLimit: 5,
  }));
  // An answer is shown only beside the request that it answers.
  const [last, setLast] = useState<{ request: Request; answer: Answer }>();
  const answer = last?.request === request ? last.answer : undefined;
  const balance = answer?.__typename === 'Balance' ? answer : undefined;
  const search = useAction(async () => {
    const { balanceScenario } = await mutate(BALANCE, { input: inputOf(draft, request) });
    setLast({ request, answer: balanceScenario });
  });

  function submit() {
    if (balance) onApply(JSON.parse(balance.scenario) as ScenarioFile);
    else if (!search.busy && !faultOf(request)) search.run();
  }

  return (
    <Dialog
      wide
      title="Balance the line"
      description="Blocks stay together and fixed tasks stay put. Nothing changes until you apply the balance."
      onClose={onClose}
      onSubmit={submit}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            type="submit"
            variant="primary"
            busy={search.busy}
            disabled={faultOf(request) !== undefined}
          >
            {balance ? 'Apply the balance' : 'Find a balance'}
          </Button>
        </>
      }
    >
      <Stack>
        <RequestForm
          draft={draft}
          request={request}
          disabled={search.busy}
          onChange={(change) => setRequest({ ...request, ...change })}
        />
        <div aria-live="polite">
          {search.busy && <p className="muted">Searching for up to {request.timeLimit} s…</p>}
          {search.failure && <Notice tone="danger">{search.failure}</Notice>}
          {answer && <AnswerView answer={answer} />}
        </div>
      </Stack>
    </Dialog>
  );
}

function AnswerView({ answer }: { answer: Answer }) {
  if (answer.__typename === 'InvalidScenario') {
    const { faults } = answer;
    return (
      <Notice tone="danger" title="This cannot be balanced">
        {faults.slice(0, MOST_FAULTS_SHOWN).map(({ path, message }) => (
          <p key={path + message}>{message}</p>
        ))}
        {faults.length > MOST_FAULTS_SHOWN && <p>There are more faults than these.</p>}
      </Notice>
    );
  }
  return (
    <Stack>
      {answer.bands.map((band) => (
        <BandOutcome key={band.band} balance={band} />
      ))}
      {answer.notes.length > 0 && (
        <Notice>
          {answer.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Notice>
      )}
    </Stack>
  );
}
