// The words of JSON, with comments and Python's NaN and Infinity. It reads UTF-8 a piece at a time.
import { InputError } from '../errors.ts';
import { KIB, LIMITS } from '../limits.ts';
import { clip, formatBytes } from '../text/format.ts';
import { showStrayBytes } from './charsets.ts';

export const END = -1;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const STAR = 0x2a;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const NINE = 0x39;
const BACKSLASH = 0x5c;
const LOWER_CASE = 0x20;
const E = 0x65;
/** Follows the bytes at hand. No word holds it, so no loop needs to test for their end. */
const STOP = Buffer.of(0);

const KEYWORDS = ['true', 'false', 'null'];
const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const LONGEST_ESCAPE = 6;
const WORD = /^(?:[\w.+-]+|.)/su;

const bytesLike = (form: RegExp) =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(form.test(String.fromCharCode(byte))));
const IN_KEYWORD = bytesLike(/\w/);
const IN_NUMBER = bytesLike(/[\w.+-]/);
const SHORT_ESCAPE = bytesLike(/["\\/bfnrt]/);

const CURES: readonly (readonly [RegExp, string])[] = [
  [/^['‘’“”]/, 'Put keys and strings in straight double quotes'],
  [/^[+-]?(nan|inf)/i, 'Write NaN, Infinity or -Infinity'],
  [/^(true|false|none|null)$/i, 'Write true, false or null'],
  [/^[+.]|^-?(0\d|\d+\.($|\D)|\.)|^[\d.-]+d/i, 'Write numbers as 0.5, 12 or 1.5e3'],
];

/** Keys repeat, and to decode one takes longer than to know it again. Only ASCII is kept. */
const RECENT = new Array<string>(1024).fill('');
const RECENT_CHARS = 40;
/** Their bytes, which compare faster than their characters. */
const RECENT_BYTES = Buffer.alloc(RECENT.length * RECENT_CHARS);

function spells(bytes: Buffer, start: number, ascii: string): boolean {
  for (let at = 0; at < ascii.length; at++) if (bytes[start + at] !== ascii.charCodeAt(at)) return false;
  return true;
}

function decode(bytes: Buffer, start: number, end: number, hash: number): string {
  const slot = hash & (RECENT.length - 1);
  const recent = RECENT[slot] ?? '';
  const known = RECENT_BYTES;
  const shift = slot * RECENT_CHARS - start;
  if (recent.length === end - start) {
    let at = start;
    while (at < end && bytes[at] === known[at + shift]) at++;
    if (at === end) return recent;
  }
  const text = bytes.toString('utf8', start, end);
  if (text.length !== end - start || text.length > RECENT_CHARS) return text;
  RECENT[slot] = text;
  for (let at = start; at < end; at++) known[at + shift] = bytes[at] ?? 0;
  return text;
}

function digitsEnd(bytes: Buffer, start: number): number {
  let at = start;
  for (let byte = bytes[at] ?? 0; byte >= ZERO && byte <= NINE; ) byte = bytes[++at] ?? 0;
  return at;
}

/** Where a decimal as JSON writes it ends; `start` if there is none. */
function decimalEnd(bytes: Buffer, start: number): number {
  let from = start + Number(bytes[start] === MINUS);
  let at = bytes[from] === ZERO ? from + 1 : digitsEnd(bytes, from);
  if (at > from && bytes[at] === POINT) {
    from = at + 1;
    at = digitsEnd(bytes, from);
  }
  if (at > from && ((bytes[at] ?? 0) | LOWER_CASE) === E) {
    from = bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? at + 2 : at + 1;
    at = digitsEnd(bytes, from);
  }
  return at > from && IN_NUMBER[bytes[at] ?? 0] === 0 ? at : start;
}

export class Scanner {
  line: number;
  /** The bytes at hand. Later ones come in another buffer, so a word may be kept as a place in this one. */
  bytes: Buffer = STOP;
  /** The place in `bytes`. */
  at = 0;
  readonly #pieces: Iterator<Buffer>;
  readonly #file: string;
  #end = 0;
  #passed = 0;

  /** No piece may end inside a CRLF. */
  constructor(text: string | Iterable<Buffer>, file: string, firstLine: number) {
    this.#pieces = (typeof text === 'string' ? [Buffer.from(text)] : text)[Symbol.iterator]();
    this.#file = file;
    this.line = firstLine;
  }

  /** In bytes, from the start of the text. */
  get offset(): number {
    return this.#passed + this.at;
  }

  close(): void {
    this.#pieces.return?.();
  }

  fail(fault: string, cure = 'Mend it, or compare the files as text'): never {
    throw new InputError([{ file: this.#file, line: this.line, message: `${fault}. ${cure}` }]);
  }

  expected(what: string, cure?: string): never {
    const [word] = WORD.exec(this.#ahead(KIB)) ?? [];
    if (word === undefined)
      this.fail(`the JSON ends where ${what} should follow`, 'The file is empty or cut short: write it again');
    const found = JSON.stringify(showStrayBytes(clip(word, 40)));
    this.fail(
      `not valid JSON: expected ${what}, but found ${found}`,
      cure ?? CURES.find(([form]) => form.test(word))?.[1],
    );
  }

  /** The next byte that is not white space or in a comment, or `END`. */
  peek(): number {
    const byte = this.bytes[this.at] ?? 0;
    return byte > SPACE && byte !== SLASH ? byte : this.#skipBlanks();
  }

  accept(character: string): boolean {
    const found = this.peek() === character.charCodeAt(0);
    if (found) this.at++;
    return found;
  }

  /** Passes a number, and gives where it starts in `bytes`; -1 if there is none. */
  skipNumber(): number {
    const start = this.at;
    const end = decimalEnd(this.bytes, start);
    if (end > start && end < this.#end) {
      this.at = end;
      return start;
    }
    this.#reachWordEnd();
    const length = decimalEnd(this.bytes, this.at) - this.at;
    this.at += length;
    const passed = length || this.#oneOf(NOT_FINITE, IN_NUMBER)?.length;
    return passed ? this.at - passed : -1;
  }

  number(): string | undefined {
    const start = this.skipNumber();
    return start < 0 ? undefined : this.bytes.toString('latin1', start, this.at);
  }

  keyword(): string | undefined {
    this.#reach('false '.length);
    return this.#oneOf(KEYWORDS, IN_KEYWORD);
  }

  string(): string | undefined {
    if (this.peek() !== QUOTE) return undefined;
    const { bytes } = this;
    const start = this.at + 1;
    let at = start;
    let hash = 0;
    for (let byte = bytes[at] ?? 0; byte !== QUOTE; byte = bytes[++at] ?? 0) {
      if (byte < SPACE || byte === BACKSLASH) return this.#restOfString(at - this.at);
      hash = (Math.imul(hash, 31) + byte) | 0;
    }
    this.at = at + 1;
    return decode(bytes, start, at, hash);
  }

  /** For a string with escapes, or one that goes on in the next piece. `checked` counts from its opening quote. */
  #restOfString(checked: number): string {
    for (let length = checked; ; ) {
      const byte = this.bytes[this.at + length] ?? 0;
      if (byte === QUOTE) {
        const start = this.at;
        this.at += length + 1;
        return String(JSON.parse(this.bytes.toString('utf8', start, this.at)));
      }
      if (byte === BACKSLASH) length += this.#escapeLength(length);
      else if (byte >= SPACE) length++;
      else if (this.at + length < this.#end)
        this.fail(
          'not valid JSON: a string holds a line end or a control character',
          'Close the string, or write it as \\n or \\t',
        );
      else if (!this.#readOn()) {
        this.at = this.#end;
        this.expected('the end of a string');
      }
    }
  }

  #escapeLength(ahead: number): number {
    this.#reach(ahead + LONGEST_ESCAPE);
    const start = this.at + ahead;
    if (SHORT_ESCAPE[this.bytes[start + 1] ?? 0]) return 2;
    if (ESCAPE.test(this.bytes.toString('latin1', start, start + LONGEST_ESCAPE))) return LONGEST_ESCAPE;
    this.fail(
      'not valid JSON: a string has an unknown escape',
      'Write a backslash as \\\\, or set `encoding` if the file is Shift JIS, GBK or Big5',
    );
  }

  #oneOf(words: readonly string[], goesOn: Uint8Array): string | undefined {
    const { bytes, at } = this;
    for (const word of words) {
      if (!spells(bytes, at, word) || goesOn[bytes[at + word.length] ?? 0]) continue;
      this.at += word.length;
      return word;
    }
    return undefined;
  }

  #skipBlanks(): number {
    for (;;) {
      const { bytes } = this;
      let { at } = this;
      let byte = bytes[at] ?? 0;
      while (byte === SPACE || byte === TAB) byte = bytes[++at] ?? 0;
      this.at = at;
      if (byte === LF || byte === CR) this.#step();
      else if (at === this.#end) {
        if (!this.#readOn()) return END;
      } else if (byte !== SLASH || !this.#skipComment()) return byte;
    }
  }

  #step(): void {
    const byte = this.bytes[this.at++];
    if (byte === LF || (byte === CR && this.bytes[this.at] !== LF)) this.line++;
  }

  #skipComment(): boolean {
    this.#reach(2);
    const second = this.bytes[this.at + 1];
    if (second === SLASH) {
      while (this.#reach(1) && this.bytes[this.at] !== LF && this.bytes[this.at] !== CR) this.at++;
      return true;
    }
    if (second !== STAR) return false;
    const { line } = this;
    for (this.at += 2; this.#reach(2); this.#step()) {
      if (this.bytes[this.at] !== STAR || this.bytes[this.at + 1] !== SLASH) continue;
      this.at += 2;
      return true;
    }
    this.line = line;
    this.fail('not valid JSON: a comment is never closed', 'End it with */');
  }

  #ahead(count: number): string {
    this.#reach(count);
    return this.bytes.toString('utf8', this.at, Math.min(this.#end, this.at + count));
  }

  #reachWordEnd(): void {
    let length = 0;
    do while (IN_NUMBER[this.bytes[this.at + length] ?? 0]) length++;
    while (this.at + length === this.#end && this.#readOn());
  }

  /** False if fewer bytes are left. */
  #reach(count: number): boolean {
    while (this.#end - this.at < count) if (!this.#readOn()) return false;
    return true;
  }

  /** Keeps the bytes from `at` on, and at least doubles them, so that a long word is not copied over and over. */
  #readOn(): boolean {
    const kept = this.bytes.subarray(this.at, this.#end);
    if (kept.length > LIMITS.jsonBytes)
      this.fail(`one value is longer than ${formatBytes(LIMITS.jsonBytes)}`, 'Compare the files as binary');
    const pieces: Buffer[] = [kept];
    let length = kept.length;
    while (length <= Math.min(2 * kept.length, LIMITS.jsonBytes)) {
      const next = this.#pieces.next();
      if (next.done) break;
      pieces.push(next.value);
      length += next.value.length;
    }
    if (length === kept.length) return false;
    this.bytes = Buffer.concat([...pieces, STOP]);
    this.#passed += this.at;
    this.at = 0;
    this.#end = length;
    return true;
  }
}
