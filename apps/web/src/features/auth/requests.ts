import { routes } from '@/routes';
import { UNREACHABLE } from '@/ui/describe-failure';

async function post(path: string, body: object): Promise<void> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(`/api/auth/${path}`, request).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (response.ok) return;
  const answer = (await response.json().catch(() => ({}))) as { message?: string };
  throw new Error(answer.message ?? `The server answered with status ${response.status}.`);
}

/** Goes on with a full page load, so that nothing of the last person stays, the websocket least of all. */
export function enter(path: string | null): Promise<never> {
  const target = URL.canParse(path ?? '', location.origin)
    ? new URL(path ?? routes.home, location.origin)
    : undefined;
  location.assign(target?.origin === location.origin ? target.href : routes.home);
  // The button that led here stays busy until the page is gone.
  return new Promise(() => undefined);
}

export interface NewAccount {
  name: string;
  email: string;
  password: string;
  teamName?: string;
  invitation?: string;
}

export const signUp = (account: NewAccount) => post('sign-up/email', account);
export const signIn = (email: string, password: string) => post('sign-in/email', { email, password });
export const signOut = () => post('sign-out', {}).then(() => enter(routes.signIn()));
export const changePassword = (currentPassword: string, newPassword: string) =>
  post('change-password', { currentPassword, newPassword });
