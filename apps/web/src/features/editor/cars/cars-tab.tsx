import type { Cars } from '@overtakt/engine';
import { useMemo } from 'react';
import { ImportIntoButton } from '@/features/import/import-into-button';
import { Card, Segmented, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { FaultsAt, Fields, NumberAt } from '../draft/fields';
import { idsOf, unusedId, withValue } from '../draft/paths';
import { listColumn, numberColumn, percentColumn, textColumn } from '../sheet/columns';
import { Sheet } from '../sheet/sheet';
import { optionRows, withOptionRows, type OptionRow } from './option-rows';

type ListedCar = NonNullable<Cars['sequence']>[number];

const OPTION_COLUMNS = [
  textColumn<OptionRow>('id', {
    heading: 'Id',
    aliases: ['option'],
    width: 9,
    required: true,
    help: 'What tasks and cars call this option. They follow when you change it.',
  }),
  textColumn<OptionRow>('name', { heading: 'Name', width: 14 }),
  percentColumn<OptionRow>('takeRate', {
    heading: 'Take rate (%)',
    width: 7,
  }),
];

const CAR_COLUMNS = [
  listColumn<ListedCar>('options', {
    heading: 'Options',
    width: 18,
    help: 'The ids of the options that this car has, with commas between them.',
  }),
  numberColumn<ListedCar>('arrival', {
    heading: 'Arrival (s)',
    width: 6,
    help: 'When it arrives, in place of its turn by the interval.',
  }),
  numberColumn<ListedCar>('crew', {
    heading: 'Crew',
    width: 4,
  }),
];

const SOURCES = [
  { value: 'drawn', label: 'Drawn by take rate' },
  { value: 'listed', label: 'Listed one by one' },
] as const;

export function CarsTab() {
  const editing = useEditing();
  const { draft, set, readOnly } = editing;
  const { sequence, interval } = draft.cars;
  const options = useMemo(() => optionRows(draft.product.options), [draft.product.options]);
  const switchTo = (source: 'drawn' | 'listed') =>
    set(
      ['cars'],
      withValue(
        source === 'drawn' ? { count: sequence?.length } : { sequence: [{}] },
        ['interval'],
        interval,
      ),
    );
  const actions = (
    <>
      <fieldset disabled={readOnly}>
        <Segmented
          label="Where the cars come from"
          value={sequence ? 'listed' : 'drawn'}
          options={SOURCES}
          onChange={switchTo}
        />
      </fieldset>
      {!readOnly && <ImportIntoButton {...editing} kind="cars" />}
    </>
  );

  return (
    <Stack>
      <Card title="Cars" description="What each replication makes." actions={actions}>
        <Stack>
          <FaultsAt paths={[['cars'], ['cars', 'sequence'], ['product', 'options']]} />
          <Fields>
            {!sequence && (
              <NumberAt path={['cars', 'count']} label="Cars to make" help="In each replication." />
            )}
            {!sequence && <NumberAt path={['cars', 'pool']} label="Pool" unit="cars" placeholder="None" />}
            <NumberAt path={['cars', 'interval']} label="Interval" unit="s" />
          </Fields>
        </Stack>
      </Card>
      {sequence && (
        <Sheet
          title="Listed cars"
          description="In the order of their arrival."
          noun="car"
          path={['cars', 'sequence']}
          rows={sequence}
          columns={CAR_COLUMNS}
          newRow={() => ({})}
          onChange={(cars) => set(['cars', 'sequence'], cars)}
        />
      )}
      <Sheet
        title="Options"
        description="What a car can be ordered with. A task can apply only to cars with or without an option."
        noun="option"
        path={['product', 'options']}
        rows={options}
        columns={OPTION_COLUMNS}
        newRow={(index) => ({ id: unusedId(idsOf(options), `option-${index + 1}`), takeRate: 0 })}
        onChange={(rows) => editing.onChange(withOptionRows(draft, rows))}
      />
    </Stack>
  );
}
