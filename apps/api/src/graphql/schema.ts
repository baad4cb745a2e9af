import 'reflect-metadata';
import type { GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import type { Context } from '../access/context.js';
import { AccountResolver, TokenResolver } from '../accounts/resolver.js';
import { ActivityResolver } from '../activity/resolver.js';
import { BalanceResolver } from '../balance/resolver.js';
import { CommentResolver } from '../comments/resolver.js';
import { ComparisonResolver, SavedComparisonResolver } from '../comparisons/resolver.js';
import { ImportResolver } from '../imports/resolver.js';
import { ConclusionResolver } from '../results/resolver.js';
import { RunProgressResolver, RunResolver } from '../runs/resolver.js';
import { ScenarioResolver } from '../scenarios/resolver.js';
import { VersionResolver } from '../scenarios/version-resolver.js';
import { ShareResolver } from '../sharing/resolver.js';
import { StudyProgressResolver, StudyResolver } from '../studies/resolver.js';
import { InvitationResolver, MemberResolver, TeamResolver } from '../teams/resolver.js';
import { TraceResolver } from '../traces/resolver.js';

const OPEN_TO_STRANGERS = new Set(['server', 'viewer', 'invitation']);

type Resolve = GraphQLFieldResolver<unknown, Context>;

const behindSignIn =
  (resolve: Resolve): Resolve =>
  (root, args, context, info) => {
    context.access.signedIn();
    return resolve(root, args, context, info);
  };

/** An operation is closed to strangers unless it is named above, whatever its resolver does. */
function denyByDefault(open: GraphQLSchema): GraphQLSchema {
  for (const root of [open.getQueryType(), open.getMutationType(), open.getSubscriptionType()]) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      if (OPEN_TO_STRANGERS.has(field.name)) continue;
      if (field.subscribe) field.subscribe = behindSignIn(field.subscribe);
      else field.resolve &&= behindSignIn(field.resolve);
    }
  }
  return open;
}

function unused(): never {
  throw new Error('Subscriptions get their events from Postgres.');
}

export const schema = denyByDefault(
  buildSchemaSync({
    resolvers: [
      AccountResolver,
      TokenResolver,
      TeamResolver,
      MemberResolver,
      InvitationResolver,
      ActivityResolver,
      ScenarioResolver,
      VersionResolver,
      ShareResolver,
      CommentResolver,
      RunResolver,
      RunProgressResolver,
      StudyResolver,
      StudyProgressResolver,
      ConclusionResolver,
      TraceResolver,
      ComparisonResolver,
      SavedComparisonResolver,
      ImportResolver,
      BalanceResolver,
    ],
    // TypeGraphQL asks for one even when every subscription brings its own source.
    pubSub: { publish: unused, subscribe: unused },
  }),
);
