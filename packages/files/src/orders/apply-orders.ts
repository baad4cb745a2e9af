import type { ScenarioFile } from '@overtakt/engine';
import { counted, quoteAll } from '../refusal.js';
import type { Source } from '../source.js';
import type { Orders } from './read-orders.js';

export function countOptions({ cars, options }: Orders): Map<string, number> {
  const counts = new Map(options.map((id) => [id, 0]));
  for (const car of cars) for (const id of car) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}

/** The scenario with the listed cars in place of its own, and with every option that they have. */
export function withOrders(source: Source, scenario: ScenarioFile, orders: Orders): ScenarioFile {
  const { product } = scenario;
  const counts = countOptions(orders);
  const rateOf = (id: string) => Number(((counts.get(id) ?? 0) / orders.cars.length).toPrecision(6));
  const declared = new Set(product.options?.map(({ id }) => id));
  const options = [
    ...(product.options ?? []).map((option) => ({
      ...option,
      takeRate: option.takeRate ?? rateOf(option.id),
    })),
    ...orders.options.filter((id) => !declared.has(id)).map((id) => ({ id, takeRate: rateOf(id) })),
  ];

  const used = new Set(
    [...product.tasks, ...(product.constraints ?? [])].flatMap(({ when = [], unless = [] }) => [
      ...when,
      ...unless,
    ]),
  );
  const unused = orders.options.filter((id) => !used.has(id));
  const unlisted = [...used].filter((id) => !counts.has(id));
  source.inform(
    `${counted(orders.cars.length, 'car')} with ${counted(orders.options.length, 'option')}, made in the order of the list.`,
  );
  if (unused.length > 0)
    source.warn(`No task uses these options, so they change nothing: ${quoteAll(unused)}.`);
  if (unlisted.length > 0)
    source.warn(`The list does not mention these options, so no car has them: ${quoteAll(unlisted)}.`);

  const sequence = orders.cars.map((car) => ({ options: car }));
  return {
    ...scenario,
    product: { ...product, options },
    cars: { interval: scenario.cars.interval, sequence },
  };
}
