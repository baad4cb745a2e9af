import type { ScenarioFile } from '@overtakt/engine';

/** Where a fault is, in the names on the screen: "Task seal" for `product.tasks[0].duration`. */
export function describePlace(path: string, draft: ScenarioFile): string {
  const [, list = '', digits = '', band] = /^([\w.]+)\[(\d+)](?:\.bands\[(\d+)])?/.exec(path) ?? [];
  const index = Number(digits);
  const design = draft.designs[index];
  const inSeries = band !== undefined && design && design.bands.length > 1;
  const items: Record<string, string | undefined> = {
    designs: design && `${design.name ?? design.id}${inSeries ? `, band ${Number(band) + 1}` : ''}`,
    'product.tasks': `Task ${draft.product.tasks[index]?.id ?? index + 1}`,
    'product.constraints': `Constraint ${index + 1}`,
    'product.options': `Option ${draft.product.options?.[index]?.id ?? index + 1}`,
    'cars.sequence': `Car ${index + 1}`,
    'errors.kinds': draft.errors?.kinds?.[index]?.name ?? `Kind ${index + 1}`,
    'errors.list': `Listed error ${index + 1}`,
  };
  const field = /(\w+)(\[\d+])*$/.exec(path)?.[1] ?? 'scenario';
  const words = field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const item = items[list];
  if (!item) return words.charAt(0).toUpperCase() + words.slice(1);
  return list.endsWith(field) || field === 'bands' ? item : `${item}, ${words}`;
}
