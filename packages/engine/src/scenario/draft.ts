import type * as z from 'zod';
import { valueAt } from './check-shape.js';
import { designSchema, type Design } from './design-schema.js';
import { errorsSchema, type Errors } from './errors-schema.js';
import type { Path } from './fault.js';
import { constraintSchema, optionSchema, taskSchema, type Product } from './product-schema.js';
import { carsSchema, experimentSchema, type Cars, type Experiment } from './schema.js';

/** The parts of a scenario that have the right shape, so that a fault in one hides none in another. */
export interface Draft {
  /** An entry of the wrong shape has a stand-in, with the id `UNREADABLE` if it has none that can be read. */
  product: Product;
  /** Some task is a stand-in, so its station, agents and duration mean nothing. */
  hasStandIns?: boolean;
  cars?: Cars | undefined;
  errors?: Errors | undefined;
  designs: (Design | undefined)[];
  experiment?: Experiment | undefined;
}

export const UNREADABLE = '';

export function salvage(input: unknown): Draft {
  const listAt = (...path: Path): unknown[] => {
    const list = valueAt(input, path);
    return Array.isArray(list) ? list : [];
  };
  const read = <Schema extends z.ZodType>(schema: Schema, value: unknown) => schema.safeParse(value).data;
  const idOf = (value: unknown) => {
    const id = valueAt(value, ['id']);
    return typeof id === 'string' || typeof id === 'number' ? String(id) : UNREADABLE;
  };

  const rawTasks = listAt('product', 'tasks');
  const tasks = rawTasks.map((task) => read(taskSchema, task));
  const constraints = rawTasks.length === 0 ? [] : listAt('product', 'constraints');
  return {
    product: {
      options: listAt('product', 'options').map(
        (raw) => read(optionSchema, raw) ?? { id: idOf(raw), takeRate: 0.5 },
      ),
      tasks: tasks.map((task, index) => task ?? { id: idOf(rawTasks[index]), duration: 0 }),
      constraints: constraints.map(
        (raw) => read(constraintSchema, raw) ?? { type: 'delay', from: UNREADABLE, to: UNREADABLE },
      ),
    },
    hasStandIns: tasks.includes(undefined),
    cars: read(carsSchema, valueAt(input, ['cars'])),
    errors: read(errorsSchema, valueAt(input, ['errors'])),
    designs: listAt('designs').map((design) => read(designSchema, design)),
    experiment: read(experimentSchema, valueAt(input, ['experiment']) ?? {}),
  };
}
