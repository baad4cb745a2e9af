import { code, count, paragraphs, table } from './markdown.js';

/** As much of JSON Schema as the scenario format uses. */
export interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  const?: string | number;
  enum?: (string | number)[];
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema | false;
  prefixItems?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

export const alternativesOf = (schema: Schema): Schema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(alternativesOf) ?? [schema];

/** The field and value that tell an object from its alternatives, such as `layout` and `flexible`. */
export function tagOf({ properties = {} }: Schema): [field: string, value: string] | undefined {
  const [field, schema] = Object.entries(properties)[0] ?? [];
  return field && typeof schema?.const === 'string' ? [field, schema.const] : undefined;
}

const literal = (value: unknown) => code(JSON.stringify(value));

/** Larger maxima only guard the arithmetic, and are left to the page of limits. */
const LARGEST_SHOWN = 100;

function rangeOf({ minimum, exclusiveMinimum, maximum = Infinity }: Schema): string {
  const top = maximum <= LARGEST_SHOWN ? ` to ${maximum}` : '';
  if (exclusiveMinimum !== undefined) return `, above ${exclusiveMinimum}${top && `, up${top}`}`;
  if (minimum === undefined || minimum === Number.MIN_SAFE_INTEGER) return '';
  return `, from ${count(minimum)}${top}`;
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  integer: 'whole number',
  boolean: 'true or false',
};

function typeOf(schema: Schema): string {
  const alternatives = alternativesOf(schema);
  if (alternatives.length > 1) return [...new Set(alternatives.map(typeOf))].join(', or ');
  if (schema.const !== undefined) return literal(schema.const);
  if (schema.enum) return schema.enum.map(literal).join(', ');
  if (schema.prefixItems) return 'pair of numbers';
  if (schema.items)
    return `list of ${typeOf(schema.items).replace(/^(whole number|number|object|text|pair)/, '$1s')}`;
  return (TYPE_WORDS[schema.type ?? ''] ?? schema.type) + rangeOf(schema);
}

function defaultOf(schema: Schema, required: boolean): string {
  if (required) return '**required**';
  return schema.default === undefined ? '' : literal(schema.default);
}

function sectionsOf(schema: Schema, path: string): string[] {
  if (schema.items) return sectionsOf(schema.items, `${path}[]`);
  return alternativesOf(schema).flatMap((object) => {
    const fields = Object.entries(object.properties ?? {});
    if (fields.length === 0) return [];
    const tag = tagOf(object);
    const title = path ? code(path) + (tag ? `, ${tag[1]}` : '') : 'The top level';
    const rows = fields.map(([name, field]) => [
      code(name),
      typeOf(field),
      defaultOf(field, object.required?.includes(name) ?? false),
      field.description ?? 'Says which kind this is.',
    ]);
    return [
      paragraphs(`### ${title}`, table(['Field', 'Value', 'Default', 'Meaning'], rows)),
      ...fields.flatMap(([name, field]) => sectionsOf(field, path ? `${path}.${name}` : name)),
    ];
  });
}

/** A table for each kind of object in a scenario. */
export const describeFields = (schema: Schema) => paragraphs(...sectionsOf(schema, ''));
