import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCells } from '../src/features/editor/sheet/clipboard';
import { paste } from '../src/features/editor/sheet/paste';
import { TASK_COLUMNS } from '../src/features/editor/tasks/columns';
import { taskRows, withTaskRows } from '../src/features/editor/tasks/task-rows';
import { parseNumber, parseNumbers } from '../src/ui/parse-number';

const PRODUCT = {
  tasks: [
    { id: 'a', duration: 1 },
    { id: 'b', duration: 2 },
    { id: 'c', duration: 3 },
  ],
  constraints: [
    { type: 'delay', from: 'a', to: 'b', delay: 30 },
    { type: 'simultaneous', from: 'b', to: 'c' },
  ],
};

const columnAt = (key) => TASK_COLUMNS.findIndex((column) => column.key === key);

function pasted(text, key = 'id', rowsFromCursor = [0, 1, 2]) {
  const newRow = (index) => ({ id: `new-${index + 1}`, duration: 0 });
  const result = paste(text, {
    rows: taskRows(PRODUCT),
    columns: TASK_COLUMNS,
    rowsFromCursor,
    firstColumn: columnAt(key),
    newRow,
  });
  return { ...result, ...withTaskRows(PRODUCT, result.rows) };
}

const edited = (row, key, text) =>
  withTaskRows(
    PRODUCT,
    taskRows(PRODUCT).map((each, index) =>
      index === row ? TASK_COLUMNS[columnAt(key)].write(each, text) : each,
    ),
  );
const durations = ({ tasks }) => tasks.map(({ duration }) => duration);

describe('typed numbers', () => {
  it.each([
    ['12', 12],
    [' 0,5 ', 0.5],
    ['0,125', 0.125],
    ['1.250', 1.25],
    ['1e3', 1000],
    ['1,250', undefined],
    ['12 s', undefined],
    ['0x10', undefined],
    ['1e999', undefined],
  ])('%j is %s', (text, value) => {
    expect(parseNumber(text)).toBe(value);
  });

  it.each([
    ['0,1,2', [0, 1, 2]],
    ['0, 0.5, 1,', [0, 0.5, 1]],
    ['0 0,5 1', [0, 0.5, 1]],
    ['0,5', [0.5]],
    ['3\r\n4\r\n', [3, 4]],
    ['1 x', [1, NaN]],
  ])('%j is the list %j', (text, values) => {
    expect(parseNumbers(text)).toEqual(values);
  });
});

describe('a paste', () => {
  it('is read as spreadsheets write it', () => {
    expect(readCells('a\t"two\nlines"\t"Big" bolt\r\n\t"say ""hi"""\t')).toEqual([
      ['a', 'two lines', '"Big" bolt'],
      ['', 'say "hi"', ''],
    ]);
  });

  it('fills from the cursor, skips blank lines and adds rows at the end', () => {
    const result = pasted('20\r\n\r\n40\r\n', 'duration', [1, 2]);
    expect(durations(result)).toEqual([1, 20, 3, 40]);
    expect(result).toMatchObject({ changed: 1, added: 1 });
  });

  it('goes by headings and ids when it has them', () => {
    const result = pasted(
      '\nTime (s)\tColour\tTask ID\tPredecessors\n7\tred\tc\ta\n8\tblue\td\tb; c\n',
      'station',
    );
    expect(result.tasks.slice(2)).toEqual([
      { id: 'c', duration: 7 },
      { id: 'd', duration: 8 },
    ]);
    expect(result.constraints.slice(2).map(({ from, to }) => from + to)).toEqual(['ac', 'bd', 'cd']);
    expect(result.ignored).toEqual(['Colour']);
  });

  it('does not take minutes for seconds', () => {
    const result = pasted('Id\tName\tDuration (min)\na\tSeal\t9');
    expect([durations(result), result.ignored]).toEqual([[1, 2, 3], ['Duration (min)']]);
  });

  it('lets a column settle what its commas and points mean', () => {
    expect(durations(pasted('12,5\n1,250\n1.250', 'duration'))).toEqual([12.5, 1.25, 1250]);
    expect(durations(pasted('12.5\n1,250\n1.250', 'duration'))).toEqual([12.5, 1250, 1.25]);
    expect(() => pasted('12\n1,250', 'duration')).toThrow(
      'Pasted row 2, Duration (s): “1,250” is not a number',
    );
  });

  it.each([
    ['commas', '\uFEFF"Id",Name,Duration (s)\r\nx,"Glass, left","1,250.5"\r\ny, "Seal; wet",2\r\n,,\r\n'],
    ['semicolons', 'sep=;\nId;Name;Duration\nx;Glass, left;1.250,5\ny;"Seal; wet";2\n;;\n\n'],
    [
      'a title and a total',
      'Doors\t\t\n\nId\tName\tTime\nx\tGlass, left\t1\u202F250,5\ny\tSeal; wet\t2\nTotal\t\t1\u202F252,5',
    ],
  ])('takes the text of a file with %s', (_, text) => {
    expect(pasted(text).tasks.slice(3)).toEqual([
      { id: 'x', name: 'Glass, left', duration: 1250.5 },
      { id: 'y', name: 'Seal; wet', duration: 2 },
    ]);
  });

  it('names what it leaves out, and drops no cell in silence', () => {
    expect(pasted('Doors\nId\tTime\nx\t1\nSum\t1').skipped).toEqual(['Doors', 'Sum']);
    expect(pasted('yes\nno\tleft', 'fixed').ignored).toEqual(['column 2']);
    expect(() => pasted('Id,Time\nx,1\ny,12,5')).toThrow(
      'Pasted row 3 has more cells than there are headings.',
    );
  });

  it('keeps commas and semicolons within the cells of one column', () => {
    expect(pasted('left, right\nleft; top', 'agents').tasks.map(({ agents }) => agents)).toEqual([
      ['left', 'right'],
      ['left', 'top'],
      undefined,
    ]);
  });

  it('is refused if it would leave two tasks with one id', () => {
    expect(() => pasted('Id\tDuration\nx\t1\nx\t2')).toThrow('Pasted row 3: the id “x” is there twice.');
    expect(() => pasted('c\tSeal')).toThrow('Another row has the id “c” already.');
  });

  it('takes 15,000 tasks in a chain', () => {
    const lines = Array.from(
      { length: 15_000 },
      (_, index) => `t${index}\t1\t${index > 0 ? `t${index - 1}` : ''}`,
    );
    const { tasks, constraints } = pasted(['Id\tDuration\tPredecessors', ...lines].join('\n'));
    expect([tasks.length, constraints.length]).toEqual([3 + 15_000, 2 + 14_999]);
  });
});

describe('the task table', () => {
  it('gives back the product that it was given', () => {
    expect(withTaskRows(PRODUCT, taskRows(PRODUCT))).toStrictEqual(PRODUCT);
  });

  it('takes constraints along with a renamed task, and away with a removed one', () => {
    expect(edited(1, 'id', 'x').constraints.map(({ from, to }) => from + to)).toEqual(['ax', 'xc']);
    expect(withTaskRows(PRODUCT, taskRows(PRODUCT).slice(1)).constraints).toEqual([PRODUCT.constraints[1]]);
  });

  it('keeps the delay of a predecessor that stays', () => {
    expect(edited(1, 'after', 'c, a').constraints).toEqual([
      ...PRODUCT.constraints,
      { type: 'delay', from: 'c', to: 'b' },
    ]);
    expect(edited(1, 'after', '').constraints).toEqual([PRODUCT.constraints[1]]);
  });

  it('reads back any list of names that it shows', () => {
    const { read, write } = TASK_COLUMNS[columnAt('agents')];
    const names = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', ',', ';', '"'), minLength: 1 }), {
      minLength: 1,
    });
    fc.assert(
      fc.property(names, (agents) => void expect(write({}, read({ agents })).agents).toEqual(agents)),
      { seed: 1 },
    );
  });
});
