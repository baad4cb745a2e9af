import { CAUSE_GROUPS, DEFAULT_GROUP } from '@overtakt/files/vocabulary';
import { Badge, Button, Card, Checkbox, NumberField, Row, Select, Table, type Column } from '@/ui';
import styles from './import.module.css';
import { isCarCount, type PlanProps } from './plan';
import type { Preview } from './queries';
import { inMinutes } from './wording';

type Cause = Preview['causes'][number];

const LEFT_OUT = 0;
const EFFECTS = [
  ...CAUSE_GROUPS.map(({ group, meaning, example }) => ({ value: group, label: `${meaning} (${example})` })),
  { value: LEFT_OUT, label: 'Nothing: a planned stop, leave it out' },
];

/** How many cars the log covers, and what each of its causes does to a car. */
export function CausesCard({ plan, onChange, causes }: PlanProps & { causes: readonly Cause[] }) {
  const isLeftOut = ({ name }: Cause) => plan.causes.get(name) === null;
  const choose = (chosen: readonly Cause[], group: number) =>
    onChange({
      causes: new Map([
        ...plan.causes,
        ...chosen.map(({ name }) => [name, group === LEFT_OUT ? null : group] as const),
      ]),
    });
  const suspects = causes.filter((cause) => cause.looksPlanned && !plan.causes.has(cause.name));
  const marked = causes.reduce((sum, { plannedStops }) => sum + plannedStops, 0);
  const stops = causes.reduce(
    (sum, cause) =>
      isLeftOut(cause) ? sum : sum + cause.stops - (plan.leaveOutPlanned ? cause.plannedStops : 0),
    0,
  );
  const { cars } = plan;
  const rate =
    cars && isCarCount(cars)
      ? `${stops.toLocaleString('en')} stops make ${Number((stops / cars).toPrecision(2))} errors a car.`
      : undefined;

  const columns: Column<Cause>[] = [
    {
      header: 'Cause',
      cell: (cause) => (
        <Row>
          <span className={isLeftOut(cause) ? styles.leftOut : undefined}>{cause.name}</span>
          {suspects.includes(cause) && <Badge tone="warning">Planned?</Badge>}
        </Row>
      ),
    },
    { header: 'Stops', align: 'right', cell: (cause) => cause.stops.toLocaleString('en') },
    { header: 'In all (min)', align: 'right', cell: ({ seconds }) => inMinutes(seconds) },
    { header: 'Mean (min)', align: 'right', cell: (cause) => inMinutes(cause.seconds / cause.stops) },
    {
      header: 'What happens at the car',
      width: '45%',
      cell: (cause) => (
        <Select
          hideLabel
          label={`What happens with ${cause.name}`}
          value={isLeftOut(cause) ? LEFT_OUT : (plan.causes.get(cause.name) ?? DEFAULT_GROUP)}
          options={EFFECTS}
          onChange={(group) => choose([cause], group)}
        />
      ),
    },
  ];
  return (
    <Card
      flush
      title="Causes"
      description="Every error holds a conventional belt. What it costs a flexible band depends on what happens at the car."
      actions={
        suspects.length > 0 && (
          <Button size="small" onClick={() => choose(suspects, LEFT_OUT)}>
            Leave out those that sound planned
          </Button>
        )
      }
    >
      <div className={styles.questions}>
        <NumberField
          label="Cars made while the log was kept"
          unit="cars"
          value={cars}
          onChange={(value) => onChange({ cars: value })}
          help={rate ?? 'Needed, to turn the stops into errors a car.'}
          fault={cars === undefined || isCarCount(cars) ? undefined : 'Enter a whole number from 1.'}
        />
        {marked > 0 && (
          <Checkbox
            label={`Leave out the ${marked.toLocaleString('en')} stops that the log marks as planned`}
            checked={plan.leaveOutPlanned ?? false}
            onChange={(leaveOutPlanned) => onChange({ leaveOutPlanned })}
          />
        )}
      </div>
      <Table label="Causes" columns={columns} rows={causes} rowKey={({ name }) => name} />
    </Card>
  );
}
