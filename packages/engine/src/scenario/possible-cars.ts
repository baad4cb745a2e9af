import { Purpose, RandomStream } from '../random/stream.js';
import { hasOption, intersect, optionSet, type OptionSet } from '../work/option-set.js';
import type { CompiledProduct } from '../work/product.js';
import type { Product } from './product-schema.js';
import type { Cars } from './schema.js';

/** Cars that have one crew: their own, or else the band's. */
export interface CarGroup {
  crew: number | undefined;
  /** The first listed car with that crew, from 0. */
  firstCar: number;
  /** Its cars as far as they differ in the given options; no more than `most` if they are drawn. */
  cases(relevant: OptionSet, most: number): Iterable<OptionSet>;
}

/** Every combination if there are few. Else the bare car, the loaded car and a seeded sample. */
function* drawnCases(takeRates: readonly number[], relevant: OptionSet, most: number): Generator<OptionSet> {
  const open = takeRates.flatMap((rate, option) =>
    hasOption(relevant, option) && rate > 0 && rate < 1 ? [option] : [],
  );
  const carWith = (chosen: readonly number[]) => {
    const set = new Set(chosen);
    return optionSet(takeRates.length, (option) => takeRates[option] === 1 || set.has(option));
  };
  if (2 ** open.length <= most) {
    for (let bits = 0; bits < 2 ** open.length; bits++)
      yield carWith(open.filter((_, bit) => (bits >> bit) & 1));
    return;
  }
  yield carWith([]);
  yield carWith(open);
  const stream = new RandomStream(0, Purpose.check);
  for (let tried = 2; tried < most; tried++) {
    yield carWith(open.filter((option) => stream.next() < (tried % 2 ? 0.5 : takeRates[option]!)));
  }
}

/** The cars that a scenario can make, for the checks to try. */
export function possibleCars(
  product: Product,
  cars: Cars | undefined,
  compiled: CompiledProduct,
): CarGroup[] {
  if (!cars?.sequence) {
    const takeRates = product.options.map(({ takeRate }) => takeRate ?? 0.5);
    return [
      { crew: undefined, firstCar: 0, cases: (relevant, most) => drawnCases(takeRates, relevant, most) },
    ];
  }
  const byCrew = new Map<number | undefined, { firstCar: number; variants: Set<OptionSet> }>();
  cars.sequence.forEach(({ options, crew }, index) => {
    if (!byCrew.has(crew)) byCrew.set(crew, { firstCar: index, variants: new Set() });
    byCrew.get(crew)!.variants.add(compiled.optionsNamed(options));
  });
  return [...byCrew].map(([crew, { firstCar, variants }]) => ({
    crew,
    firstCar,
    cases: (relevant) => new Set([...variants].map((options) => intersect(options, relevant))),
  }));
}
