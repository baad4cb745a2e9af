import { formatCount } from '@overtakt/report';
import { Ellipsis, Flag, X } from 'lucide-react';
import Link from 'next/link';
import { Swatch } from '@/charts';
import { Differences } from '@/features/history/differences';
import { routes } from '@/routes';
import { Badge, Card, Menu, Row, Stack, TimeAgo } from '@/ui';
import styles from './compare.module.css';
import type { Choice } from './selection';
import type { Entry } from './use-comparison';

interface EntryListProps {
  entries: readonly Entry[];
  onChange: (choices: Choice[]) => void;
}

/** Where each entry comes from, and how its inputs differ from the baseline's. */
export function EntryList({ entries, onChange }: EntryListProps) {
  const without = (left: Entry) => entries.filter((entry) => entry !== left).map(({ choice }) => choice);
  return (
    <Card
      flush
      title="What is compared"
      description="Each with the differences of its inputs from the baseline’s."
    >
      <ul className={styles.entries}>
        {entries.map((entry, index) => (
          <li key={entry.id}>
            <Stack gap={1}>
              <div className={styles.entryName}>
                <Swatch series={entry} />
                <strong>{entry.label}</strong>
              </div>
              <p className="muted small">
                {entry.run.team.name} ·{' '}
                <Link href={routes.run(entry.run.id)}>
                  {entry.result.scenario}, version {entry.run.version.number}
                </Link>
                <br />
                Seed {entry.result.seed} · {formatCount(entry.result.replications, 'replication')} ·{' '}
                <TimeAgo time={entry.run.createdAt} />
              </p>
              <Row gap={1}>
                {index === 0 && <Badge tone="info">Baseline</Badge>}
                {entry.method && (
                  <Badge>
                    {entry.method === 'PAIRED' ? 'Paired with the baseline' : 'Independent sample'}
                  </Badge>
                )}
                {!entry.sameCars && <Badge tone="warning">Other cars</Badge>}
                {entry.result.synthetic && <Badge>Synthetic data</Badge>}
              </Row>
            </Stack>
            <Stack gap={2} className={styles.differences}>
              {index > 0 && <Differences changes={entry.differences} />}
              {entry.methodReason && <p className="muted small">{entry.methodReason}</p>}
            </Stack>
            <Menu
              variant="ghost"
              size="small"
              icon={<Ellipsis />}
              aria-label={`Actions for ${entry.label}`}
              items={[
                index > 0 && {
                  label: 'Make it the baseline',
                  icon: <Flag />,
                  onSelect: () => onChange([entry.choice, ...without(entry)]),
                },
                { label: 'Remove', icon: <X />, onSelect: () => onChange(without(entry)) },
              ]}
            />
          </li>
        ))}
      </ul>
    </Card>
  );
}
