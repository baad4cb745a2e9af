const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ł: 'l', ı: 'i', ø: 'o', đ: 'd', '#': ' no ' };

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßłıøđ#]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** The words of a text in lower case and without accents: `durationSec` and `DURATION_SEC` give the same. */
export function fold(text: string): string {
  const parted = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{L})(\d)/gu, '$1 $2');
  return withoutAccents(parted)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}

const WRITTEN_WITHOUT_SPACES =
  /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/u;

function toPattern(entry: string): string {
  const word = withoutAccents(entry).replaceAll('_', ' ?').replaceAll('*', '\\S*');
  if (word.startsWith('=')) return `^${word.slice(1)}$`;
  return WRITTEN_WITHOUT_SPACES.test(word) ? word : `(?:^| )${word}(?: |$)`;
}

/**
 * A test for folded text, from entries parted by white space. An entry matches whole words anywhere in the text.
 * `*` stands for any letters, `_` for a space that may be missing, and a leading `=` asks for the whole text.
 */
export function anyWord(entries: string): RegExp {
  return new RegExp(entries.trim().split(/\s+/).map(toPattern).join('|'));
}

/** The same entries, each of which must be the whole text. */
export const whole = (entries: string) => entries.replace(/\S+/g, '=$&');

export function oneOf(entries: string): RegExp {
  return anyWord(whole(entries));
}

/** Most of the texts match. */
export const mostly = (texts: readonly string[], pattern: RegExp) =>
  texts.filter((text) => pattern.test(text)).length > 0.6 * texts.length;

const NOTHING =
  oneOf(`none n_a na_n null nil nothing no empty keine keiner kein ohne k_a ninguno ninguna nada aucun aucune
  neant nessuno nessuna nenhum nenhuma brak zadny zadne nincs yok geen ingen нет tidak_ada 无 無 なし 無し 없음`);

/** An empty cell, a dash or a word for "none". */
export function saysNothing(text: string): boolean {
  if (/^[1-9"]/.test(text)) return false;
  return /^[-–—−_/.∅øØ\s]*$/.test(text) || (text.length < 12 && NOTHING.test(fold(text)));
}

const YES = oneOf(
  'yes y true t x ja j wahr si s verdadero oui o vrai sim vero tak ano igen evet да 是 有 はい あり 예 네',
);
const NO = oneOf('no n false f nein falsch falso non faux nao nie ne nem hayir нет 否 いいえ 아니오 아니요');

/** Undefined for text that is neither a yes nor a no. An empty cell is a no. */
export function yesOrNo(text: string): boolean | undefined {
  if (text === '1' || text === '0' || text === '') return text === '1';
  if (text.length > 12 || text.startsWith('"')) return undefined;
  const plain = text.normalize('NFKC');
  if (/^[01](?:[.,]0+)?(?:e\+?0+)?$/i.test(plain)) return plain.startsWith('1');
  if (/^[✓✔☑✅●○◯+]\ufe0f?$/u.test(plain)) return true;
  const word = fold(plain);
  if (YES.test(word)) return true;
  return NO.test(word) || saysNothing(plain) || /^[✗✘☐]$/.test(plain) ? false : undefined;
}
