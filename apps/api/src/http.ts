import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { Logger } from 'pino';
import { isCrossSite } from './access/origin.js';
import { Refusal, type RefusalCode } from './refusal.js';

export const UNEXPECTED = 'Something went wrong on the server. Try again; its log has the cause.';

const STATUS: Record<RefusalCode, number> = {
  BAD_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 429,
};

export const sameSiteOnly =
  (publicUrl: string | undefined): RequestHandler =>
  (request, _response, next) => {
    if (isCrossSite(request, publicUrl))
      throw new Refusal('FORBIDDEN', 'Requests from other sites are refused.');
    next();
  };

interface Failure {
  status: number;
  code: string;
  message: string;
}

function expectedFailure(error: unknown): Failure | undefined {
  if (error instanceof Refusal)
    return { status: STATUS[error.code], code: error.code, message: error.message };
  // The rest come from Express and its body parser.
  const { status, limit } = error as { status?: unknown; limit?: number };
  if (typeof status !== 'number' || status >= 500) return undefined;
  if (status === 413 && limit) {
    const message = `The request is larger than the limit of ${limit.toLocaleString('en')} bytes.`;
    return { status, code: 'LIMIT_EXCEEDED', message };
  }
  const message =
    error instanceof SyntaxError ? 'The body is not valid JSON.' : 'The request cannot be read.';
  return { status, code: 'BAD_INPUT', message };
}

/** Answers a failed request with JSON, and keeps the causes that were not expected for the log. */
export const answerFailures =
  (
    logger: Logger,
    toBody = ({ code, message }: Failure): object => ({ code, message }),
  ): ErrorRequestHandler =>
  (error: unknown, _request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const expected = expectedFailure(error);
    if (!expected) logger.error({ err: error }, 'A request failed');
    const failure = expected ?? { status: 500, code: 'INTERNAL_SERVER_ERROR', message: UNEXPECTED };
    response.status(failure.status).json(toBody(failure));
  };
