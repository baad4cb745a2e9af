import pg from 'pg';
import { messageOf } from '../causes.js';
import { SetupFault } from '../server/setup-fault.js';

const CONNECT_TIMEOUT_MS = 10_000;

/** Without it, a query whose server vanishes before answering waits for ever. */
export const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 10_000 };

/**
 * What the code relies on, and a plant's own Postgres may have otherwise. Prisma looks in `public` alone, and takes
 * every time for UTC in ISO form. A seed needs all the digits of a float. Our locks are only of use if the statement
 * after one sees what its last holder wrote.
 */
export const SESSION_SETTINGS = `
  SET search_path = public;
  SET TimeZone = 'UTC';
  SET DateStyle = 'ISO';
  SET extra_float_digits = 1;
  SET default_transaction_isolation = 'read committed';`;

/** Runs `work` on a connection of its own. A database out of reach is a SetupFault that shows no password. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = clientFor(url);
  // A lost connection also fails the query in flight, which is where it is reported.
  client.on('error', () => undefined);
  try {
    await client.connect();
  } catch (error) {
    const place = `${client.host}:${client.port}/${client.database ?? ''}`;
    throw new SetupFault(`Cannot reach the database at ${place}: ${messageOf(error)}.`, { cause: error });
  }
  try {
    await client.query(SESSION_SETTINGS);
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<T>(client: pg.Client, work: () => Promise<T>, mode = ''): Promise<T> {
  await client.query(`BEGIN ${mode}`);
  try {
    const result = await work();
    await client.query('COMMIT');
    return result;
  } catch (error) {
    await client.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

function clientFor(url: string): pg.Client {
  try {
    if (/^postgres(ql)?:\/\//.test(url)) {
      return new pg.Client({
        connectionString: url,
        connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
        ...KEEP_ALIVE,
      });
    }
  } catch {
    // The parser's own error quotes the address, password included.
  }
  throw new SetupFault('DATABASE_URL is not of the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE.');
}
