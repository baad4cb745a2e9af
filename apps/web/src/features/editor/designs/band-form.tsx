import type { Band, Path } from '@overtakt/engine';
import { formatDuration } from '@overtakt/report';
import { Row, Segmented, Select, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { FaultsAt, Fields, NumberAt, TextAt } from '../draft/fields';
import { valueAt } from '../draft/paths';
import { otherLayout, type DraftBand } from './bands';
import styles from './designs.module.css';
import { ParkingForm } from './parking-form';

const LAYOUTS = [
  { value: 'conventional', label: 'Conventional' },
  { value: 'flexible', label: 'Flexible' },
] as const;
const PRIORITIES = [
  { value: 'dependents', label: 'Most dependents' },
  { value: 'critical-path', label: 'Longest path' },
] as const;

interface BandFormProps {
  path: Path;
  band: DraftBand;
  /** Its last state without faults, with the defaults filled in. */
  checked: Band | undefined;
  number: number;
  inSeries: boolean;
}

export function BandForm({ path, band, checked, number, inSeries }: BandFormProps) {
  const { draft, set, readOnly } = useEditing();
  function field(key: string, label: string, unit: string | undefined, help: string) {
    const byDefault = key in band ? undefined : valueAt(checked, [key]);
    return (
      <NumberAt
        key={key}
        path={[...path, key]}
        {...{ label, unit, help }}
        placeholder={typeof byDefault === 'number' ? String(byDefault) : undefined}
      />
    );
  }
  const stay =
    checked?.layout === 'flexible'
      ? ` The ride takes ${formatDuration(Math.round(checked.length / checked.speed))}.`
      : '';

  return (
    <Stack>
      <Row justify="space-between">
        <h3>{inSeries ? `Band ${number}` : 'Band'}</h3>
        <fieldset disabled={readOnly}>
          <Segmented
            label="Layout"
            value={band.layout}
            options={LAYOUTS}
            onChange={() => set(path, otherLayout(band, number, draft))}
          />
        </fieldset>
      </Row>
      <FaultsAt paths={[path]} />
      <Fields>
        {inSeries && (
          <TextAt
            path={[...path, 'name']}
            label="Band name"
            placeholder={`Band ${number}`}
            help="What results call it."
          />
        )}
        {(number > 1 || Boolean(band.buffer)) &&
          field('buffer', 'Buffer', 'cars', 'Room between the band before and this one.')}
        {band.layout === 'conventional' ? (
          <>
            {field('stations', 'Stations', undefined, 'Each has its own agents and tasks.')}
            {field('cycleTime', 'Cycle time', 's', 'The least time between two moves of the belt.')}
          </>
        ) : (
          <>
            {field('length', 'Length', 'm', 'From launch to exit.')}
            {field('speed', 'Speed', 'm/s', `The same for all cars.${stay}`)}
            {field('agents', 'Agents', undefined, 'In the whole band; each can do any task.')}
            {field('crew', 'Crew', 'agents', 'They ride with one car all the way.')}
            {field('returnTime', 'Return time', 's', 'For a crew to get back to the start.')}
            {field('headway', 'Headway', 's', 'The least time between two launches.')}
            <Select
              label="Priority"
              help="Which of the ready tasks goes first."
              disabled={readOnly}
              value={band.priority ?? 'dependents'}
              options={PRIORITIES}
              onChange={(priority) => set([...path, 'priority'], priority)}
            />
          </>
        )}
      </Fields>
      {band.layout === 'flexible' && (
        <div className={styles.part}>
          <ParkingForm
            path={[...path, 'parking']}
            band={checked?.layout === 'flexible' ? checked : undefined}
          />
        </div>
      )}
      <Stack gap={3} className={styles.part}>
        <h3>Floor space</h3>
        <Fields>
          {band.layout === 'conventional' &&
            field('stationLength', 'Station length', 'm', 'Of belt for each station.')}
          {field('width', 'Width', 'm', 'Across a conventional band.')}
          {band.layout === 'flexible' && field('widthFactor', 'Width factor', '×', 'For wider platforms: λ.')}
        </Fields>
      </Stack>
    </Stack>
  );
}
