import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { codeOf, messageOf } from '../causes.js';
import { SetupFault } from './setup-fault.js';

const GRACE_MS = 5_000;

export interface Address {
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export interface Listener {
  server: Server;
  url: string;
  /** Until this is called, every request is asked to come back. */
  answerWith(handler: RequestListener): void;
  /** Takes no new requests, and gives those under way a few seconds. Websockets are left to their owner. */
  close(): Promise<void>;
}

const comeBackLater: RequestListener = (_request, response) => {
  response
    .writeHead(503, { 'Retry-After': 1, 'Content-Type': 'application/json' })
    .end('{"status":"not ready"}');
};

export async function listen({ host, port }: Address): Promise<Listener> {
  let handle = comeBackLater;
  const underWay = new Set<ServerResponse>();
  // Longer than proxies keep an idle connection, so that they never reuse one that is just being closed.
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    underWay.add(response.once('close', () => underWay.delete(response)));
    handle(request, response);
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new SetupFault(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use. Stop what is using it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`,
    );
  });
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : isIPv6(host) ? `[${host}]` : host;

  return {
    server,
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    answerWith(handler) {
      handle = handler;
    },
    async close() {
      handle = comeBackLater;
      server.close();
      const signal = AbortSignal.timeout(GRACE_MS);
      await Promise.allSettled([...underWay].map((response) => once(response, 'close', { signal })));
      server.closeAllConnections();
    },
  };
}
