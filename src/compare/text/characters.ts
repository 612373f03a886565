// Kinds of characters in UTF-8. ASCII takes one look-up, and the rest a pattern, once for each character.

export const BLANK = 0x20;
export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;

/** 0 outside the bytes: reading there would make the engine give up its fast code. */
export const codeAt = (bytes: Buffer, at: number): number => (at >= 0 && at < bytes.length ? (bytes[at] ?? 0) : 0);

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
export const isSign = (code: number): boolean => code === PLUS || code === MINUS;

/** Whether an ASCII word stands at that place. */
export function spells(bytes: Buffer, at: number, word: string): boolean {
  for (let step = 0; step < word.length; step++) if (codeAt(bytes, at + step) !== word.charCodeAt(step)) return false;
  return true;
}

export const SPACE = 1;
export const SEPARATOR = 2;
export const LETTER = 4;
export const WORD = 8;
export const NUMBER_START = 16;
export const CONTROL = 32;

/** Letters of scripts that have no spaces between words do not bind a number. */
const KINDS = [
  [SPACE, /\s/u],
  [SEPARATOR, /[\s,;|=()[\]]/u],
  [LETTER, /\p{LC}/u],
  [WORD, /[\p{LC}\d_]/u],
  [NUMBER_START, /[-+.\dnNiI]/u],
  [CONTROL, /(?!\s)\p{Cc}/u],
] as const;

const findKinds = (character: string) =>
  KINDS.reduce((kinds, [kind, pattern]) => (pattern.test(character) ? kinds | kind : kinds), 0);

const ASCII = Uint8Array.from({ length: 128 }, (_, code) => findKinds(String.fromCharCode(code)));
/** By their bytes, read as one integer. */
const OTHERS = new Map<number, number>();

const isContinuation = (code: number) => (code & 0xc0) === 0x80;

/** The first byte of the character that holds this one. */
export function characterStart(bytes: Buffer, at: number): number {
  let start = at;
  while (isContinuation(codeAt(bytes, start))) start--;
  return start;
}

function otherKindsAt(bytes: Buffer, at: number): number {
  const start = characterStart(bytes, at);
  let key = codeAt(bytes, start);
  let end = start + 1;
  for (; isContinuation(codeAt(bytes, end)); end++) key = (key << 6) | (codeAt(bytes, end) & 0x3f);
  let kinds = OTHERS.get(key);
  if (kinds === undefined) {
    kinds = findKinds(bytes.toString('utf8', start, end));
    OTHERS.set(key, kinds);
  }
  return kinds;
}

/** All the kinds, as bits, of the character that holds this byte. */
export function kindsAt(bytes: Buffer, at: number): number {
  const code = codeAt(bytes, at);
  return code < 128 ? (ASCII[code] ?? 0) : otherKindsAt(bytes, at);
}

export function skipDigits(bytes: Buffer, from: number): number {
  let at = from;
  while (isDigit(codeAt(bytes, at))) at++;
  return at;
}

/** The start of the digits that end at `end`. */
export function skipDigitsBack(bytes: Buffer, end: number): number {
  let at = end;
  while (isDigit(codeAt(bytes, at - 1))) at--;
  return at;
}
