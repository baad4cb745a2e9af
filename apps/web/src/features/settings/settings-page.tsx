import { useSession } from '@/features/auth/session';
import { PageHeader, Stack, Tabs, useSearchParam } from '@/ui';
import { Invitations } from './invitations';
import { Members } from './members';
import { Password } from './password';
import { ServerCard } from './server-card';
import styles from './settings.module.css';
import { TeamCard } from './team-card';
import { Tokens } from './tokens';

export function SettingsPage() {
  const { viewer, team } = useSession();
  const [asked, setTab] = useSearchParam('tab');
  const tabs = [
    { id: 'team', label: 'Team' },
    { id: 'tokens', label: 'API tokens' },
    { id: 'account', label: 'Account' },
    ...(viewer.isAdministrator ? [{ id: 'server', label: 'Server' }] : []),
  ];
  const tab = tabs.find(({ id }) => id === asked)?.id ?? 'team';
  return (
    <Stack className={styles.page}>
      <PageHeader title="Settings" />
      <Tabs label="Settings" tabs={tabs} value={tab} onChange={setTab}>
        {tab === 'team' && (
          <Stack key={team.id}>
            <TeamCard />
            <Members />
            {team.canManage && <Invitations />}
          </Stack>
        )}
        {tab === 'tokens' && <Tokens />}
        {tab === 'account' && <Password />}
        {tab === 'server' && <ServerCard />}
      </Tabs>
    </Stack>
  );
}
