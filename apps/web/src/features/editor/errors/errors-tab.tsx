import { EFFECTS, type ListedError } from '@overtakt/engine';
import { formatNumber } from '@overtakt/report';
import { ImportIntoButton } from '@/features/import/import-into-button';
import { Card, Segmented, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { factsAt } from '../draft/field-facts';
import { FaultsAt, Fields, NumberAt } from '../draft/fields';
import { listColumn, numberColumn, textColumn } from '../sheet/columns';
import { Sheet } from '../sheet/sheet';
import { Kinds, NEW_KIND } from './kinds';

const COLUMNS = [
  numberColumn<ListedError>('car', {
    heading: 'Car',
    width: 4,
    required: true,
  }),
  numberColumn<ListedError>('offset', {
    heading: 'Offset (s)',
    width: 6,
    required: true,
  }),
  numberColumn<ListedError>('duration', {
    heading: 'Duration (s)',
    width: 6,
    required: true,
  }),
  numberColumn<ListedError>('group', {
    heading: 'Group',
    width: 4,
    help: 'One of 1, 2, 4, 7, 8 and 9. Give this or the effects.',
  }),
  listColumn<ListedError>('effects', {
    heading: 'Effects',
    width: 12,
    help: `In place of a group, any of ${EFFECTS.join(', ')}.`,
  }),
  numberColumn<ListedError>('band', {
    heading: 'Band',
    width: 4,
    placeholder: '1',
  }),
  textColumn<ListedError>('name', {
    heading: 'Name',
    aliases: ['cause'],
    width: 12,
  }),
];

const newError = (): ListedError => ({ car: 1, offset: 0, duration: 60, group: 8 });

const SOURCES = [
  { value: 'none', label: 'None', start: undefined, about: 'Nothing goes wrong in this scenario.' },
  {
    value: 'drawn',
    label: 'Drawn at random',
    start: { perCar: 0.1, kinds: [NEW_KIND] },
    about: 'Disruptions on the line. Every design meets the same ones.',
  },
  {
    value: 'listed',
    label: 'Listed one by one',
    start: { list: [newError()] },
    about: 'These errors strike at every level above 0.',
  },
] as const;

export function ErrorsTab() {
  const editing = useEditing();
  const { draft, set, readOnly } = editing;
  const { errors } = draft;
  const source = SOURCES[errors?.list ? 2 : errors ? 1 : 0];
  const perCar = errors?.perCar ?? 0;
  const rarity = perCar > 0 && perCar < 0.5 ? ` About one in ${formatNumber(1 / perCar, 0)} cars.` : '';
  const actions = (
    <>
      <fieldset disabled={readOnly}>
        <Segmented
          label="Where the errors come from"
          value={source.value}
          options={SOURCES}
          onChange={(next) => set(['errors'], SOURCES.find(({ value }) => value === next)?.start)}
        />
      </fieldset>
      {!readOnly && <ImportIntoButton {...editing} kind="errors" />}
    </>
  );

  return (
    <Stack>
      <Card title="Errors" description={source.about} actions={actions}>
        <Stack>
          <FaultsAt paths={[['errors'], ['errors', 'kinds'], ['errors', 'list']]} />
          {source.value === 'drawn' && (
            <Fields>
              <NumberAt
                path={['errors', 'perCar']}
                label="Errors per car"
                help={`${factsAt(['errors', 'perCar']).help ?? ''}${rarity}`}
              />
            </Fields>
          )}
        </Stack>
      </Card>
      {source.value === 'drawn' && <Kinds kinds={errors?.kinds ?? []} />}
      {errors?.list && (
        <Sheet
          title="Listed errors"
          noun="error"
          path={['errors', 'list']}
          rows={errors.list}
          columns={COLUMNS}
          newRow={newError}
          onChange={(list) => set(['errors', 'list'], list)}
        />
      )}
    </Stack>
  );
}
