import { InvalidScenario } from '@overtakt/engine';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { UNEXPECTED } from '../http.js';
import { Refusal } from '../refusal.js';

function causeOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? causeOf(error.originalError) : error;
}

/** What a client is told of an error. A cause that was not expected goes to the log, and no further. */
export function formatError(
  logger: Logger,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const cause = causeOf(error);
  const answer = (code: string, message: string) => ({ ...formatted, message, extensions: { code } });
  if (cause instanceof Refusal) return answer(cause.code, cause.message);
  if (cause instanceof InvalidScenario) return answer('BAD_INPUT', cause.message);
  // Without a path, it is GraphQL's own word on a document or a variable that does not fit the schema.
  if (cause instanceof GraphQLError && !formatted.path)
    return { ...formatted, message: formatted.message.slice(0, 2_000) };
  if (cause instanceof Error && cause.message.includes('invalid byte sequence for encoding')) {
    return answer('BAD_INPUT', 'An id cannot hold the NUL character.');
  }
  logger.error({ err: cause, path: formatted.path }, 'An operation failed');
  return answer('INTERNAL_SERVER_ERROR', UNEXPECTED);
}
