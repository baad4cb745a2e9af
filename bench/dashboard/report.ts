const [LABEL_WIDTH, CELL_WIDTH] = [46, 10];

const printRow = (label: string, cells: string[]) =>
  console.log(label.padEnd(LABEL_WIDTH) + cells.map((cell) => cell.padStart(CELL_WIDTH)).join(''));

export const printHeadings = () => printRow('', ['median', 'slowest']);

export function report(label: string, milliseconds: number[]) {
  const sorted = milliseconds.toSorted((a, b) => a - b);
  const times = [sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  printRow(
    label,
    times.map((time) => `${time.toFixed(0)} ms`),
  );
}
