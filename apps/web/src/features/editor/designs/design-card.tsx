import { footprintOf, formatPath, type Design } from '@overtakt/engine';
import { formatCount, formatNumber } from '@overtakt/report';
import { ArrowLeftToLine, CircleAlert, Copy, Ellipsis, Trash2 } from 'lucide-react';
import { useId } from 'react';
import { Swatch } from '@/charts/marks';
import { designSeries } from '@/charts/series';
import { FloorPlan } from '@/features/floor-plan/floor-plan';
import { Badge, Card, Menu, Segmented, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { FaultsAt, Fields, TextAt } from '../draft/fields';
import { idsOf, isWithin, unusedId } from '../draft/paths';
import { useChosenItem } from '../draft/use-chosen-item';
import { BandForm } from './band-form';
import { withBandRemoved, type DraftDesign } from './bands';
import styles from './designs.module.css';

export function copyOf(design: DraftDesign, designs: readonly DraftDesign[]): DraftDesign {
  return {
    ...design,
    id: unusedId(idsOf(designs), design.id),
    ...(design.name && { name: `${design.name} (copy)` }),
  };
}

interface DesignCardProps {
  index: number;
  design: DraftDesign;
  /** Its last state without faults, which the floor plan shows. */
  checked: Design | undefined;
  peers: readonly Design[];
}

export function DesignCard({ index, design, checked, peers }: DesignCardProps) {
  const { draft, set, onChange, faults, readOnly } = useEditing();
  const titleId = useId();
  const path = ['designs', index];
  const [bandIndex, chooseBand] = useChosenItem([...path, 'bands'], design.bands.length);
  const band = design.bands[bandIndex];
  const inSeries = design.bands.length > 1;
  const title = design.name ?? design.id;
  const series = designSeries(index, design.id, title);
  const footprint =
    checked && footprintOf({ options: [], constraints: [], tasks: draft.product.tasks }, checked);
  const others = draft.designs.toSpliced(index, 1);

  const bandOptions = design.bands.map(({ name }, value) => ({
    value,
    label: (
      <span className={styles.bandName}>
        <span className="truncate">{name ?? `Band ${value + 1}`}</span>
        {faults.some((fault) => isWithin(fault.path, formatPath([...path, 'bands', value]))) && (
          <CircleAlert color="var(--danger)" aria-label="has a fault" />
        )}
      </span>
    ),
  }));

  return (
    <Card flush aria-labelledby={titleId}>
      <div className={styles.top}>
        <div className={styles.title}>
          <Swatch series={series} />
          <h2 id={titleId} className="truncate" title={title}>
            {title}
          </h2>
          {index === 0 && <Badge title="Savings are measured against this design.">Baseline</Badge>}
          <p className={styles.footprint}>
            {footprint && `${formatCount(footprint.agents, 'agent')} · ${formatNumber(footprint.area, 0)} m²`}
          </p>
          {!readOnly && (
            <Menu
              variant="ghost"
              size="small"
              icon={<Ellipsis />}
              aria-label={`Actions for ${title}`}
              items={[
                {
                  label: 'Duplicate',
                  icon: <Copy />,
                  onSelect: () => set(['designs'], [...draft.designs, copyOf(design, draft.designs)]),
                },
                index > 0 && {
                  label: 'Make it the baseline',
                  icon: <ArrowLeftToLine />,
                  onSelect: () => set(['designs'], [design, ...others]),
                },
                inSeries && {
                  label: `Remove band ${bandIndex + 1} everywhere`,
                  icon: <Trash2 />,
                  danger: true,
                  onSelect: () => onChange(withBandRemoved(draft, bandIndex)),
                },
                {
                  label: 'Remove design',
                  icon: <Trash2 />,
                  danger: true,
                  disabled: others.length === 0,
                  onSelect: () => set(['designs'], others),
                },
              ]}
            />
          )}
        </div>
        <div className={styles.plan}>
          {checked ? (
            <FloorPlan design={checked} colour={series.colour} peers={peers} />
          ) : (
            <p className="muted">The floor plan appears once the faults are mended.</p>
          )}
        </div>
      </div>
      <Stack className={styles.form}>
        <FaultsAt paths={[path, [...path, 'bands']]} />
        <Fields>
          <TextAt path={[...path, 'name']} label="Name" placeholder={design.id} />
          <TextAt path={[...path, 'id']} label="Id" />
        </Fields>
        <Stack className={styles.part}>
          {inSeries && (
            <Segmented label="Band" value={bandIndex} options={bandOptions} onChange={chooseBand} />
          )}
          {band && (
            <BandForm
              key={bandIndex}
              path={[...path, 'bands', bandIndex]}
              band={band}
              checked={checked?.bands[bandIndex]}
              number={bandIndex + 1}
              inSeries={inSeries}
            />
          )}
        </Stack>
      </Stack>
    </Card>
  );
}
