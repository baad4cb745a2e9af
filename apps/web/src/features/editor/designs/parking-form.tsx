import { spotsOf, uShapeOf, type FlexibleBand, type Path, type Spot } from '@overtakt/engine';
import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, parseNumber, Row, Segmented, Stack, TextField } from '@/ui';
import { useEditing, usePlace } from '../draft/context';
import { FaultsAt, Fields, NumberAt, TextAt } from '../draft/fields';
import { idsOf, unusedId } from '../draft/paths';
import styles from './designs.module.css';

function ReachAt({ path, label }: { path: Path; label: string }) {
  const { value, type, fault, disabled } = usePlace(path);
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const reach = value as Spot['reach'];
  function read(text: string) {
    const stretches = text
      .split(/;|,\s/)
      .filter((part) => part.trim() !== '')
      .map((part) => {
        const ends = part.split(/[-–]|to/).map((end) => parseNumber(end) ?? NaN);
        return ends.length === 2 ? ends : [NaN, NaN];
      });
    setTyped({ text, value: stretches });
    type(stretches);
  }
  return (
    <TextField
      {...{ label, disabled }}
      fault={reach.flat().some(Number.isNaN) ? 'Write stretches as 0-6; 54-60.' : fault}
      value={
        typed && typed.value === value ? typed.text : reach.map((stretch) => stretch.join('-')).join('; ')
      }
      onChange={read}
    />
  );
}

function ListedSpots({ path, spots, length }: { path: Path; spots: Spot[]; length: number }) {
  const { set, readOnly } = useEditing();
  const add = () =>
    set(path, [...spots, { id: unusedId(idsOf(spots), `P${spots.length + 1}`), reach: [[0, length]] }]);
  return (
    <Stack gap={2}>
      <p className="muted small">
        Each spot is reached from stretches of the band, such as 0-6; 54-60. Every position needs a spot.
      </p>
      {spots.map((_, index) => (
        <div key={index} className={styles.spot}>
          <TextAt path={[...path, index, 'id']} label={`Spot ${index + 1}`} help={null} />
          <ReachAt path={[...path, index, 'reach']} label="Reached from (m)" />
          {!readOnly && (
            <Button
              variant="ghost"
              icon={<Trash2 />}
              aria-label={`Remove spot ${index + 1}`}
              onClick={() => set([...path, index], undefined)}
            />
          )}
        </div>
      ))}
      {!readOnly && (
        <Row>
          <Button size="small" icon={<Plus />} onClick={add}>
            Add spot
          </Button>
        </Row>
      )}
    </Stack>
  );
}

const SHAPES = [
  { value: 'u', label: 'U shape' },
  { value: 'listed', label: 'Listed spots' },
] as const;

/** `band` is the last state of the band that was free of faults. */
export function ParkingForm({ path, band }: { path: Path; band: FlexibleBand | undefined }) {
  const { value, choose, disabled } = usePlace(path);
  const spots = (value as FlexibleBand['parking'])?.spots;
  const fitting = band && uShapeOf({ ...band, parking: undefined });
  const round = (metres: number) => (metres === band?.length ? metres : Number(metres.toFixed(2)));
  const listed = () =>
    (band ? spotsOf(band) : []).map(({ id, reach }) => ({
      id,
      reach: reach.map((stretch) => stretch.map(round)),
    }));
  return (
    <Stack gap={3}>
      <Row justify="space-between">
        <h3>Parking</h3>
        <fieldset disabled={disabled}>
          <Segmented
            label="Parking"
            value={spots ? 'listed' : 'u'}
            options={SHAPES}
            onChange={(shape) => choose(shape === 'u' ? undefined : { spots: listed() })}
          />
        </fieldset>
      </Row>
      <FaultsAt paths={[path, [...path, 'spots']]} />
      {spots ? (
        <ListedSpots path={[...path, 'spots']} spots={spots} length={band?.length ?? 1} />
      ) : (
        <Fields>
          <NumberAt
            path={[...path, 'shared']}
            label="Shared spots"
            placeholder={fitting && String(fitting.shared)}
          />
          <NumberAt
            path={[...path, 'extra']}
            label="Extra spots"
            placeholder={fitting && String(fitting.extra)}
          />
        </Fields>
      )}
    </Stack>
  );
}
