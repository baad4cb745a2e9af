export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  if (encoding !== 'windows-1252') return decoder.decode(bytes);
  // Unless it streams, Node 20 reads this code page as Latin-1 and loses €, – and the curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Bytes in the UTF-8 character that starts at `at`, or 0 if none does. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  return length;
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** UTF-8 into which an editor has put some bytes of the Western code page. */
export function repairUtf8(bytes: Uint8Array): { text: string; mostlyValid: boolean } {
  const highBytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const western = Array.from(decodeAs('windows-1252', highBytes), (letter) =>
    new TextEncoder().encode(letter),
  );
  const repaired = new Uint8Array(3 * bytes.length);
  let written = 0;
  let valid = 0;
  let stray = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) {
      for (const byte of western[(bytes[at++] ?? 0) - 128] ?? []) repaired[written++] = byte;
      stray++;
    }
    if (length > 1) valid++;
    for (let left = length; left > 0; left--) repaired[written++] = bytes[at++] ?? 0;
  }
  return { text: decodeAs('utf-8', repaired.subarray(0, written)), mostlyValid: valid >= stray };
}

/** UTF-16 without a mark shows in its digits and separators, whose other byte is zero. */
export function sniffUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const pairs = Math.min(bytes.length >> 1, 2048);
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const firstIsZero = bytes[2 * pair] === 0;
    const secondIsZero = bytes[2 * pair + 1] === 0;
    if (secondIsZero && !firstIsZero) little++;
    if (firstIsZero && !secondIsZero) big++;
  }
  if (Math.max(little, big) <= Math.max(pairs / 5, 4 * Math.min(little, big))) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
