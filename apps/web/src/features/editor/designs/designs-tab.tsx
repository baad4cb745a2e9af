import { designSchema, LIMITS, type Design } from '@overtakt/engine';
import { Plus } from 'lucide-react';
import { useState } from 'react';

import { Button, Row, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { FaultsAt } from '../draft/fields';
import { withBandAdded, type DraftDesign } from './bands';
import { copyOf, DesignCard } from './design-card';
import styles from './designs.module.css';

/** Each design with its defaults filled in. While a value is half typed, its last good state stands in. */
function useCheckedDesigns(designs: DraftDesign[]): (Design | undefined)[] {
  const [last, setLast] = useState<{ designs?: DraftDesign[]; checked: (Design | undefined)[] }>({
    checked: [],
  });
  if (last.designs === designs) return last.checked;
  const sameList = last.checked.length === designs.length;
  const checked = designs.map(
    (design, index) => designSchema.safeParse(design).data ?? (sameList ? last.checked[index] : undefined),
  );
  setLast({ designs, checked });
  return checked;
}

export function DesignsTab() {
  const { draft, set, onChange, readOnly } = useEditing();
  const { designs } = draft;
  const checked = useCheckedDesigns(designs);
  const peers = checked.filter((design) => design !== undefined);
  const last = designs.at(-1);

  return (
    <Stack>
      <Row justify="space-between">
        <p className="muted">
          Every design makes the same cars and meets the same errors. The plans are to one scale.
        </p>
        {!readOnly && last && (
          <Row>
            <Button
              icon={<Plus />}
              title="Adds a band at the end of every design. Give it tasks in the task table."
              disabled={designs.some(({ bands }) => bands.length >= LIMITS.bands)}
              onClick={() => onChange(withBandAdded(draft))}
            >
              Add band
            </Button>
            <Button
              icon={<Plus />}
              disabled={designs.length >= LIMITS.designs}
              onClick={() => set(['designs'], [...designs, copyOf(last, designs)])}
            >
              Add design
            </Button>
          </Row>
        )}
      </Row>
      <FaultsAt paths={[['designs']]} />
      <div className={styles.designs}>
        {designs.map((design, index) => (
          <DesignCard key={index} {...{ index, design, peers }} checked={checked[index]} />
        ))}
      </div>
    </Stack>
  );
}
