import { type RequestHandler, Router } from 'express';
import type { Logger } from 'pino';
import { withConnection } from '../database/connection.js';
import type { Metrics } from './metrics.js';

const PARTS = ['graphql', 'api', 'download', 'healthz', 'metrics'];

/** `/healthz` and `/metrics`. */
export function monitoringRoutes(databaseUrl: string, metrics: Metrics): Router {
  // Requests that arrive together share one probe, so that a flood of them cannot use up the connections.
  let probe: Promise<boolean> | undefined;
  const databaseAnswers = () =>
    (probe ??= withConnection(databaseUrl, () => Promise.resolve(true))
      .catch(() => false)
      .finally(() => (probe = undefined)));

  return Router()
    .get('/healthz', async (_request, response) => {
      if (await databaseAnswers()) response.json({ status: 'ok' });
      else response.status(503).json({ status: 'no database' });
    })
    .get('/metrics', async (_request, response) => {
      response.type(metrics.contentType).send(await metrics.render());
    });
}

/** Logs the path alone: query strings carry invitations. */
export function recordRequests(logger: Logger, metrics: Metrics): RequestHandler {
  return ({ method, path }, response, next) => {
    const start = performance.now();
    response.once('finish', () => {
      const milliseconds = performance.now() - start;
      const status = response.statusCode;
      const part = PARTS.find((name) => name === path.split('/')[1]) ?? 'dashboard';
      metrics.observeRequest(part, status, milliseconds / 1000);
      logger[status >= 500 ? 'warn' : 'debug'](
        { method, path, status, ms: Math.round(milliseconds) },
        'Request',
      );
    });
    next();
  };
}
