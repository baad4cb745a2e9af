import { formatCount } from '@overtakt/report';
import { Trash2 } from 'lucide-react';
import Link from 'next/link';
import { graphql, Paged, useMutate, usePages } from '@/graphql';
import { useState } from 'react';
import { Button, Card, FormDialog, Table, TimeAgo } from '@/ui';
import { comparisonAddress } from './selection';

const SAVED = graphql(`
  query ComparePageSaved($teamId: ID, $after: String) {
    savedComparisons(teamId: $teamId, first: 20, after: $after) {
      nodes {
        id
        name
        createdAt
        author {
          name
        }
        entries {
          runId
          design
        }
        errorLevel
        hiddenEntries
        viewerCanDelete
      }
      totalCount
      nextCursor
    }
  }
`);

const DELETE = graphql(`
  mutation ComparePageDelete($id: ID!) {
    deleteComparison(id: $id)
  }
`);

export function SavedComparisons({ teamId }: { teamId: string }) {
  const saved = usePages(SAVED, { teamId }, (data) => data.savedComparisons);
  const mutate = useMutate();
  const [deleting, setDeleting] = useState<{ id: string; name: string }>();
  if (!saved.error && !saved.nodes?.length) return null;

  return (
    <Card flush title="Saved comparisons">
      <Paged pages={saved} empty={null}>
        {(nodes) => (
          <Table
            label="Saved comparisons"
            rows={nodes}
            rowKey={({ id }) => id}
            columns={[
              {
                header: 'Name',
                cell: ({ name, entries, errorLevel }) => (
                  <Link href={comparisonAddress(entries, errorLevel ?? undefined, name)}>{name}</Link>
                ),
              },
              {
                header: 'Holds',
                cell: ({ entries, hiddenEntries }) =>
                  formatCount(entries.length, 'design') +
                  (hiddenEntries > 0 ? `, and ${hiddenEntries} no longer shared with you` : ''),
              },
              { header: 'Saved by', cell: ({ author }) => author?.name },
              { header: 'When', cell: ({ createdAt }) => <TimeAgo time={createdAt} /> },
              {
                header: 'Delete',
                hideHeader: true,
                align: 'right',
                cell: ({ id, name, viewerCanDelete }) =>
                  viewerCanDelete && (
                    <Button
                      variant="ghost"
                      size="small"
                      icon={<Trash2 />}
                      aria-label={`Delete ${name}`}
                      onClick={() => setDeleting({ id, name })}
                    />
                  ),
              },
            ]}
          />
        )}
      </Paged>
      {deleting && (
        <FormDialog
          danger
          title={`Delete ${deleting.name}?`}
          description="Its runs stay as they are."
          action="Delete"
          onSubmit={() => mutate(DELETE, { id: deleting.id }).then(saved.refresh)}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Card>
  );
}
