// The API and the worker take a second to load, so they are imported late: a wrong port or database is reported
// at once, and a backup does without them.
import express, { type Express } from 'express';
import type { Logger } from 'pino';
import { type DatabaseLocation, openDatabase } from '../database/open.js';
import { outlastOutage } from '../database/outage.js';
import { answerFailures } from '../http.js';
import { dashboardRoutes } from './dashboard.js';
import { installedPath } from './install-folder.js';
import { type Address, listen } from './listener.js';
import { Metrics } from './metrics.js';
import { monitoringRoutes, recordRequests } from './monitoring.js';
import { isLoopback, localNamesOnly, securityHeaders } from './security.js';

interface ServiceOptions extends DatabaseLocation {
  logger: Logger;
  /** Threads that simulate. */
  threads: number;
}

export interface ServerOptions extends ServiceOptions, Address {
  /** The origin that users type, when a proxy stands in between. */
  publicUrl?: string | undefined;
}

export interface Service {
  url: string | undefined;
  close(): Promise<void>;
}

/** The dashboard, the API and, unless `threads` is 0, a worker. */
export function serve(options: ServerOptions): Promise<Service> {
  const { logger, threads, publicUrl } = options;
  return startParts(async (keep) => {
    // The port comes first, so that a second server is turned away before it touches anything.
    const listener = keep(await listen(options));
    const { url: databaseUrl } = keep(await openDatabase(options, logger));
    const metrics = new Metrics();
    const { createApi } = await import('../app.js');
    const startApi = () => createApi({ databaseUrl, logger, publicUrl, observe: metrics.observeOperation });
    const api = keep(await outlastOutage(startApi, { logger, wasThere: true }));
    metrics.watch(api);
    if (threads > 0) keep(await startWorker(databaseUrl, options, metrics));

    const app = monitoredApp(databaseUrl, logger, metrics, publicUrl);
    if (isLoopback(options.host)) app.use(localNamesOnly(publicUrl));
    api.mount(app, listener.server);
    app.use(dashboardRoutes(installedPath('apps/web/out')), answerFailures(logger));
    // Kept again so that it also closes first, while the requests under way still have their API.
    keep(listener).answerWith(app);
    return listener.url;
  });
}

/** A worker alone. Given an address, it answers `/healthz` and `/metrics` there. */
export function work(options: ServiceOptions & { monitor?: Address | undefined }): Promise<Service> {
  const { logger, monitor } = options;
  return startParts(async (keep) => {
    const listener = monitor && keep(await listen(monitor));
    const { url: databaseUrl } = keep(await openDatabase(options, logger));
    const metrics = new Metrics();
    keep(await startWorker(databaseUrl, options, metrics));
    listener?.answerWith(monitoredApp(databaseUrl, logger, metrics));
    return listener?.url;
  });
}

async function startWorker(databaseUrl: string, { logger, threads }: ServiceOptions, metrics: Metrics) {
  const worker = await import('../queue/worker.js');
  const start = () => worker.startWorker({ databaseUrl, logger, threads, observe: metrics.observeBatch });
  return outlastOutage(start, { logger, wasThere: true });
}

function monitoredApp(databaseUrl: string, logger: Logger, metrics: Metrics, publicUrl?: string): Express {
  return express()
    .disable('x-powered-by')
    .use(recordRequests(logger, metrics), securityHeaders(publicUrl), monitoringRoutes(databaseUrl, metrics));
}

interface Part {
  close(): Promise<unknown>;
}

/** The parts that `start` keeps are closed in reverse: when the service is, or at once if it fails to start. */
async function startParts(
  start: (keep: <P extends Part>(part: P) => P) => Promise<string | undefined>,
): Promise<Service> {
  const parts: Part[] = [];
  const close = async (): Promise<void> => {
    try {
      await parts.pop()?.close();
    } finally {
      if (parts.length > 0) await close();
    }
  };
  try {
    const url = await start((part) => {
      parts.push(part);
      return part;
    });
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
