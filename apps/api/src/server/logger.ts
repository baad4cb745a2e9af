import { destination, type DestinationStream, type Level, type Logger, pino, stdTimeFunctions } from 'pino';
import { codeOf, messageOf } from '../causes.js';

const SECRET_FIELDS = ['password', 'token', 'secret', 'authorization', 'cookie', 'databaseUrl'];

const withoutPasswords = (text: string) => text.replace(/(postgres(?:ql)?:\/\/[^:@\s]*:)\S*@/g, '$1…@');

/** Only these fields, since errors of the database driver carry their connection, and the values of their row. */
function describeError(error: unknown) {
  return {
    code: codeOf(error),
    message: withoutPasswords(messageOf(error)),
    stack: error instanceof Error && error.stack ? withoutPasswords(error.stack) : undefined,
  };
}

/** One JSON object a line, on standard error. */
export function createLogger(
  level: Level,
  stream: DestinationStream = destination({ fd: 2, sync: true }),
): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      redact: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`]),
    },
    stream,
  );
}
