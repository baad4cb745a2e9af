import type { Refusal } from './types.js';

/** The file or the call is at fault, not the program. */
export class ImportRefused extends Error {
  override readonly name = 'ImportRefused';

  constructor(readonly refusal: Refusal) {
    const where = [refusal.file, refusal.place].filter(Boolean).join(', ');
    super(`${where && `${where}: `}${refusal.reason}${refusal.flag ? ` Use ${refusal.flag}.` : ''}`);
  }
}

/** Undefined in place of a refusal, for a value that the import can do without. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ImportRefused) return undefined;
    throw error;
  }
}

/** A, B, … Z, AA for the columns from 0. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}

/** Users' text inside a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  return JSON.stringify(short).replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');
}

export function quoteAll(texts: readonly string[]): string {
  const shown = texts.slice(0, 20).map(quote).join(', ');
  return texts.length > 20 ? `${shown} and ${texts.length - 20} more` : shown;
}

export const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: 3 });
export const counted = (count: number, noun: string) => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
