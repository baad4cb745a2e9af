import type { Cars, Product } from '@overtakt/engine';

export interface Condition {
  when?: readonly string[] | undefined;
  unless?: readonly string[] | undefined;
}

/** The share of cars that meet all of the conditions. */
export type ShareOf = (...conditions: Condition[]) => number;

export const isOptional = ({ when, unless }: Condition): boolean => Boolean(when?.length || unless?.length);

/** Counts listed cars, and otherwise multiplies take rates. An option without one never lowers a share. */
export function sharesOf(product: Product, cars: Cars | undefined): ShareOf {
  const takeRates = new Map(product.options.map(({ id, takeRate }) => [id, takeRate]));
  const listed = cars?.sequence;

  function measure(when: string[], unless: string[]): number {
    if (listed) {
      const matching = listed.filter(
        ({ options = [] }) =>
          when.every((id) => options.includes(id)) && !unless.some((id) => options.includes(id)),
      );
      return matching.length / listed.length;
    }
    if (when.some((id) => unless.includes(id))) return 0;
    const chances = [
      ...when.map((id) => takeRates.get(id) ?? 1),
      ...unless.map((id) => 1 - (takeRates.get(id) ?? 0)),
    ];
    return chances.reduce((all, chance) => all * chance, 1);
  }

  const known = new Map<string, number>();
  return (...conditions) => {
    if (!conditions.some(isOptional)) return 1;
    const when = [...new Set(conditions.flatMap((condition) => condition.when ?? []))];
    const unless = [...new Set(conditions.flatMap((condition) => condition.unless ?? []))];
    const key = JSON.stringify([when, unless]);
    if (!known.has(key)) known.set(key, measure(when, unless));
    return known.get(key)!;
  };
}
