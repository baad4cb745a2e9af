import { textOf, type Row } from '../grid/cell.js';
import { CYCLE_TIME_LABEL, filledCells, STATIONS_LABEL } from '../table/summary-rows.js';
import type { Unit } from '../types.js';
import { parseDuration } from '../values/duration.js';
import { readingsOf, roundSeconds, wholeNumberOf } from '../values/number.js';
import { SECONDS_IN, unitOfHeader } from '../values/units.js';
import { fold } from '../values/words.js';

/** What a row such as `Cycle time, 60 s` above or below a task table says about the line. */
export interface LineFact {
  cycleTime?: number;
  stations?: number;
}

function secondsOf(text: string, unit: Unit): number | undefined {
  const number = (digits: string) => {
    const { point, comma } = readingsOf(digits);
    return point === undefined || comma === undefined || point === comma || digits.includes('.')
      ? (point ?? comma ?? NaN)
      : NaN;
  };
  const duration = parseDuration(text);
  switch (duration?.form) {
    case 'bare':
      return number(duration.number) * SECONDS_IN[unit];
    case 'with-units':
      return duration.parts.reduce((sum, part) => sum + number(part.number) * SECONDS_IN[part.unit], 0);
    case 'two-fields':
      return duration.value * 60;
    default:
      return duration?.seconds;
  }
}

/** Undefined if the row is not about the line. `unit` is that of the table's durations. */
export function lineFactOf(row: Row, unit: Unit): LineFact | undefined {
  const texts = filledCells(row).map(textOf);
  const line = texts.join(' ');
  if (texts.length > 3 || line.length > 80) return undefined;
  const [, label = '', value = ''] = /^(\D+?)[\s:=]+(\d.*)$/.exec(line) ?? [];
  if (STATIONS_LABEL.test(fold(label))) return { stations: wholeNumberOf(value) };
  if (
    !CYCLE_TIME_LABEL.test(
      fold(label)
        .replace(/^(?:target|desired|required|line|soll) /, '')
        .replace(/ (?:in )?(?:c|ct|s|min|se[ckg]\w*|minut\w*)$/, ''),
    )
  )
    return undefined;
  const seconds = secondsOf(value, unitOfHeader(label) ?? unit);
  return { cycleTime: seconds ? roundSeconds(seconds) : undefined };
}
