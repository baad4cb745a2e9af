import { ChevronsUpDown, LogOut, Monitor, Moon, Plus, Sun, UserRound } from 'lucide-react';
import Link from 'next/link';
import { usePathname, useRouter } from 'next/navigation';
import { useState } from 'react';
import { signOut } from '@/features/auth/requests';
import { useSession } from '@/features/auth/session';
import { NewTeamDialog } from '@/features/settings/new-team-dialog';
import { routes } from '@/routes';
import { Avatar, Menu, Notice, useAction } from '@/ui';
import styles from './frame.module.css';
import { Logo } from './logo';
import { chooseTheme, chosenTheme } from './theme';

const PLACES = [
  { label: 'Home', href: routes.home },
  { label: 'Compare', href: routes.compare },
  { label: 'Import', href: routes.import },
  { label: 'Settings', href: routes.settings() },
];

const THEMES = [
  { theme: 'system', label: 'Match the system', icon: <Monitor /> },
  { theme: 'light', label: 'Light', icon: <Sun /> },
  { theme: 'dark', label: 'Dark', icon: <Moon /> },
] as const;

function TeamSwitcher() {
  const { team, teams, switchTeam } = useSession();
  const [creating, setCreating] = useState(false);
  const choices = teams.map(({ id, name }) => ({
    label: name,
    checked: id === team.id,
    onSelect: () => switchTeam(id),
  }));
  return (
    <>
      <Menu
        variant="ghost"
        className={styles.team}
        aria-label={`Team: ${team.name}`}
        heading="Your teams"
        items={[
          ...choices,
          'divider',
          { label: 'New team', icon: <Plus />, onSelect: () => setCreating(true) },
        ]}
      >
        <span className="truncate">{team.name}</span>
        <ChevronsUpDown />
      </Menu>
      {creating && <NewTeamDialog onCreated={switchTeam} onClose={() => setCreating(false)} />}
    </>
  );
}

function AccountMenu({ onSignOut }: { onSignOut: () => void }) {
  const { viewer } = useSession();
  const router = useRouter();
  const [chosen, setChosen] = useState(chosenTheme);
  const themes = THEMES.map(({ theme, ...item }) => ({
    ...item,
    checked: theme === chosen,
    onSelect() {
      chooseTheme(theme);
      setChosen(theme);
    },
  }));
  return (
    <Menu
      variant="ghost"
      aria-label="Your account"
      icon={<Avatar name={viewer.name} />}
      heading={
        <>
          <div className="truncate">
            <b>{viewer.name}</b>
          </div>
          <div className="truncate">{viewer.email}</div>
        </>
      }
      items={[
        { label: 'Password', icon: <UserRound />, onSelect: () => router.push(routes.settings('account')) },
        'divider',
        ...themes,
        'divider',
        { label: 'Sign out', icon: <LogOut />, onSelect: onSignOut },
      ]}
    />
  );
}

export function TopBar() {
  const path = usePathname();
  const leave = useAction(signOut);
  return (
    <header className={`${styles.bar} no-print`}>
      <div className={styles.barContent}>
        <Link href={routes.home} className={styles.home}>
          <Logo />
        </Link>
        <nav aria-label="Main" className={styles.places}>
          {PLACES.map(({ label, href }) => (
            <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
              {label}
            </Link>
          ))}
        </nav>
        <div className={styles.menus}>
          <TeamSwitcher />
          <AccountMenu onSignOut={leave.run} />
        </div>
      </div>
      {leave.failure && (
        <Notice tone="danger" title="You are still signed in">
          {leave.failure}
        </Notice>
      )}
    </header>
  );
}
