import 'reflect-metadata';
import { GraphQLScalarType } from 'graphql';
import { DateTimeISOResolver, JSONResolver } from 'graphql-scalars';

export const DateTime = new GraphQLScalarType({
  ...DateTimeISOResolver.toConfig(),
  name: 'DateTime',
  description: 'An instant in UTC, such as 2030-01-31T08:00:00.000Z.',
});

export const Json = new GraphQLScalarType({
  ...JSONResolver.toConfig(),
  description: 'Any JSON value.',
  specifiedByURL: undefined,
});

// Short forms of the options that TypeGraphQL's decorators take.

export const doc = (description: string) => ({ description });

export const optional = (description?: string) => ({ description, nullable: true });

/** What dear fields count towards the cost of a query; any other counts 1. */
export const COST = {
  result: 50,
  document: 200,
  write: 1_000,
  simulation: 10_000,
  background: 40_000,
} as const;

export const costing = <Options extends { description?: string }>(complexity: number, options: Options) => ({
  ...options,
  description: `${options.description ?? ''} Costs ${complexity}.`.trim(),
  complexity,
});

/** An object type whose fields are read straight from the value, or called if they are functions. */
export const plain = (description: string) => ({ description, simpleResolvers: true });

/** A class that implements this has every field of the other type, so the compiler notices one that is added there. */
export type Mirror<Other> = Record<keyof Other, unknown>;
