import { CAUSE_GROUPS, DEFAULT_GROUP } from '@overtakt/files/vocabulary';
import { Badge, Button, Card, Row, Select, Table, type Column } from '@/ui';
import styles from './import.module.css';
import type { PlanProps } from './plan';
import type { Preview } from './queries';
import { inMinutes } from './wording';

type Cause = Preview['causes'][number];

const LEFT_OUT = 0;
const EFFECTS = [
  ...CAUSE_GROUPS.map(({ group, meaning, example }) => ({ value: group, label: `${meaning} (${example})` })),
  { value: LEFT_OUT, label: 'Nothing: a planned stop, leave it out' },
];

/** What each of the log's causes does to a car. */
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
      width: '50%',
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
      <Table label="Causes" columns={columns} rows={causes} rowKey={({ name }) => name} />
    </Card>
  );
}
