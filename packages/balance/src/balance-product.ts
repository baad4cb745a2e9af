import type { Band, Cars, Product, Task } from '@overtakt/engine';
import { balanceBand, type BandRequest } from './balance-band.js';
import { Budget } from './budget.js';
import { bandOf } from './line/band-work.js';
import { checkOptions, refuse } from './refusals.js';
import type { BalanceOptions, BandBalance, ProductBalance } from './types.js';

/**
 * Gives each task a station, in every band or in `options.band`. Listed `cars` replace the options' take rates.
 * The product's ids and constraints must be sound; its stations need not be.
 */
export function balanceProduct(product: Product, options: BalanceOptions, cars?: Cars): ProductBalance {
  checkOptions(options);
  const requests = chooseBands(bandsWithWork(product), options).map((band) => ({ ...options, band }));
  return balanceBands(product, cars, requests, [], Budget.of(options));
}

export function bandsWithWork({ tasks }: Product): number[] {
  return [...new Set(tasks.map(bandOf))].sort((a, b) => a - b);
}

export function chooseBands(candidates: number[], { band, stations }: BalanceOptions): number[] {
  if (band !== undefined) {
    if (!candidates.includes(band))
      refuse(`Band ${band} has no stations to balance. Choose from: ${candidates.join(', ')}.`);
    return [band];
  }
  if (stations !== undefined && candidates.length > 1) {
    refuse(`A number of stations is for one band. Choose the band from: ${candidates.join(', ')}.`);
  }
  return candidates;
}

/** Balances bands from first to last. `layout` is the plant as it stands, as far as it is known. */
export function balanceBands(
  product: Product,
  cars: Cars | undefined,
  requests: BandRequest[],
  layout: readonly Band[],
  budget: Budget,
): ProductBalance {
  const bands: BandBalance[] = [];
  const notes = new Set<string>();

  /** The least that a car stays in a band after it has left one of its stations, or after entering it. */
  function stayAfter(band: number, station: number | undefined): number {
    const known = bands.find((balance) => balance.band === band) ?? layout[band - 1];
    if (!known || station === undefined) return 0;
    if ('stations' in known) return Math.max(0, known.stations - station) * known.cycleTime;
    return station === 0 ? known.length / known.speed : 0;
  }

  let balanced = product;
  for (const [index, request] of requests.entries()) {
    const secondsSince = (task: Task) => {
      let seconds = stayAfter(bandOf(task), task.station);
      for (let band = bandOf(task) + 1; band < request.band; band++) seconds += stayAfter(band, 0);
      return seconds;
    };
    const result = balanceBand(
      balanced,
      cars,
      request,
      secondsSince,
      budget.share(1 / (requests.length - index)),
    );
    balanced = result.product;
    bands.push(result.balance);
    for (const note of result.notes) notes.add(note);
  }
  return { product: balanced, bands, notes: [...notes] };
}
