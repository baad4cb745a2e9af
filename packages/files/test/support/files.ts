import { utils, write } from '@e965/xlsx';
import { importFiles, ImportRefused } from '../../src/index.js';

export const text = (content, name = 'table.csv', options = {}) => ({
  name,
  bytes: new TextEncoder().encode(content),
  options,
});

/** Cells are values, or `{ v, z }` for a number with a format, `{ f }` for a formula and `{ t: 'e', v }` for an error. */
export function workbook(sheets, options = {}, change = (book) => void book) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const cells = rows.map((row) =>
      row.map((cell) => (cell && typeof cell === 'object' ? { t: 'n', ...cell } : cell)),
    );
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name);
  }
  change(book);
  return {
    name: 'book.xlsx',
    bytes: new Uint8Array(write(book, { type: 'array', compression: true })),
    options,
  };
}

export const DOOR_LINE = {
  format: 1,
  name: 'Door line',
  product: {
    options: [{ id: 'sunroof', takeRate: 0.3 }],
    tasks: [
      { id: 'seal', duration: 40, station: 1 },
      { id: 'glass', duration: 25, station: 2, when: ['sunroof'] },
    ],
  },
  cars: { count: 10, interval: 60 },
  designs: [{ id: 'line', bands: [{ layout: 'conventional', stations: 2, cycleTime: 60 }] }],
};

const asFile = (file) => (typeof file === 'string' ? text(file) : file);
export const importOne = (file, settings) => importFiles([file].flat().map(asFile), settings);

export const arcsOf = ({ constraints }) => constraints.map(({ from, to }) => `${from}>${to}`).sort();

export async function readProduct(file, settings) {
  const { product } = (await importOne(file, settings)).scenario;
  return {
    ids: product.tasks.map(({ id }) => id),
    seconds: product.tasks.map(({ duration }) => duration),
    arcs: arcsOf(product),
  };
}

/** The seconds of each cause's stops. */
export async function readStops(file, settings) {
  const { errors } = (await importOne(file, { into: DOOR_LINE, cars: 100_000, ...settings })).scenario;
  return Object.fromEntries(errors.kinds.map(({ name, duration }) => [name, duration.values]));
}

export async function readCars(file) {
  const { cars } = (await importOne(file, { into: DOOR_LINE })).scenario;
  return cars.sequence.map(({ options }) => options.toSorted().join('+'));
}

export const warningsOf = ({ notes }) =>
  notes.flatMap(({ level, message }) => (level === 'warning' ? message : [])).join('\n');

export async function refusalOf(attempt) {
  const outcome = await attempt.catch((error) => error);
  if (outcome instanceof ImportRefused) return { ...outcome.refusal, message: outcome.message };
  throw outcome instanceof Error
    ? outcome
    : new Error(`Not refused: ${JSON.stringify(outcome).slice(0, 500)}`);
}
