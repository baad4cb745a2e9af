import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve, work } from '../../src/server/services.js';
import { createTestDatabase } from '../support/database.js';

/** An ErrorResponse of Postgres's protocol. */
function fatal(code) {
  const fields = Buffer.from(`SFATAL\0C${code}\0Mnot now\0\0`);
  return Buffer.from([...Buffer.from('E'), 0, 0, 0, fields.length + 4, ...fields]);
}

const FAULTS = {
  'is not ready': (socket) => socket.end(fatal('57P03')),
  'hangs up': (socket) => socket.end(),
  'resets the connection': (socket) => socket.resetAndDestroy(),
};

/** Relays to the real Postgres, but answers the next of `triggers` with the fault, and takes it off the list. */
async function relayTo(url, fault, triggers) {
  const address = new URL(url);
  const target = { host: address.hostname, port: Number(address.port) };
  const relay = createServer((client) => {
    const postgres = connect(target).on('error', () => client.destroy());
    postgres.pipe(client);
    client.on('error', () => undefined).on('close', () => postgres.destroy());
    client.on('data', (message) => {
      if (triggers.length === 0 || !message.includes(triggers[0])) return postgres.write(message);
      triggers.shift();
      fault(client);
    });
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  address.port = relay.address().port;
  return address.href;
}

// Signing in, migrating, listening for events and starting the queue; a server also stores its cookie secret.
const STEPS = ['database', 'overtakt migrations', 'LISTEN', 'pgboss'];
const LOOPBACK = { host: '127.0.0.1', port: 0 };

describe.each([
  ['server', (options) => serve({ ...options, ...LOOPBACK, threads: 0 }), [...STEPS, 'INSERT INTO "public"']],
  ['worker', (options) => work({ ...options, monitor: LOOPBACK, threads: 1 }), STEPS],
])('a %s gets through its start', (_, start, steps) => {
  test.each(Object.keys(FAULTS))('although at each step Postgres %s', async (name) => {
    const database = await createTestDatabase();
    onTestFinished(database.drop);
    const triggers = [...steps];
    const databaseUrl = await relayTo(database.url, FAULTS[name], triggers);
    const service = await start({ databaseUrl, dataFolder: '', logger: pino({ level: 'silent' }) });
    onTestFinished(service.close);

    expect(triggers).toEqual([]);
    expect((await fetch(`${service.url}/healthz`)).status).toBe(200);
  });
});
