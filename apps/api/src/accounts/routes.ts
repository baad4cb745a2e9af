import express, { type Request, type Response as ExpressResponse, type Router } from 'express';
import * as z from 'zod';
import { answerFailures, sameSiteOnly } from '../http.js';
import { checkNewPassword, emailAddress } from '../input.js';
import { API_LIMITS } from '../limits.js';
import type { Platform } from '../platform.js';
import { badInput, notFound, Refusal } from '../refusal.js';
import { Attempts } from './attempts.js';
import type { Auth } from './auth.js';
import { signUp } from './sign-up.js';

const credentials = z.object({ email: z.string(), password: z.string() });
const signUpForm = credentials.extend({
  name: z.string(),
  invitation: z.string().nullish(),
  teamName: z.string().nullish(),
});
const passwordChange = z.object({ currentPassword: z.string(), newPassword: z.string() });

function read<Form>(form: z.ZodType<Form>, request: Request): Form {
  const { data, error } = form.safeParse(request.body ?? {});
  if (!error) return data;
  const fields = error.issues.map(({ path }) => `"${path.join('.')}"`).join(', ');
  throw badInput(`The JSON body needs ${fields} as text.`);
}

const cookieOf = ({ headers }: Request) => new Headers({ cookie: headers.cookie ?? '' });

/** Passes on better-auth's cookies and refusals, but not the session's token, which no script should see. */
async function relay(answer: Response, response: ExpressResponse): Promise<void> {
  response.status(answer.status).append('Set-Cookie', answer.headers.getSetCookie());
  response.json(answer.ok ? { ok: true } : await answer.json());
}

export function accountRoutes({ db, logger }: Platform, auth: Auth, publicUrl: string | undefined): Router {
  const attempts = new Attempts();
  // Behind a proxy, only the address that the proxy itself added can be trusted.
  const addressOf = (request: Request) =>
    (publicUrl && request.get('x-forwarded-for')?.split(',').at(-1)?.trim()) ??
    request.socket.remoteAddress ??
    '';
  const signIn = (email: string, password: string) =>
    auth.api.signInEmail({ body: { email, password }, asResponse: true });

  const router = express.Router();
  router.use(sameSiteOnly(publicUrl), express.json({ limit: API_LIMITS.anonymousBodyBytes }));

  router.post('/sign-up/email', async (request, response) => {
    const form = read(signUpForm, request);
    const email = emailAddress(form.email);
    const answer = await attempts.limit(addressOf(request), `new ${email}`, async () => {
      await signUp(db, form);
      return signIn(email, form.password);
    });
    await relay(answer, response);
  });

  router.post('/sign-in/email', async (request, response) => {
    const form = read(credentials, request);
    const email = emailAddress(form.email);
    await relay(
      await attempts.limit(addressOf(request), email, () => signIn(email, form.password)),
      response,
    );
  });

  router.post('/sign-out', async (request, response) => {
    const headers = cookieOf(request);
    const answer = await auth.api.signOut({ headers, asResponse: true });
    // better-auth reports success even if the database did not let it end the session.
    if (await auth.api.getSession({ headers })) throw new Error('The session could not be ended.');
    await relay(answer, response);
  });

  router.post('/change-password', async (request, response) => {
    const body = { ...read(passwordChange, request), revokeOtherSessions: true };
    const headers = cookieOf(request);
    const session = await auth.api.getSession({ headers });
    if (!session) throw new Refusal('UNAUTHENTICATED', 'Sign in first.');
    checkNewPassword(body.newPassword);
    const change = () => auth.api.changePassword({ body, headers, asResponse: true });
    await relay(await attempts.limit(addressOf(request), session.user.email, change), response);
  });

  router.use(() => {
    throw notFound('route');
  });
  return router.use(answerFailures(logger));
}
