// The words of JSON, with comments and Python's NaN and Infinity.
import { InputError } from '../errors.ts';
import { clip } from '../text/format.ts';
import { showStrayBytes } from './charsets.ts';

const NUMBER = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity)(?![\w.+-])/y;
const KEYWORD = /(?:true|false|null)(?!\w)/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON allows none in a string
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const WORD = /[\w.+-]+|./suy;

const CURES: readonly (readonly [RegExp, string])[] = [
  [/^['‘’“”]/, 'Put keys and strings in straight double quotes'],
  [/^[+-]?(nan|inf)/i, 'Write NaN, Infinity or -Infinity'],
  [/^(true|false|none|null)$/i, 'Write true, false or null'],
  [/^[+.]|^-?(0\d|\d+\.($|\D)|\.)|^[\d.-]+d/i, 'Write numbers as 0.5, 12 or 1.5e3'],
];

export class Scanner {
  line: number;
  readonly #text: string;
  readonly #file: string;
  #at = 0;

  constructor(text: string, file: string, firstLine: number) {
    this.#text = text;
    this.#file = file;
    this.line = firstLine;
  }

  get offset(): number {
    return this.#at;
  }

  fail(fault: string, cure = 'Mend it, or compare the files as text'): never {
    throw new InputError([{ file: this.#file, line: this.line, message: `${fault}. ${cure}` }]);
  }

  expected(what: string, cure?: string): never {
    const word = this.#match(WORD);
    if (word === undefined)
      this.fail(`the JSON ends where ${what} should follow`, 'The file is empty or cut short: write it again');
    const found = JSON.stringify(showStrayBytes(clip(word, 40)));
    this.fail(
      `not valid JSON: expected ${what}, but found ${found}`,
      cure ?? CURES.find(([form]) => form.test(word))?.[1],
    );
  }

  /** The next character that is not white space or in a comment; undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      const character = this.#text[this.#at];
      if (character === ' ' || character === '\n' || character === '\t' || character === '\r') this.#step();
      else if (character !== '/' || !this.#skipComment()) return character;
    }
  }

  accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.#at++;
    return found;
  }

  number(): string | undefined {
    return this.#match(NUMBER);
  }

  keyword(): string | undefined {
    return this.#match(KEYWORD);
  }

  string(): string | undefined {
    if (!this.accept('"')) return undefined;
    const start = this.#at;
    let isEscaped = false;
    while (this.#skip(PLAIN_TEXT) && this.#skip(ESCAPE)) isEscaped = true;
    const stop = this.#text[this.#at];
    if (stop === undefined) this.expected('the end of a string');
    if (stop === '\\')
      this.fail(
        'not valid JSON: a string has an unknown escape',
        'Write a backslash as \\\\, or set `encoding` if the file is Shift JIS, GBK or Big5',
      );
    if (stop !== '"')
      this.fail(
        'not valid JSON: a string holds a line end or a control character',
        'Close the string, or write it as \\n or \\t',
      );
    const text = this.#text.slice(start, this.#at++);
    return isEscaped ? String(JSON.parse(`"${text}"`)) : text;
  }

  #step(): void {
    const character = this.#text[this.#at++];
    if (character === '\n' || (character === '\r' && this.#text[this.#at] !== '\n')) this.line++;
  }

  #skipComment(): boolean {
    if (!this.#text.startsWith('/*', this.#at)) return this.#skip(LINE_COMMENT);
    const end = this.#text.indexOf('*/', this.#at + 2);
    if (end < 0) this.fail('not valid JSON: a comment is never closed', 'End it with */');
    while (this.#at < end + 2) this.#step();
    return true;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const found = pattern.test(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.#at;
    return this.#skip(pattern) ? this.#text.slice(start, this.#at) : undefined;
  }
}
