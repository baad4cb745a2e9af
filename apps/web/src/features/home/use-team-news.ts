import { useEffect, useEffectEvent, useState } from 'react';
import { useSubscription } from 'urql';
import { graphql, useConnectionLost } from '@/graphql';
import { useDebounced } from '@/ui';

const NewsDocument = graphql(`
  subscription TeamNews($teamId: ID!) {
    teamActivity(teamId: $teamId) {
      id
    }
  }
`);

/** A value that changes whenever something happens in the team, or may have while the connection was lost. */
export function useTeamNews(teamId: string): string {
  const [{ data }] = useSubscription({ query: NewsDocument, variables: { teamId } });
  const lost = useConnectionLost();
  const [reconnections, setReconnections] = useState({ lost, count: 0 });
  if (lost !== reconnections.lost) setReconnections({ lost, count: reconnections.count + Number(!lost) });
  const news = data || reconnections.count > 0 ? `${data?.teamActivity.id ?? ''}/${reconnections.count}` : '';
  return useDebounced(news, 100);
}

export function useRefreshOn(news: string, refresh: () => void): void {
  const onNews = useEffectEvent(refresh);
  useEffect(() => {
    if (news !== '') onNews();
  }, [news]);
}
