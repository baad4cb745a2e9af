import { createContext, useContext } from 'react';

export interface Team {
  id: string;
  name: string;
  role: string;
  /** May create, edit and run scenarios. */
  canEdit: boolean;
  /** May change members and invitations. */
  canManage: boolean;
}

export interface Session {
  viewer: { id: string; name: string; email: string };
  /** The team that the switcher shows. */
  team: Team;
  teams: Team[];
  switchTeam: (id: string) => void;
  /** Asks again who is signed in, and in which teams. */
  refresh: () => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('This page needs a signed-in user.');
  return session;
}
