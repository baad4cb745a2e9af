import { formatCount, formatNumber } from '@overtakt/report';
import { Card, Checkbox, Grid, Stack } from '@/ui';
import { useEditing } from './draft/context';
import { FaultsAt, Fields, NumberAt, NumberListAt, TextAt } from './draft/fields';

export function ExperimentTab() {
  const { draft, set, readOnly } = useEditing();
  const { replications = 1, errorLevels = [1] } = draft.experiment ?? {};
  const total = draft.designs.length * errorLevels.length * replications;
  const size = `${formatCount(draft.designs.length, 'design')} at ${formatCount(errorLevels.length, 'error level')}`;

  return (
    <Grid min={28}>
      <Card
        title="What a run simulates"
        description={total > 0 ? `${size}: ${formatNumber(total)} replications in all.` : `${size}.`}
      >
        <Stack>
          <FaultsAt paths={[['experiment']]} />
          <NumberListAt
            path={['experiment', 'errorLevels']}
            label="Error levels"
            placeholder="1"
            help="Multiples of the errors per car: 0 is a day without errors, 2 one with twice as many."
          />
          <Fields>
            <NumberAt
              path={['experiment', 'replications']}
              label="Replications"
              placeholder="1"
              help="Of each design at each level. Four times as many halve the interval."
            />
            <NumberAt
              path={['experiment', 'seed']}
              label="Seed"
              placeholder="1"
              help="The same seed gives the same cars and errors."
            />
            <NumberAt
              path={['experiment', 'warmUpCars']}
              label="Warm-up"
              unit="cars"
              placeholder="0"
              help="Steady-state measures start when this many have left the plant."
            />
          </Fields>
        </Stack>
      </Card>
      <Card title="About this scenario">
        <Stack>
          <TextAt
            path={['name']}
            label="Scenario name"
            placeholder="Untitled"
            help="What lists and reports call it."
          />
          <TextAt
            path={['description']}
            rows={5}
            label="Description"
            help="Sources and assumptions. Reports repeat them."
          />
          <Checkbox
            label="The data is synthetic"
            help="Every result then says that its data is made up."
            disabled={readOnly}
            checked={draft.synthetic ?? false}
            onChange={(synthetic) => set(['synthetic'], synthetic || undefined)}
          />
        </Stack>
      </Card>
    </Grid>
  );
}
