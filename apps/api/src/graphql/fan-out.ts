import { createSourceEventStream, execute, getOperationAST, Kind, subscribe } from 'graphql';
import type { DocumentNode, ExecutionArgs, ExecutionResult } from 'graphql';
import type { Context } from '../access/context.js';

/** Subscriptions whose events read the same to everyone who may follow them. */
export const SAME_FOR_ALL = new Set(['runProgress', 'studyProgress']);

type Outcome = ExecutionResult | Promise<ExecutionResult>;

const answers = new WeakMap<object, Map<DocumentNode, Map<string, Outcome>>>();

/** The answer goes to others too, so a field that asks who is looking fails instead of answering for the first. */
function withoutViewer(context: Context): Context {
  const refuse = (): never => {
    throw new Error('A field of a shared subscription cannot depend on the viewer.');
  };
  return {
    ...context,
    get access() {
      return refuse();
    },
    refreshAccess: refuse,
  };
}

function executeOnce(args: ExecutionArgs, event: object): Outcome {
  const byDocument = answers.get(event) ?? new Map<DocumentNode, Map<string, Outcome>>();
  const byVariables = byDocument.get(args.document) ?? new Map<string, Outcome>();
  const key = JSON.stringify([args.operationName, args.variableValues]);
  const answer =
    byVariables.get(key) ??
    execute({ ...args, rootValue: event, contextValue: withoutViewer(args.contextValue as Context) });
  answers.set(event, byDocument.set(args.document, byVariables.set(key, answer)));
  return answer;
}

/**
 * As graphql's `subscribe`, but an event is executed once for all who ask the same of it, not once for each of
 * hundreds. Every subscriber still has their own stream of events, which is where access is checked.
 */
export async function subscribeShared(
  args: ExecutionArgs,
): Promise<AsyncIterable<ExecutionResult> | ExecutionResult> {
  const selections = getOperationAST(args.document, args.operationName)?.selectionSet.selections ?? [];
  if (!selections.every((field) => field.kind === Kind.FIELD && SAME_FOR_ALL.has(field.name.value))) {
    return subscribe(args);
  }
  const source = await createSourceEventStream(args);
  if (!(Symbol.asyncIterator in source)) return source;
  const events = source[Symbol.asyncIterator]();
  const results: AsyncIterableIterator<ExecutionResult> = {
    [Symbol.asyncIterator]: () => results,
    async next() {
      const step = await events.next();
      return step.done ? step : { value: await executeOnce(args, step.value as object) };
    },
    async return() {
      await events.return?.();
      return { done: true, value: undefined };
    },
  };
  return results;
}
