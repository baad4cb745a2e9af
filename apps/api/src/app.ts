import type { Server } from 'node:http';
import type { Express } from 'express';
import { contextFactory } from './access/context.js';
import { createAuth } from './accounts/auth.js';
import { accountRoutes } from './accounts/routes.js';
import { cookieSecret } from './accounts/settings.js';
import { downloadRoutes } from './downloads/routes.js';
import { graphqlRoutes, type TransportOptions } from './graphql/http.js';
import { graphqlWebsocket } from './graphql/websocket.js';
import { openPlatform, type PlatformOptions } from './platform.js';

type ApiOptions = PlatformOptions & Pick<TransportOptions, 'publicUrl' | 'observe'>;

export interface Api {
  /** Adds /graphql with its websocket, /api/auth and /download. Each reads its own bodies. */
  mount(app: Express, server: Server): void;
  statistics(): Promise<Record<'queuedRuns' | 'runningRuns' | 'waitingBatches' | 'subscriptions', number>>;
  close(): Promise<void>;
}

/** The API, on a database that has its migrations. */
export async function createApi(options: ApiOptions): Promise<Api> {
  // The API simulates only to recompute traces.
  const platform = await openPlatform(options, 'api', 1);
  const { db, queue, logger } = platform;
  const secret = await cookieSecret(db).catch(async (error: unknown) => {
    await platform.close();
    throw error;
  });
  const auth = createAuth(platform, secret, options.publicUrl);
  const contextFor = contextFactory(platform, auth);
  const http = await graphqlRoutes({ ...options, contextFor });
  const websocket = graphqlWebsocket({ ...options, contextFor });

  return {
    mount(app, server) {
      app.use('/api/auth', accountRoutes(platform, auth, options.publicUrl));
      app.use('/download', downloadRoutes(contextFor, logger));
      app.use('/graphql', http.router);
      websocket.attach(server);
    },
    statistics: async () => ({
      queuedRuns: await db.run.count({ where: { state: 'QUEUED' } }),
      runningRuns: await db.run.count({ where: { state: 'RUNNING' } }),
      waitingBatches: await queue.countWaiting(db),
      subscriptions: websocket.subscriptions(),
    }),
    async close() {
      await Promise.all([websocket.close(), http.close()]);
      await platform.close();
    },
  };
}
