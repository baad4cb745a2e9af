import { Lock } from 'lucide-react';
import { useQuery } from 'urql';
import { useSession } from '@/features/auth/session';
import { NotFound } from '@/features/frame/not-found';
import { routes } from '@/routes';
import { Card, Empty, Failed, Loading, PageHeader, useSearchParam } from '@/ui';
import styles from './import.module.css';
import { TargetDocument } from './queries';
import { Wizard } from './wizard';

/** `?into=ID` adds to that scenario, and `&step=log` starts at that step. */
export function ImportPage() {
  const { team } = useSession();
  const [into] = useSearchParam('into');
  const [{ data, error }, retry] = useQuery({
    query: TargetDocument,
    variables: { id: into ?? '' },
    pause: !into,
  });
  const target = into ? data?.scenario : undefined;
  if (into && error) return <Failed error={error} onRetry={retry} />;
  if (into && !data) return <Loading />;
  if (into && !target)
    return <NotFound what="scenario">It may have been deleted, or it belongs to another team.</NotFound>;

  return (
    <div className={styles.page}>
      <PageHeader
        title={target ? `Import into ${target.name}` : 'Import your line'}
        crumbs={target ? [{ label: target.name, href: routes.scenario(target.id) }] : undefined}
        description={
          target
            ? 'A task table replaces its product and designs, a downtime log its errors, and an order list its cars.'
            : 'From the files that you have to a comparison with a flexible band of the same agents.'
        }
      />
      {(target?.viewerCanEdit ?? team.canEdit) ? (
        <Wizard key={into} into={target?.id} />
      ) : (
        <Card>
          <Empty icon={<Lock />} title="Only editors can import">
            Ask an owner of the team to change your role.
          </Empty>
        </Card>
      )}
    </div>
  );
}
