export type Theme = 'system' | 'light' | 'dark';

const KEY = 'overtakt.theme';
const CHANGED = 'overtakt-theme';

/** Runs before the first paint, so that a dark screen never flashes white. */
export const THEME_SCRIPT = `{
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const chosen = localStorage.getItem('${KEY}');
    document.documentElement.dataset.theme = chosen ?? (system.matches ? 'dark' : 'light');
  };
  system.addEventListener('change', apply);
  addEventListener('${CHANGED}', apply);
  apply();
}`;

export function chosenTheme(): Theme {
  const chosen = localStorage.getItem(KEY);
  return chosen === 'light' || chosen === 'dark' ? chosen : 'system';
}

export function chooseTheme(theme: Theme): void {
  if (theme === 'system') localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, theme);
  dispatchEvent(new Event(CHANGED));
}
