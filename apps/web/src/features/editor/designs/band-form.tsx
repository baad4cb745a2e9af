import type { Band, Path } from '@overtakt/engine';
import { formatDuration } from '@overtakt/report';
import { Row, Segmented, Select, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { factsAt } from '../draft/field-facts';
import { FaultsAt, Fields, NumberAt, TextAt } from '../draft/fields';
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
  const field = (key: string, label: string, unit?: string) => (
    <NumberAt key={key} path={[...path, key]} {...{ label, unit }} />
  );
  const speed = [...path, 'speed'];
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
        {inSeries && <TextAt path={[...path, 'name']} label="Band name" placeholder={`Band ${number}`} />}
        {(number > 1 || Boolean(band.buffer)) && field('buffer', 'Buffer', 'cars')}
        {band.layout === 'conventional' ? (
          <>
            {field('stations', 'Stations')}
            {field('cycleTime', 'Cycle time', 's')}
          </>
        ) : (
          <>
            {field('length', 'Length', 'm')}
            <NumberAt path={speed} label="Speed" unit="m/s" help={`${factsAt(speed).help ?? ''}${stay}`} />
            {field('agents', 'Agents')}
            {field('crew', 'Crew', 'agents')}
            {field('returnTime', 'Return time', 's')}
            {field('headway', 'Headway', 's')}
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
          {band.layout === 'conventional' && field('stationLength', 'Station length', 'm')}
          {field('width', 'Width', 'm')}
          {band.layout === 'flexible' && (
            <NumberAt
              path={[...path, 'widthFactor']}
              label="Width factor"
              unit="×"
              help="For wider platforms: λ."
            />
          )}
        </Fields>
      </Stack>
    </Stack>
  );
}
