import { scenarioJsonSchema, type Path } from '@overtakt/engine';

interface Schema {
  description?: string;
  default?: unknown;
  properties?: Partial<Record<string, Schema>>;
  items?: Schema;
  oneOf?: Schema[];
  anyOf?: Schema[];
}

let format: Schema | undefined;

function childrenOf(schema: Schema, step: Path[number]): Schema[] {
  const alternatives = schema.oneOf ?? schema.anyOf;
  if (alternatives) return alternatives.flatMap((alternative) => childrenOf(alternative, step));
  const child = typeof step === 'number' ? schema.items : schema.properties?.[step];
  return child ? [child] : [];
}

/** A field's line of help and its default, as the scenario format defines them. */
export function factsAt(path: Path): { help?: string; placeholder?: string } {
  format ??= scenarioJsonSchema();
  const [field] = path.reduce<Schema[]>(
    (schemas, step) => schemas.flatMap((schema) => childrenOf(schema, step)),
    [format],
  );
  const byDefault = field?.default as string | number | number[] | undefined;
  return { help: field?.description, placeholder: byDefault?.toString() };
}
