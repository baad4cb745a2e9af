import type { IncomingHttpHeaders, IncomingMessage, Server } from 'node:http';
import { GraphQLError, locatedError, parse, validate, type DocumentNode } from 'graphql';
import type { Context as Connection, SubscribePayload } from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import { LRUCache } from 'lru-cache';
import { WebSocketServer, type WebSocket } from 'ws';
import { isCrossSite } from '../access/origin.js';
import { API_LIMITS } from '../limits.js';
import { checkLimit, Refusal } from '../refusal.js';
import { checkQuerySize } from './cost.js';
import { formatError } from './errors.js';
import { subscribeShared } from './fan-out.js';
import type { TransportOptions } from './http.js';
import { schema } from './schema.js';

type Client = Connection<Record<string, unknown> | undefined, Extra>;

const TRY_AGAIN_LATER = 1013;
/** graphql-ws would allow 3 s, which a poor network or a busy machine can take. */
const FIRST_MESSAGE_WITHIN_MS = 30_000;

/** By their text. Every dashboard sends the same few. */
const validDocuments = new LRUCache<string, DocumentNode>({
  max: 200,
  maxSize: 500_000,
  sizeCalculation: (_, query) => query.length,
});

/** A browser cannot set headers on a websocket, so a token may come with the first message instead. */
function credentialsOf({ connectionParams, extra }: Client): IncomingHttpHeaders {
  const authorization = connectionParams?.authorization ?? connectionParams?.Authorization;
  return { ...extra.request.headers, ...(typeof authorization === 'string' && { authorization }) };
}

const operationsOf = (client: Client) => Object.keys(client.subscriptions).length;

/** The `graphql-ws` protocol at /graphql, under the same limits as HTTP. */
export function graphqlWebsocket({ contextFor, logger, publicUrl }: TransportOptions) {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: API_LIMITS.websocketMessageBytes });
  const clients = new Map<WebSocket, Client>();
  const format = (errors: readonly GraphQLError[]) =>
    errors.map((error) => formatError(logger, error.toJSON(), error));

  async function prepare(client: Client, { query, variables, operationName }: SubscribePayload) {
    checkLimit('operations on one websocket', operationsOf(client), API_LIMITS.operationsPerWebsocket);
    let document = validDocuments.get(query);
    if (!document) {
      document = parse(query, { maxLexicalTokens: API_LIMITS.queryTokens });
      const errors = validate(schema, document);
      if (errors.length > 0) return errors;
      validDocuments.set(query, document);
    }
    checkQuerySize(schema, document, variables);
    const contextValue = await contextFor(credentialsOf(client));
    return { schema, document, operationName, variableValues: variables, contextValue };
  }

  /** Without its database the server closes the socket in a way that makes clients come back. */
  function sendAway(client: Client, error: unknown): void {
    logger.warn({ err: error }, 'Could not serve a websocket');
    client.extra.socket.close(TRY_AGAIN_LATER, 'Try again later');
  }

  const protocol = useServer(
    {
      subscribe: subscribeShared,
      connectionInitWaitTimeout: FIRST_MESSAGE_WITHIN_MS,
      // Otherwise NODE_ENV decides whether a client is told the causes of the server's own failures.
      isProd: true,
      async onConnect(client) {
        try {
          (await contextFor(credentialsOf(client))).access.signedIn();
        } catch (error) {
          if (!(error instanceof Refusal)) sendAway(client, error);
          return false;
        }
        const { socket } = client.extra;
        if (socket.readyState === socket.OPEN) clients.set(socket, client);
        return true;
      },
      onClose: (client) => void clients.delete(client.extra.socket),
      onSubscribe: (client, _id, payload) =>
        prepare(client, payload).catch((error: unknown) => {
          if (!(error instanceof Refusal || error instanceof GraphQLError)) sendAway(client, error);
          return [locatedError(error, undefined)];
        }),
      onNext: (_client, _id, _payload, _args, { data, errors }) =>
        errors ? { data, errors: format(errors) } : undefined,
      onError: (_client, _id, _payload, errors) => format(errors),
    },
    sockets,
  );

  // ws closes a socket that breaks the protocol or the size limit; graphql-ws would also print a stack, past the log.
  sockets.on('connection', (socket) => {
    socket.removeAllListeners('error');
    socket.on('error', ({ message }) => logger.warn({ cause: message }, 'Closed a websocket'));
  });

  const isOurs = ({ url = '' }: IncomingMessage) => url.split('?')[0] === '/graphql';
  return {
    attach(server: Server): void {
      server.on('upgrade', (request, socket, head) => {
        const refuse = (status: string) =>
          socket.on('error', () => socket.destroy()).end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
        if (!isOurs(request)) {
          if (server.listenerCount('upgrade') === 1) refuse('404 Not Found');
        } else if (isCrossSite(request, publicUrl)) refuse('403 Forbidden');
        else
          sockets.handleUpgrade(request, socket, head, (client) =>
            sockets.emit('connection', client, request),
          );
      });
    },
    subscriptions: () => [...clients.values()].reduce((sum, client) => sum + operationsOf(client), 0),
    async close(): Promise<void> {
      // A client that does not answer the closing handshake would hold the server for half a minute.
      const impatience = setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), 1_000);
      await protocol.dispose();
      clearTimeout(impatience);
    },
  };
}
