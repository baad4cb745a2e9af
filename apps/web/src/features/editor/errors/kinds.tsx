import { formatPath, LIMITS, type ScenarioFile } from '@overtakt/engine';
import { formatDuration, formatNumber } from '@overtakt/report';
import { Plus, Trash2 } from 'lucide-react';
import { Badge, Button, Card, Empty, MasterDetail, PickList, Stack } from '@/ui';
import { useEditing } from '../draft/context';
import { isWithin } from '../draft/paths';
import { useChosenItem } from '../draft/use-chosen-item';
import { DurationChart } from './duration-chart';
import { meanOf } from './durations';
import { KindForm } from './kind-form';

type DraftKind = NonNullable<NonNullable<ScenarioFile['errors']>['kinds']>[number];

export const NEW_KIND: DraftKind = {
  group: 8,
  share: 1,
  duration: { distribution: 'lognormal', mean: 120, sd: 120 },
};

const PATH = ['errors', 'kinds'];
const nameOf = (kind: DraftKind, index: number) => kind.name ?? `Kind ${index + 1}`;

export function Kinds({ kinds }: { kinds: DraftKind[] }) {
  const { set, faults, readOnly } = useEditing();
  const [chosen, choose] = useChosenItem(PATH, kinds.length);
  const kind = kinds[chosen];
  const total = kinds.reduce((sum, { share = 1 }) => sum + share, 0);
  const atFault = (...steps: (string | number)[]) =>
    faults.some((fault) => isWithin(fault.path, formatPath([...PATH, ...steps])));

  function add() {
    set(PATH, [...kinds, NEW_KIND]);
    choose(kinds.length);
  }

  const items = kinds.map((each, index) => {
    const [share, mean] = [(each.share ?? 1) / total, meanOf(each.duration)];
    return {
      value: index,
      title: nameOf(each, index),
      badge: atFault(index) && <Badge tone="danger">Fault</Badge>,
      detail: [
        share >= 0 && `${formatNumber(100 * share, 0)}% of errors`,
        mean >= 0 && `${formatDuration(mean)} on average`,
      ]
        .filter(Boolean)
        .join(' · '),
    };
  });
  const addButton = !readOnly && (
    <Button icon={<Plus />} disabled={kinds.length >= LIMITS.errorKinds} onClick={add}>
      Add kind
    </Button>
  );

  return (
    <MasterDetail>
      <Card flush title="Kinds" actions={addButton}>
        {kind ? (
          <PickList label="Kinds of error" items={items} value={chosen} onChange={choose} />
        ) : (
          <Empty title="No kinds of error" />
        )}
      </Card>
      {kind && (
        <Stack>
          <Card
            title={nameOf(kind, chosen)}
            actions={
              !readOnly && (
                <Button
                  variant="ghost"
                  size="small"
                  icon={<Trash2 />}
                  aria-label="Remove this kind"
                  onClick={() => set([...PATH, chosen], undefined)}
                />
              )
            }
          >
            <KindForm key={chosen} path={[...PATH, chosen]} kind={kind} />
          </Card>
          <DurationChart duration={kind.duration} atFault={atFault(chosen, 'duration')} />
        </Stack>
      )}
    </MasterDetail>
  );
}
