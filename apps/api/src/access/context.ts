import type { IncomingHttpHeaders } from 'node:http';
import type { Auth } from '../accounts/auth.js';
import { identify } from '../accounts/identify.js';
import type { Platform } from '../platform.js';
import { Access } from './access.js';

/** What services get: the platform, and the rights of whoever is asking. */
export interface Context extends Platform {
  access: Access;
  /** Reads the viewer and their roles again, after they may have changed. */
  refreshAccess(): Promise<void>;
}

export type ContextFor = (headers: IncomingHttpHeaders) => Promise<Context>;

export function contextFactory(platform: Platform, auth: Auth): ContextFor {
  return async (headers) => {
    const currentAccess = async () => new Access(platform.load, await identify(platform, auth, headers));
    const context: Context = {
      ...platform,
      access: await currentAccess(),
      async refreshAccess() {
        context.access = await currentAccess();
      },
    };
    return context;
  };
}
