import { Clock } from 'lucide-react';
import Link from 'next/link';
import { graphql, Paged, usePages } from '@/graphql';
import { routes } from '@/routes';
import { Card, Empty, List, TimeAgo } from '@/ui';
import styles from './home.module.css';
import { useRefreshOn } from './use-team-news';

const ActivityDocument = graphql(`
  query HomeActivity($teamId: ID!, $after: String) {
    activity(teamId: $teamId, first: 8, after: $after) {
      totalCount
      nextCursor
      nodes {
        id
        kind
        summary
        createdAt
        actor {
          name
        }
        scenario {
          id
        }
        run {
          id
        }
      }
    }
  }
`);

export function Activity({ teamId, news }: { teamId: string; news: string }) {
  const activity = usePages(ActivityDocument, { teamId }, (data) => data.activity);
  useRefreshOn(news, activity.refresh);
  return (
    <Card flush title="Recent activity">
      <Paged
        pages={activity}
        empty={
          <Empty title="Nothing yet" icon={<Clock />}>
            Saves, runs and comments show up here as they happen.
          </Empty>
        }
      >
        {(nodes) => (
          <List label="Recent activity">
            {nodes.map(({ id, kind, actor, summary, createdAt, scenario, run }) => {
              const href = run
                ? routes.run(run.id)
                : scenario && routes.scenario(scenario.id, kind === 'COMMENTED' ? 'comments' : undefined);
              const words = (
                <>
                  <b>{actor?.name}</b> {summary}
                </>
              );
              return (
                <li key={id} className={styles.event}>
                  {href ? <Link href={href}>{words}</Link> : <span>{words}</span>}
                  <div className={styles.meta}>
                    <TimeAgo time={createdAt} />
                  </div>
                </li>
              );
            })}
          </List>
        )}
      </Paged>
    </Card>
  );
}
