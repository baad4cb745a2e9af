/** The engine counts whole microseconds, so that "the same instant" is exact. Doubles hold them to 2^53. */
export const toMicros = (seconds: number): number => Math.round(seconds * 1e6);

export const toSeconds = (micros: number): number => micros / 1e6;
