import type { ScenarioFile } from '@overtakt/engine';
import { formatCount } from '@overtakt/report';
import { Grid, NumberField, Row, Segmented, Select } from '@/ui';
import { AS_NAMED, beltsOf, faultOf, settingsOfBand, type Request } from './request';

const GOALS = [
  { value: 'stations', label: 'Fewest stations' },
  { value: 'cycle-time', label: 'Shortest cycle' },
] as const;

const OPTIONAL_TASKS = [
  { value: 'TAKE_RATE', label: 'By take rate' },
  { value: 'WORST', label: 'At their worst' },
] as const;

const AGENTS = [
  { value: AS_NAMED, label: 'As the tasks name them' },
  ...[1, 2, 3, 4, 5, 6].map((value) => ({ value, label: `${formatCount(value, 'agent')}, for any task` })),
];

const TIME_LIMITS = [2, 5, 20, 60].map((value) => ({ value, label: `${value} s` }));

interface RequestFormProps {
  draft: ScenarioFile;
  request: Request;
  disabled: boolean;
  onChange: (change: Partial<Request>) => void;
}

export function RequestForm({ draft, request, disabled, onChange }: RequestFormProps) {
  const belts = beltsOf(draft);
  const hasOptionalTasks = draft.product.tasks.some(
    ({ when, unless }) => Boolean(when?.length) || Boolean(unless?.length),
  );
  const given = { disabled, fault: faultOf(request) };
  return (
    <>
      <Row>
        <Segmented
          label="Goal"
          value={request.goal}
          options={GOALS}
          onChange={(goal) => onChange({ goal })}
        />
      </Row>
      <Grid min={11}>
        {belts.length > 1 && (
          <Select
            label="Band"
            disabled={disabled}
            value={request.band}
            options={belts.map(({ number, name }) => ({ value: number, label: name ?? `Band ${number}` }))}
            onChange={(band) => onChange(settingsOfBand(draft, band))}
          />
        )}
        {request.goal === 'stations' ? (
          <NumberField
            key="cycle"
            label="Cycle time"
            unit="s"
            {...given}
            value={request.cycleTime}
            onChange={(cycleTime) => onChange({ cycleTime })}
          />
        ) : (
          <NumberField
            key="stations"
            label="Stations"
            {...given}
            value={request.stations}
            onChange={(stations) => onChange({ stations })}
          />
        )}
        <Select
          label="Agents at a station"
          disabled={disabled}
          value={request.agentsPerStation}
          options={AGENTS}
          onChange={(agentsPerStation) => onChange({ agentsPerStation })}
        />
        {hasOptionalTasks && (
          <Select
            label="Optional tasks count"
            disabled={disabled}
            value={request.optionalTasks}
            options={OPTIONAL_TASKS}
            onChange={(optionalTasks) => onChange({ optionalTasks })}
          />
        )}
        <Select
          label="Search for up to"
          disabled={disabled}
          value={request.timeLimit}
          options={TIME_LIMITS}
          onChange={(timeLimit) => onChange({ timeLimit })}
        />
      </Grid>
    </>
  );
}
