import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isObjectType } from 'graphql';

export const committedSchema = buildSchema(
  readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'),
);

/** A selection of every field of a type, all the way down. */
export function everythingIn(typeName: string): string {
  const type = committedSchema.getType(typeName);
  if (!isObjectType(type)) return '';
  const fields = Object.values(type.getFields());
  return `{ ${fields.map((field) => `${field.name} ${everythingIn(getNamedType(field.type).name)}`).join(' ')} }`;
}
