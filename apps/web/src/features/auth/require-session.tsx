import { useRouter } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { useQuery } from 'urql';
import { NewTeamDialog } from '@/features/settings/new-team-dialog';
import { routes } from '@/routes';
import { Button, Failed, Notice, useAction } from '@/ui';
import { Doorway } from './doorway';
import { signOut } from './requests';
import { rememberedTeam, rememberTeam, SessionContext, SessionDocument } from './session';

function NoTeam({ onCreated }: { onCreated: (id: string) => void }) {
  const [creating, setCreating] = useState(false);
  const leave = useAction(signOut);
  return (
    <Doorway
      title="You are in no team"
      description="Ask a team's owner for an invitation link, or start a team of your own."
    >
      <Button variant="primary" onClick={() => setCreating(true)}>
        New team
      </Button>
      <Button onClick={() => leave.run()}>Sign out</Button>
      {leave.failure && <Notice tone="danger">{leave.failure}</Notice>}
      {creating && <NewTeamDialog onCreated={onCreated} onClose={() => setCreating(false)} />}
    </Doorway>
  );
}

/** Renders its children for a signed-in member of a team, and leads everyone else to becoming one. */
export function RequireSession({ children }: { children: ReactNode }) {
  const router = useRouter();
  const [inBrowser, setInBrowser] = useState(false);
  const [{ data, error }, ask] = useQuery({ query: SessionDocument, pause: !inBrowser });
  const [chosenTeam, setChosenTeam] = useState<string | null>(null);
  const signedOut = data?.viewer === null;

  useEffect(() => {
    setChosenTeam(rememberedTeam());
    setInBrowser(true);
  }, []);

  useEffect(() => {
    const here = location.pathname + location.search;
    if (signedOut) router.replace(routes.signIn(here === routes.home ? undefined : here));
  }, [signedOut, router]);

  const refresh = () => ask({ requestPolicy: 'network-only' });
  function switchTeam(id: string) {
    rememberTeam(id);
    setChosenTeam(id);
    refresh();
  }

  if (error && !data) {
    return (
      <Doorway title="Overtakt is not available">
        <Failed title="The server did not answer" error={error} onRetry={refresh} />
      </Doorway>
    );
  }
  if (!data?.viewer) return null;

  const { teams } = data.viewer;
  const team = teams.find(({ id }) => id === chosenTeam) ?? teams[0];
  if (!team) return <NoTeam onCreated={switchTeam} />;
  return (
    <SessionContext value={{ viewer: data.viewer, server: data.server, team, teams, switchTeam, refresh }}>
      {children}
    </SessionContext>
  );
}
