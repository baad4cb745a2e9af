import { createClient as createSocket } from 'graphql-ws';
import { Client, fetchExchange, subscriptionExchange } from 'urql';
import { setConnectionLost } from './connection';

const LONGEST_RETRY_WAIT_MS = 5_000;
const PING_EVERY_MS = 10_000;

function openSocket() {
  let silence: ReturnType<typeof setTimeout> | undefined;
  const socket = createSocket({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    // Subscriptions outlive a lost connection: graphql-ws sends them again once it is back.
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) =>
      new Promise((resolve) => setTimeout(resolve, Math.min(LONGEST_RETRY_WAIT_MS, 250 * 2 ** retries))),
    lazyCloseTimeout: PING_EVERY_MS,
    keepAlive: PING_EVERY_MS,
    on: {
      connecting: (isRetry) => setConnectionLost(isRetry),
      connected: () => setConnectionLost(false),
      // A pulled cable closes nothing; only the missing answer to a ping shows it.
      ping: (received) => {
        if (!received) silence = setTimeout(() => socket.terminate(), PING_EVERY_MS);
      },
      pong: () => clearTimeout(silence),
      closed: () => clearTimeout(silence),
    },
  });
  return socket;
}

/** There is no cache: teammates change the same data, so each view asks afresh when it opens. */
export function createClient(): Client {
  const socket = openSocket();
  return new Client({
    url: '/graphql',
    preferGetMethod: false,
    exchanges: [
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: (request) => ({
          subscribe: (sink) => ({
            unsubscribe: socket.subscribe({ ...request, query: request.query ?? '' }, sink),
          }),
        }),
      }),
    ],
  });
}
