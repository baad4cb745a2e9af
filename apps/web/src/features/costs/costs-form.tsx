import { COST_LABELS, describeCost, DEFAULT_COSTS, type ScenarioFile } from '@overtakt/engine';
import { Coins, Plus, Trash2 } from 'lucide-react';
import type { DraftProps } from '@/features/editor/draft-props';
import { Button, Card, Checkbox, Empty, Grid, NumberField, Stack, TextField } from '@/ui';

type CostsDraft = NonNullable<ScenarioFile['costs']>;
type Flag = 'illustrative' | 'baselineBuilt';
type Amount = Exclude<keyof CostsDraft, Flag | 'currency'>;

/** Empty columns stay, so that the fields of all the cards line up. */
const COLUMNS = { gridTemplateColumns: 'repeat(auto-fill, minmax(min(14rem, 100%), 1fr))' };

/** The editor's form for a scenario's prices. */
export function CostsForm({ draft, onChange, faults, readOnly }: DraftProps) {
  const { costs } = draft;
  const setCosts = (next: CostsDraft | undefined) => onChange({ ...draft, costs: next });
  if (!costs) {
    const add = (
      <Button variant="primary" icon={<Plus />} onClick={() => setCosts({})}>
        Add prices
      </Button>
    );
    return (
      <Card>
        <Empty title="This scenario has no prices" icon={<Coins />} actions={!readOnly && add}>
          With prices, every run also gives the cost per car, the net present value and the payback.
        </Empty>
      </Card>
    );
  }

  const money = costs.currency ?? '';
  const labels = (key: keyof CostsDraft) => ({
    label: COST_LABELS[key],
    help: describeCost(key),
    disabled: readOnly,
  });
  const faultAt = (key: keyof CostsDraft) => faults.find(({ path }) => path === `costs.${key}`)?.message;
  const amount = (key: Amount, unit: string, scale = 1) => (
    <NumberField
      {...labels(key)}
      fault={faultAt(key)}
      unit={unit}
      scale={scale}
      placeholder={key === 'demand' ? 'No limit' : String(DEFAULT_COSTS[key] * scale)}
      value={costs[key]}
      onChange={(value) => setCosts({ ...costs, [key]: value })}
    />
  );
  const flag = (key: Flag) => (
    <Checkbox
      {...labels(key)}
      checked={costs[key] ?? DEFAULT_COSTS[key]}
      onChange={(checked) => setCosts({ ...costs, [key]: checked })}
    />
  );
  const remove = (
    <Button size="small" variant="ghost" icon={<Trash2 />} onClick={() => setCosts(undefined)}>
      Remove prices
    </Button>
  );

  return (
    <Stack>
      <Card title="Terms" description="How money is counted." actions={!readOnly && remove}>
        <Stack>
          <Grid style={COLUMNS}>
            <TextField
              {...labels('currency')}
              fault={faultAt('currency')}
              value={money}
              onChange={(currency) => setCosts({ ...costs, currency })}
            />
            {amount('years', 'years')}
            {amount('discountRate', '%', 100)}
          </Grid>
          {flag('illustrative')}
        </Stack>
      </Card>
      <Card title="Investment" description="Paid once, at the start.">
        <Stack>
          <Grid style={COLUMNS}>
            {amount('platformCost', money)}
            {amount('spotCost', money)}
            {amount('stationCost', money)}
            {amount('bufferCost', money)}
            {amount('trainingCost', money)}
          </Grid>
          {flag('baselineBuilt')}
        </Stack>
      </Card>
      <Card title="Running costs" description="Paid every year, however many cars are made.">
        <Grid style={COLUMNS}>
          {amount('wage', `${money}/h`)}
          {amount('flexiblePremium', '%', 100)}
          {amount('hoursPerYear', 'h')}
          {amount('floorCost', `${money}/m²`)}
        </Grid>
      </Card>
      <Card title="Sales" description="What more throughput is worth.">
        <Grid style={COLUMNS}>
          {amount('marginPerCar', money)}
          {amount('demand', 'cars a year')}
        </Grid>
      </Card>
    </Stack>
  );
}
