import { Checkbox, NumberField } from '@/ui';
import styles from './import.module.css';
import { isCarCount, type PlanProps } from './plan';
import type { Preview } from './queries';

/** How many cars the log covers, which turns its stops into errors a car. */
export function ErrorRate({ plan, onChange, causes }: PlanProps & Pick<Preview, 'causes'>) {
  const marked = causes.reduce((sum, { plannedStops }) => sum + plannedStops, 0);
  const stops = causes.reduce(
    (sum, cause) =>
      plan.causes.get(cause.name) === null
        ? sum
        : sum + cause.stops - (plan.leaveOutPlanned ? cause.plannedStops : 0),
    0,
  );
  const { cars } = plan;
  const rate =
    cars && isCarCount(cars)
      ? `${stops.toLocaleString('en')} stops make ${Number((stops / cars).toPrecision(2))} errors a car.`
      : undefined;

  return (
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
  );
}
