import { expect, test } from 'vitest';
import { createLogger } from '../../src/server/logger.js';

test('keeps passwords and tokens out of the log', () => {
  const lines: string[] = [];
  const logger = createLogger('info', { write: (line) => lines.push(line) });
  const failure = Object.assign(new Error('No route to postgresql://plant:hunter2@db/plant'), {
    client: { connectionParameters: { password: 'hunter2' } },
    detail: 'Key (token)=(hunter2) already exists.',
  });
  logger.error(
    { err: failure, token: 'hunter2', headers: { cookie: 'hunter2', authorization: 'hunter2' } },
    'Failed',
  );

  expect(lines.join()).not.toContain('hunter2');
  expect(JSON.parse(lines[0])).toMatchObject({
    level: 'error',
    msg: 'Failed',
    err: { message: 'No route to postgresql://plant:…@db/plant' },
  });
});
