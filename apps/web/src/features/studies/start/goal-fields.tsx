import type { Costs, Fault } from '@overtakt/engine';
import { RESOURCE_LABELS, type Resource } from '@overtakt/search';
import { Card, Grid, NumberField, Row, Segmented, Select, Stack } from '@/ui';
import { faultAt } from './draft';

export interface GoalDraft {
  type: 'highest-throughput' | 'cheapest';
  target?: number;
  by: Resource;
  limits: Partial<Record<Resource, number>>;
}

interface GoalFieldsProps {
  goal: GoalDraft;
  costs: Costs | undefined;
  faults: readonly Fault[];
  onChange: (goal: GoalDraft) => void;
}

/** What a search looks for, and within which limits. */
export function GoalFields({ goal, costs, faults, onChange }: GoalFieldsProps) {
  const resources: Resource[] = costs ? ['area', 'agents', 'yearlyCost', 'investment'] : ['area', 'agents'];
  const units = { area: 'm²', agents: '', yearlyCost: costs?.currency, investment: costs?.currency };
  return (
    <Card title="What to look for">
      <Stack>
        <Row>
          <Segmented
            label="Goal"
            value={goal.type}
            options={[
              { value: 'highest-throughput', label: 'Highest throughput' },
              { value: 'cheapest', label: 'Cheapest for a target' },
            ]}
            onChange={(type) => onChange({ ...goal, type })}
          />
        </Row>
        {goal.type === 'cheapest' && (
          <Grid min={12}>
            <NumberField
              label="Target"
              unit="cars/h"
              help="The throughput that a design must reach."
              fault={goal.target === undefined ? undefined : faultAt(faults, 'goal.target')}
              value={goal.target}
              onChange={(target) => onChange({ ...goal, target })}
            />
            <Select
              label="Cheapest by"
              help={costs ? undefined : 'Add prices to the scenario to search by cost.'}
              value={goal.by}
              options={resources.map((value) => ({ value, label: RESOURCE_LABELS[value] }))}
              onChange={(by) => onChange({ ...goal, by })}
            />
          </Grid>
        )}
        <Grid min={12}>
          {resources.map((resource) => (
            <NumberField
              key={resource}
              label={`Limit on ${RESOURCE_LABELS[resource]}`}
              placeholder="None"
              unit={units[resource]}
              fault={faultAt(faults, `limits.${resource}`)}
              value={goal.limits[resource]}
              onChange={(limit) => onChange({ ...goal, limits: { ...goal.limits, [resource]: limit } })}
            />
          ))}
        </Grid>
      </Stack>
    </Card>
  );
}
