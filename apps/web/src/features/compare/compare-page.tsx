import { Bookmark, Columns3, Link2, Plus } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { ExportMenu } from '@/features/results/export-menu';
import { useLevel } from '@/features/results/level-picker';
import { routes } from '@/routes';
import { Button, Card, Empty, Failed, Loading, PageHeader, Stack, useSearchParam } from '@/ui';
import { ComparisonView } from './comparison-view';
import { DesignPicker } from './design-picker';
import { LinkDialog, SaveDialog } from './keep-dialogs';
import { SavedComparisons } from './saved-comparisons';
import { choicesIn, comparisonAddress, queryOf, type Choice } from './selection';
import { useComparison } from './use-comparison';

/** Each change is a step in the browser's history, so that Back undoes it. */
const choose = (choices: Choice[], level?: number) =>
  history.pushState(null, '', comparisonAddress(choices, level));

export function ComparePage() {
  const choices = choicesIn(useSearchParams());
  return choices.length === 0 ? <Start /> : <Chosen choices={choices} />;
}

function Start() {
  const { team } = useSession();
  const [picking, setPicking] = useState(false);
  return (
    <>
      <PageHeader title="Compare" description="Designs from any runs that you can see, on common charts." />
      <Card>
        <Empty
          title="Nothing is chosen yet"
          icon={<Columns3 />}
          actions={
            <Button variant="primary" icon={<Plus />} onClick={() => setPicking(true)}>
              Choose designs
            </Button>
          }
        >
          Rank your team’s designs beside those that other teams have shared.
        </Empty>
      </Card>
      <SavedComparisons teamId={team.id} />
      {picking && <DesignPicker choices={[]} onChange={choose} onClose={() => setPicking(false)} />}
    </>
  );
}

function Chosen({ choices }: { choices: Choice[] }) {
  const { team } = useSession();
  const [name, setName] = useSearchParam('name');
  const [dialog, setDialog] = useState<'pick' | 'save' | 'link'>();
  const { comparison, fetching, error, reload } = useComparison(choices);
  const levels = comparison?.ranked.rankings.map(({ errorLevel }) => errorLevel) ?? [];
  const [level, setLevel] = useLevel(levels);
  const close = () => setDialog(undefined);
  const change = (next: Choice[]) => choose(next, level);
  const ready = comparison !== undefined && !error;

  return (
    <>
      <PageHeader
        title={name ?? 'Comparison'}
        crumbs={[{ label: 'Compare', href: routes.compare }]}
        actions={
          <>
            <Button icon={<Plus />} onClick={() => setDialog('pick')}>
              Choose designs
            </Button>
            {team.canEdit && (
              <Button icon={<Bookmark />} disabled={!ready} onClick={() => setDialog('save')}>
                Save
              </Button>
            )}
            <Button icon={<Link2 />} disabled={!ready} onClick={() => setDialog('link')}>
              Share
            </Button>
            <ExportMenu
              name={name ?? 'Comparison'}
              disabled={!ready}
              address={(extension) =>
                `/download/comparison.${extension}?${queryOf(choices, extension === 'html' ? level : undefined)}`
              }
            />
          </>
        }
      />
      {error && (
        <Card>
          <Failed title="This comparison could not be made" error={error} onRetry={reload} />
        </Card>
      )}
      {!comparison && fetching && <Loading label="Comparing" rows={5} />}
      {ready && (
        <Stack aria-busy={fetching} style={{ opacity: fetching ? 0.6 : 1 }}>
          <ComparisonView comparison={comparison} level={level} onLevel={setLevel} onChange={change} />
        </Stack>
      )}
      {/* After a refusal the picker starts empty: it could not show a run that is out of sight, to untick it. */}
      {dialog === 'pick' && <DesignPicker choices={error ? [] : choices} onChange={change} onClose={close} />}
      {dialog === 'save' && <SaveDialog choices={choices} level={level} onSaved={setName} onClose={close} />}
      {dialog === 'link' && <LinkDialog onClose={close} />}
    </>
  );
}
