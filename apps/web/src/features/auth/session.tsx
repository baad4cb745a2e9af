import { createContext, useContext } from 'react';
import { graphql } from '@/graphql';
import type { Role } from '@/graphql/generated/graphql';

export const SessionDocument = graphql(`
  query Session {
    server {
      needsSetUp
      openSignUp
      engineVersion
    }
    viewer {
      id
      name
      email
      isAdministrator
      teams {
        id
        name
        role: viewerRole
        canEdit: viewerCanEdit
        canManage: viewerCanManage
      }
    }
  }
`);

export interface Team {
  id: string;
  name: string;
  role: Role | null;
  /** May create, edit and run scenarios. */
  canEdit: boolean;
  /** May change members and invitations. */
  canManage: boolean;
}

export interface Session {
  viewer: { id: string; name: string; email: string; isAdministrator: boolean };
  server: { openSignUp: boolean; engineVersion: string };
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

const TEAM_KEY = 'overtakt.team';

/** The team that this browser showed last. */
export const rememberedTeam = () => localStorage.getItem(TEAM_KEY);
export const rememberTeam = (id: string) => localStorage.setItem(TEAM_KEY, id);
