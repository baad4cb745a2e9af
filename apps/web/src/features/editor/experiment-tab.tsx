import { formatCount, formatNumber } from '@overtakt/report';
import { Card, Checkbox, Grid, Stack } from '@/ui';
import { useEditing } from './draft/context';
import { factsAt } from './draft/field-facts';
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
            help="Multiples of the errors per car: 0 is a day without errors, 2 one with twice as many."
          />
          <Fields>
            <NumberAt path={['experiment', 'replications']} label="Replications" />
            <NumberAt path={['experiment', 'seed']} label="Seed" />
            <NumberAt path={['experiment', 'warmUpCars']} label="Warm-up" unit="cars" />
          </Fields>
        </Stack>
      </Card>
      <Card title="About this scenario">
        <Stack>
          <TextAt path={['name']} label="Scenario name" />
          <TextAt path={['description']} rows={5} label="Description" />
          <Checkbox
            label="The data is synthetic"
            help={factsAt(['synthetic']).help}
            disabled={readOnly}
            checked={draft.synthetic ?? false}
            onChange={(synthetic) => set(['synthetic'], synthetic || undefined)}
          />
        </Stack>
      </Card>
    </Grid>
  );
}
