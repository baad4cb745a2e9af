import { useSession, type Team } from '@/features/auth/session';
import { PageHeader, Stack } from '@/ui';
import { ActiveRuns } from './active-runs';
import { Activity } from './activity';
import { FirstRun } from './first-run';
import styles from './home.module.css';
import { NewScenario } from './new-scenario';
import { ScenarioList } from './scenario-list';
import { useTeamNews } from './use-team-news';

function TeamHome({ team }: { team: Team }) {
  const news = useTeamNews(team.id);
  return (
    <>
      <PageHeader
        title="Scenarios"
        description="Your team's own, and those that other teams share with it."
        actions={team.canEdit && <NewScenario teamId={team.id} />}
      />
      {team.canEdit && <FirstRun teamId={team.id} />}
      <div className={styles.columns}>
        <ScenarioList news={news} />
        <Stack>
          <ActiveRuns teamId={team.id} news={news} />
          <Activity teamId={team.id} news={news} />
        </Stack>
      </div>
    </>
  );
}

export function HomePage() {
  const { team } = useSession();
  return <TeamHome key={team.id} team={team} />;
}
