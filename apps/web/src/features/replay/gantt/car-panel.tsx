import { carCount, type Scenario } from '@overtakt/engine';
import { formatNumber } from '@overtakt/report';
import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useQuery } from 'urql';
import { Button, Card, Failed, Grid, Loading, NumberField, Stack } from '@/ui';
import { CAR_QUERY } from '../queries';
import styles from '../replay.module.css';
import type { Replayed, ShownDesign } from '../shown-design';
import { ganttOf } from './chart-data';
import { GanttCard } from './gantt-card';

interface CarPanelProps {
  scenario: Scenario;
  replayed: Replayed;
  designs: ShownDesign[];
  car: number | undefined;
  time: number;
  onChooseCar: (car?: number) => void;
  onSeek: (time: number) => void;
}

/** The tasks of this car alone are fetched. */
function useGantt(scenario: Scenario, replayed: Replayed, car: number, shown: ShownDesign | undefined) {
  const variables = { ...replayed, car, design: shown?.design.id ?? '' };
  const [{ data, error, fetching }, retry] = useQuery({ query: CAR_QUERY, variables, pause: !shown });
  const trace = data?.run?.trace;
  const gantt = useMemo(
    () => shown && trace && ganttOf(shown.design, trace, scenario.product.tasks),
    [scenario, shown, trace],
  );
  const failure = error ?? (data && !trace ? new Error('This run is no longer visible to you.') : undefined);
  return { shown, gantt, failure: fetching ? undefined : failure, retry, options: trace?.cars[0]?.options };
}

function CarCharts({ scenario, replayed, designs, car, time, onSeek }: CarPanelProps & { car: number }) {
  const charts = [
    useGantt(scenario, replayed, car, designs[0]),
    useGantt(scenario, replayed, car, designs[1]),
  ];
  const stay = Math.max(...charts.map(({ gantt }) => (gantt ? gantt.end - gantt.start : 0)));
  const options = charts[0]?.options?.map(
    (id) => scenario.product.options.find((option) => option.id === id)?.name ?? id,
  );
  return (
    <>
      {options && options.length > 0 && (
        <p className="muted small truncate" title={options.join(', ')}>
          Options of car {car}: {options.join(', ')}
        </p>
      )}
      <Grid min={34} style={{ alignItems: 'start' }}>
        {charts.map(({ shown, gantt, failure, retry }, index) => {
          if (!shown) return null;
          const title = `Car ${car} in ${shown.series.label}`;
          if (gantt)
            return <GanttCard key={index} series={shown.series} {...{ title, gantt, stay, time, onSeek }} />;
          return (
            <Card key={index} title={title}>
              {failure ? (
                <Failed error={failure} onRetry={retry} />
              ) : (
                <Loading label="Loading the tasks" rows={5} />
              )}
            </Card>
          );
        })}
      </Grid>
    </>
  );
}

/** The chosen car in each design, and a way to choose one without a pointer. */
export function CarPanel(props: CarPanelProps) {
  const { scenario, car, onChooseCar } = props;
  const cars = carCount(scenario.cars);
  const [typed, setTyped] = useState<number>();
  const valid = typed === undefined || (Number.isInteger(typed) && typed >= 1 && typed <= cars);

  const panel = useRef<HTMLDivElement>(null);
  const opened = useRef(car);
  useEffect(() => {
    if (car !== undefined && car !== opened.current)
      panel.current?.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
    opened.current = car;
  }, [car]);

  return (
    <Stack ref={panel} gap={3}>
      <form
        className={styles.carChoice}
        onSubmit={(event) => {
          event.preventDefault();
          if (valid) onChooseCar(typed);
        }}
      >
        <p className="muted">Click a car for its tasks by agent, or give its number:</p>
        <NumberField
          label="Car"
          hideLabel
          placeholder={`1 to ${formatNumber(cars)}`}
          value={typed}
          fault={valid ? undefined : `From 1 to ${formatNumber(cars)}.`}
          onChange={setTyped}
        />
        <Button type="submit">Show tasks</Button>
        {car !== undefined && (
          <Button variant="ghost" icon={<X />} onClick={() => onChooseCar()}>
            Close car {car}
          </Button>
        )}
      </form>
      {car !== undefined && <CarCharts key={car} {...props} car={car} />}
    </Stack>
  );
}
