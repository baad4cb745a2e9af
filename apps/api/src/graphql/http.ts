import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type RequestHandler, type Router } from 'express';
import { GraphQLError, OperationTypeNode } from 'graphql';
import type { Logger } from 'pino';
import type { Context, ContextFor } from '../access/context.js';
import { answerFailures, sameSiteOnly } from '../http.js';
import { API_LIMITS } from '../limits.js';
import { badInput } from '../refusal.js';
import { checkQuerySize } from './cost.js';
import { formatError } from './errors.js';
import { schema } from './schema.js';

export interface TransportOptions {
  contextFor: ContextFor;
  logger: Logger;
  publicUrl?: string;
  observe?: (operation: { type: string; seconds: number; failed: boolean }) => void;
}

const limitAndObserve = (observe: TransportOptions['observe']): ApolloServerPlugin<Context> => ({
  requestDidStart() {
    const start = performance.now();
    return Promise.resolve({
      didResolveOperation({ document, operation, request }) {
        try {
          // Apollo would execute it like a query, without the step that checks who may subscribe.
          if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
            throw badInput('A subscription needs the websocket at /graphql.');
          }
          checkQuerySize(schema, document, request.variables);
        } catch (error) {
          const extensions = { http: { status: 400 } };
          throw new GraphQLError('The operation is refused.', { originalError: error as Error, extensions });
        }
        return Promise.resolve();
      },
      willSendResponse({ operation, errors }) {
        const seconds = (performance.now() - start) / 1000;
        observe?.({ type: operation?.operation ?? 'invalid', seconds, failed: Boolean(errors?.length) });
        return Promise.resolve();
      },
    });
  },
});

/** Queries and mutations over HTTP. */
export async function graphqlRoutes(
  options: TransportOptions,
): Promise<{ router: Router; close(): Promise<void> }> {
  const { contextFor, logger, publicUrl, observe } = options;
  const apollo = new ApolloServer<Context>({
    schema,
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    parseOptions: { maxLexicalTokens: API_LIMITS.queryTokens },
    formatError: (formatted, error) => formatError(logger, formatted, error),
    plugins: [
      limitAndObserve(observe),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  const readLargeBody: RequestHandler = express.json({ limit: API_LIMITS.bodyBytes });
  const readSmallBody: RequestHandler = express.json({ limit: API_LIMITS.anonymousBodyBytes });
  const router = express.Router();
  router.use(sameSiteOnly(publicUrl), async (request, response, next) => {
    // Who is asking comes first, so that a stranger cannot make the server read a large body.
    const context = await contextFor(request.headers);
    response.locals.context = context;
    response.set('Cache-Control', 'no-store');
    const readBody = context.access.viewer ? readLargeBody : readSmallBody;
    await readBody(request, response, (error?: unknown) => {
      request.body ??= {};
      next(error);
    });
  });
  router.use(
    expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(res.locals.context as Context) }),
  );
  router.use(
    answerFailures(logger, ({ code, message }) => ({ errors: [{ message, extensions: { code } }] })),
  );
  return { router, close: () => apollo.stop() };
}
