import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../access/context.js';
import type { Run as RunRow } from '../generated/prisma/client.js';
import { COST, costing, doc } from '../graphql/fields.js';
import { Run } from '../runs/types.js';
import { traceOf } from './service.js';
import { Trace, TraceArgs } from './types.js';

@Resolver(() => Run)
export class TraceResolver {
  @FieldResolver(
    () => Trace,
    costing(
      COST.simulation,
      doc('Simulates one replication again. Each chosen car comes with its whole history.'),
    ),
  )
  trace(@Ctx() context: Context, @Root() run: RunRow, @Args(() => TraceArgs) request: TraceArgs) {
    return traceOf(context, run, request);
  }
}
