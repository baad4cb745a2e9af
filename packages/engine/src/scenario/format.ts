import type { ScenarioFile } from './schema.js';

const WIDTH = 110;
/** Lists whose entries each keep to one line however long, so that a diff shows one line for one task. */
const TABLES = new Set(['tasks', 'constraints', 'options', 'sequence', 'list']);

const fieldsOf = (value: object) => Object.entries(value).filter(([, field]) => field !== undefined);

function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  const fields = fieldsOf(value).map(([name, field]) => `${JSON.stringify(name)}: ${inline(field)}`);
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}

function layOut(value: unknown, name: string, indent: string): string {
  if (typeof value !== 'object' || value === null) return inline(value);
  const inner = `${indent}  `;
  const wrap = (open: string, lines: string[], close: string) =>
    `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value)) {
    if (value.every((entry) => typeof entry !== 'object')) return inline(value);
    const lines = value.map((entry) => (TABLES.has(name) ? inline(entry) : layOut(entry, '', inner)));
    return wrap('[', lines, ']');
  }
  const hasTable = Object.keys(value).some((field) => TABLES.has(field));
  const short = hasTable || indent === '' ? undefined : inline(value);
  if (short && indent.length + name.length + short.length + 5 <= WIDTH) return short;
  const lines = fieldsOf(value).map(([key, field]) => `${JSON.stringify(key)}: ${layOut(field, key, inner)}`);
  return wrap('{', lines, '}');
}

/** A scenario as JSON that people can read and diff. */
export function formatScenario(scenario: ScenarioFile): string {
  return `${layOut(scenario, '', '')}\n`;
}
