import { betterAuth } from 'better-auth/minimal';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { API_LIMITS } from '../limits.js';
import type { Platform } from '../platform.js';
import { publish, topics } from '../store/events.js';

/**
 * Passwords, sessions and cookies. Its own router is not mounted: `routes.ts` calls the few parts in use,
 * behind the same check of the origin as the rest of the API.
 */
export function createAuth({ db, logger }: Platform, secret: string, publicUrl: string | undefined) {
  return betterAuth({
    secret,
    baseURL: publicUrl ?? 'http://localhost',
    database: prismaAdapter(db, { provider: 'postgresql' }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: API_LIMITS.minPasswordLength,
      maxPasswordLength: API_LIMITS.maxPasswordLength,
    },
    // A session is not renewed by use, since only these routes could send the renewed cookie.
    session: { expiresIn: API_LIMITS.sessionDays * 24 * 3600, disableSessionRefresh: true },
    databaseHooks: { session: { delete: { after: ({ userId }) => publish(db, topics.access(userId)) } } },
    advanced: { cookiePrefix: 'overtakt', useSecureCookies: publicUrl?.startsWith('https:') ?? false },
    telemetry: { enabled: false },
    // Only the message: what comes with it may hold an address or a token.
    logger: { level: 'error', log: (_level, message) => logger.warn({ source: 'better-auth' }, message) },
  });
}

export type Auth = ReturnType<typeof createAuth>;
