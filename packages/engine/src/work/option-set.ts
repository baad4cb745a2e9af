/** A car's options, sixteen to a character: small, and a key for a `Map` as it is. */
export type OptionSet = string & { readonly brand: 'OptionSet' };

export function optionSet(optionCount: number, has: (option: number) => boolean): OptionSet {
  const words = new Array<number>(Math.ceil(optionCount / 16)).fill(0);
  for (let option = 0; option < optionCount; option++) {
    if (has(option)) words[option >> 4]! |= 1 << (option & 15);
  }
  return String.fromCharCode(...words) as OptionSet;
}

export function hasOption(options: OptionSet, option: number): boolean {
  return (options.charCodeAt(option >> 4) & (1 << (option & 15))) !== 0;
}

export function intersect(first: OptionSet, second: OptionSet): OptionSet {
  let both = '';
  for (let word = 0; word < first.length; word++) {
    both += String.fromCharCode(first.charCodeAt(word) & second.charCodeAt(word));
  }
  return both as OptionSet;
}
