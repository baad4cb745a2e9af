import {
  getNamedType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { API_LIMITS } from '../limits.js';
import { checkLimit } from '../refusal.js';
import { COST } from './fields.js';

interface Size {
  cost: number;
  depth: number;
}

const NOTHING: Size = { cost: 0, depth: 0 };

/** Refuses a valid document that is too deep or too dear, before any of it runs. */
export function checkQuerySize(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>> | null | undefined,
): void {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);

  for (const operation of document.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION)) {
    const values = { ...variables };
    for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
      if (defaultValue) values[variable.name.value] ??= valueFromASTUntyped(defaultValue);
    }
    // Each fragment is measured once, however often it is spread.
    const measured = new Map<string, Size>();

    const ofFragment = (name: string): Size => {
      const fragment = fragments.find((node) => node.name.value === name);
      if (!fragment) return NOTHING;
      const type = schema.getType(fragment.typeCondition.name.value);
      const size = measured.get(name) ?? ofSelections(fragment.selectionSet, type);
      measured.set(name, size);
      return size;
    };

    const ofField = (node: FieldNode, parent: GraphQLNamedType | null | undefined): Size => {
      const field = isObjectType(parent) ? parent.getFields()[node.name.value] : undefined;
      const below = node.selectionSet ? ofSelections(node.selectionSet, getNamedType(field?.type)) : NOTHING;
      // Introspection has a limit of its own on depth.
      if (!field) return { cost: 1 + below.cost, depth: 0 };

      const first = node.arguments?.find(({ name }) => name.value === 'first');
      const asked = first && valueFromASTUntyped(first.value, values);
      const rows = asked ?? field.args.find(({ name }) => name === 'first')?.defaultValue;
      const pageSize = typeof rows === 'number' ? Math.min(Math.max(rows, 1), API_LIMITS.pageSize) : 1;
      const own = field.extensions.complexity ?? (parent === schema.getMutationType() ? COST.write : 1);
      return { cost: Number(own) + pageSize * below.cost, depth: 1 + below.depth };
    };

    const ofSelections = (
      { selections }: SelectionSetNode,
      parent: GraphQLNamedType | null | undefined,
    ): Size =>
      selections
        .map((node) => {
          if (node.kind === Kind.FIELD) return ofField(node, parent);
          if (node.kind === Kind.FRAGMENT_SPREAD) return ofFragment(node.name.value);
          const type = node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent;
          return ofSelections(node.selectionSet, type);
        })
        .reduce((a, b) => ({ cost: a.cost + b.cost, depth: Math.max(a.depth, b.depth) }), NOTHING);

    const { cost, depth } = ofSelections(operation.selectionSet, schema.getRootType(operation.operation));
    checkLimit('levels of depth in the query', depth, API_LIMITS.queryDepth);
    checkLimit('points of cost in the query', cost, API_LIMITS.queryCost);
  }
}
