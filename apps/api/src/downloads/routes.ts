import express, { type Request, type Router } from 'express';
import type { Logger } from 'pino';
import type { Context, ContextFor } from '../access/context.js';
import type { Choice } from '../comparisons/service.js';
import { answerFailures } from '../http.js';
import { wholeNumber } from '../input.js';
import { badInput, notFound } from '../refusal.js';
import { comparisonDownload, runDownload, scenarioDownload, type Download } from './service.js';

/** A report holds users' text, and is shown on this origin. So it may load nothing and run nothing. */
const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";
const MAX_VERSION = 2 ** 31 - 1;

const parameters = ({ url }: Request, name: string) =>
  new URL(url, 'http://localhost').searchParams.getAll(name);

function numberIn(request: Request, name: string): number | undefined {
  const [text] = parameters(request, name);
  if (!text) return undefined;
  if (Number.isFinite(Number(text))) return Number(text);
  throw badInput(`"${name}" must be a number.`);
}

function choiceOf(entry: string): Choice {
  const colon = entry.indexOf(':');
  if (colon < 0) throw badInput('Write each "entry" as RUN:DESIGN.');
  return { runId: entry.slice(0, colon), design: entry.slice(colon + 1) };
}

/** Letters and digits of any script, joined by hyphens: safe in a header and on every file system. */
const fileName = (name: string) =>
  name
    .slice(0, 100)
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-') ?? 'overtakt';

export function downloadRoutes(contextFor: ContextFor, logger: Logger): Router {
  const router = express.Router();

  function route<Format extends string>(
    path: string,
    formats: readonly Format[],
    make: (context: Context, format: Format, request: Request<{ id: string }>) => Promise<Download>,
  ): void {
    for (const format of formats) {
      router.get(`${path}.${format}`, async (request: Request<{ id: string }>, response) => {
        const context = await contextFor(request.headers);
        context.access.signedIn();
        const { name, contents } = await make(context, format, request);
        if (format === 'html') response.type(format).set('Content-Security-Policy', REPORT_POLICY);
        else response.attachment(`${fileName(name)}.${format}`);
        response.set({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
        response.send(typeof contents === 'string' ? contents : Buffer.from(contents));
      });
    }
  }

  route('/scenarios/:id', ['json', 'csv', 'xlsx'], (context, format, request) => {
    const version = numberIn(request, 'version');
    return scenarioDownload(
      context,
      request.params.id,
      format,
      version && wholeNumber('"version"', version, 1, MAX_VERSION),
    );
  });
  route('/runs/:id', ['json', 'csv', 'xlsx', 'html'], (context, format, request) =>
    runDownload(context, request.params.id, format, numberIn(request, 'level')),
  );
  route('/comparison', ['csv', 'xlsx', 'html'], (context, format, request) =>
    comparisonDownload(
      context,
      parameters(request, 'entry').map(choiceOf),
      format,
      numberIn(request, 'level'),
    ),
  );
  router.use(() => {
    throw notFound('download');
  });
  return router.use(answerFailures(logger));
}
