// Kinds of characters, by their codes. ASCII takes one look-up, and the rest a pattern.

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;

/** -1 outside the text: reading there would make the engine give up its fast code. */
export const codeAt = (text: string, at: number): number => (at >= 0 && at < text.length ? text.charCodeAt(at) : -1);

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
export const isSign = (code: number): boolean => code === PLUS || code === MINUS;

/** Whether a sticky pattern matches at that place. */
export function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

export const SPACE = 1;
export const SEPARATOR = 2;
export const LETTER = 4;
export const WORD = 8;
export const NUMBER_START = 16;

/** Letters of scripts that have no spaces between words do not bind a number. */
const KINDS = [
  [SPACE, /\s/uy],
  [SEPARATOR, /[\s,;|=()[\]]/uy],
  [LETTER, /\p{LC}/uy],
  [WORD, /[\p{LC}\d_]/uy],
  [NUMBER_START, /[-+.\dnNiI]/uy],
] as const;

const findKinds = (text: string, at: number) =>
  KINDS.reduce((kinds, [kind, pattern]) => (matchesAt(pattern, text, at) ? kinds | kind : kinds), 0);

const ASCII = Uint8Array.from({ length: 128 }, (_, code) => findKinds(String.fromCharCode(code), 0));

/** All the kinds of a character, as bits. */
export function kindsAt(text: string, at: number): number {
  const code = codeAt(text, at);
  return code < 0 ? 0 : code < 128 ? (ASCII[code] ?? 0) : findKinds(text, at);
}

export function skipDigits(text: string, from: number): number {
  let at = from;
  while (isDigit(codeAt(text, at))) at++;
  return at;
}
