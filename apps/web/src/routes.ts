const withQuery = (path: string, query: Record<string, string | undefined>) => {
  const given = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
};

/** The dashboard's addresses. People bookmark and share them, so they stay as they are. */
export const routes = {
  home: '/',
  compare: '/compare',
  import: '/import',
  signIn: (next?: string) => withQuery('/sign-in', { next }),
  invite: (token: string) => withQuery('/invite', { token }),
  scenario: (id: string, tab?: string) => withQuery('/scenario', { id, tab }),
  run: (id: string) => withQuery('/run', { id }),
  replay: (run: string) => withQuery('/replay', { run }),
  study: (id: string) => withQuery('/study', { id }),
  newStudy: (scenario: string, kind: string) => withQuery('/study/new', { scenario, kind }),
  settings: (tab?: string) => withQuery('/settings', { tab }),
};
