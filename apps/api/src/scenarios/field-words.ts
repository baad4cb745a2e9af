// How the fields of a scenario and their values read in a sentence.

/** By path or by name. Any other field reads as its name: `cycleTime` is "cycle time". */
const LABELS: Partial<Record<string, string>> = {
  'cars.count': 'cars',
  'cars.pool': 'pool of cars',
  'cars.interval': 'interval between cars',
  perCar: 'errors per car',
  warmUpCars: 'warm-up cars',
  shared: 'shared spots',
  extra: 'extra spots',
  when: 'needed options',
  unless: 'excluding options',
  values: 'recorded durations',
  mean: 'mean duration',
  sd: 'standard deviation',
  min: 'shortest duration',
  mode: 'most likely duration',
  max: 'longest duration',
};

const FIELDS_BY_UNIT = {
  ' s': 'duration delay cycleTime returnTime headway interval arrival offset mean sd min mode max',
  ' m': 'length stationLength width',
  ' m/s': 'speed',
  '%': 'takeRate discountRate',
};

const LONGEST_TEXT = 60;
const LONGEST_LIST = 10;

export function labelOf(key: string, path: string): string {
  return LABELS[path] ?? LABELS[key] ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function unitOf(key: string): string {
  return Object.entries(FIELDS_BY_UNIT).find(([, keys]) => keys.split(' ').includes(key))?.[0] ?? '';
}

/** Without its unit. Two long values may read the same. */
export function describeValue(key: string, value: unknown): string {
  if (value === undefined) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') {
    return String(unitOf(key) === '%' ? Number((value * 100).toPrecision(12)) : value);
  }
  if (typeof value === 'string') {
    if (key !== 'name' && key !== 'description') return value;
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  }
  if (!Array.isArray(value)) return (value as { distribution?: string }).distribution ?? 'given';
  if (value.length > LONGEST_LIST) return `${value.length.toLocaleString('en')} values`;
  const items = value.map((item) => (Array.isArray(item) ? item.join(' to ') : describeValue(key, item)));
  return items.join(', ') || 'none';
}
