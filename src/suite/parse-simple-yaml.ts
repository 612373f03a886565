// Most case files use a small part of YAML, which the YAML parser reads twenty times more slowly than this does.
import type { Place } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Tree } from '../schema/tree.ts';

export const YAML_NULL = /^(~|null|Null|NULL|)$/;

/** YAML allows 1024 characters from the start of a key to its colon. */
const LONGEST_KEY = 1000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the subject
const UNUSUAL = /[\0-\t\v-\x1f\x7f-\x9f\u2028\u2029\ufeff]|\n(?:---|\.\.\.)|^(?:---(?!\n)|\.\.\.)/;
const DOCUMENT_START = /---\n/y;
const LINE_END = /(?: +#.*| *)(?:\n|$)/y;
const EMPTY_LINE = / *(?:#.*)?\n| *#.*$/y;
const SPACES = / */y;
const DASH = /- +/y;
const COLON = /:(?= |\n|$)/y;
const COMMA = / *, */y;
const PLAIN = /(?:[^-?:,[\]{}#&*!|>'"%@` \n]|-(?=[^ \n]))(?:[^ \n:]+|:(?=[^ \n])| +(?=[^ \n#:]))*/y;
const PLAIN_IN_BRACKETS =
  /(?:[^-?:,[\]{}#&*!|>'"%@` \n]|-(?=[^ \n,:[\]{}]))(?:[^ \n:,[\]{}]+|:(?=[^ \n,[\]{}])| +(?=[^ \n#:,[\]{}]))*/y;
const SINGLE_QUOTED = /'[^'\n]*(?:''[^'\n]*)*'/y;
/** With only the escapes that JSON has too. */
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})[^"\\\n]*)*"/y;
const VARIABLE = /\{\w[\w.]*\}/y;
const LITERAL_HEADER = /\|-?\n(?= +[^ \n])/y;
const REST_OF_LINE = /.*\n/y;

class NotSimple extends Error {}

function giveUp(): never {
  throw new NotSimple();
}

class Reader {
  readonly #text: string;
  #at = 0;
  #lineStart = 0;
  #place: Place;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#place = { file, line: 1 };
  }

  document(): Tree {
    if (this.#skip(DOCUMENT_START)) this.#countLine();
    this.#skipEmptyLines();
    const tree = this.#collection(this.#place, 0) ?? giveUp();
    return this.#column() < 0 ? tree : giveUp();
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const isThere = pattern.test(this.#text);
    if (isThere) this.#at = pattern.lastIndex;
    return isThere;
  }

  #take(pattern: RegExp): string | undefined {
    const start = this.#at;
    return this.#skip(pattern) ? this.#text.slice(start, this.#at) : undefined;
  }

  #countLine(): void {
    this.#lineStart = this.#at;
    this.#place = { file: this.#place.file, line: this.#place.line + 1 };
  }

  #skipEmptyLines(): void {
    while (this.#skip(EMPTY_LINE)) this.#countLine();
    this.#skip(SPACES);
  }

  /** Goes on to the next line's first word, unless this line holds more. */
  #endLine(): boolean {
    if (!this.#skip(LINE_END)) return false;
    this.#countLine();
    this.#skipEmptyLines();
    return true;
  }

  /** Negative at the end. */
  #column(): number {
    return this.#at < this.#text.length ? this.#at - this.#lineStart : -1;
  }

  #collection(place: Place, depth: number): Tree | undefined {
    if (depth >= LIMITS.caseFileNesting) giveUp();
    return this.#list(place, depth) ?? this.#map(place, depth);
  }

  #list(place: Place, depth: number): Tree | undefined {
    const column = this.#column();
    const items: Tree[] = [];
    while (this.#column() === column && this.#skip(DASH))
      items.push(this.#collection(this.#place, depth + 1) ?? this.#lineValue(column, depth + 1));
    // A copy has no spare room.
    return items.length > 0 ? { kind: 'list', items: items.slice(), place } : undefined;
  }

  #map(place: Place, depth: number): Tree | undefined {
    const column = this.#column();
    let key = this.#key(PLAIN);
    if (key === undefined) return undefined;
    const entries = new Map<string, Tree>();
    for (;;) {
      if (entries.has(key)) giveUp();
      entries.set(key, this.#valueOfKey(column, depth + 1));
      if (this.#column() < column) return { kind: 'map', entries, place };
      key = (this.#column() === column ? this.#key(PLAIN) : undefined) ?? giveUp();
    }
  }

  /** Takes nothing if no key is there. */
  #key(plain: RegExp): string | undefined {
    const start = this.#at;
    const key = this.#take(plain) ?? this.#quoted();
    if (key !== undefined && this.#skip(COLON)) return key === '<<' || this.#at - start > LONGEST_KEY ? giveUp() : key;
    this.#at = start;
    return undefined;
  }

  #valueOfKey(column: number, depth: number): Tree {
    const place = this.#place;
    if (!this.#endLine()) return this.#lineValue(column, depth);
    // A list may stand in the column of its key.
    const mayFollow = this.#column() > column || (this.#column() === column && this.#text.startsWith('- ', this.#at));
    return (mayFollow ? this.#collection(place, depth) : undefined) ?? giveUp();
  }

  /** `column` is that of its key or dash. */
  #lineValue(column: number, depth: number): Tree {
    this.#skip(SPACES);
    if (this.#text[this.#at] === '|') return this.#literal(column);
    const tree = this.#value(PLAIN, depth);
    return this.#endLine() ? tree : giveUp();
  }

  #literal(column: number): Tree {
    const [offset, place] = [this.#at, this.#place];
    const header = this.#take(LITERAL_HEADER) ?? giveUp();
    this.#countLine();
    const margin = this.#take(SPACES) ?? '';
    if (margin.length <= column) giveUp();
    this.#at = this.#lineStart;
    const lines: string[] = [];
    while (this.#text.startsWith(margin, this.#at) || this.#text[this.#at] === '\n') {
      const line = this.#take(REST_OF_LINE) ?? giveUp();
      if (/^ +\n/.test(line)) giveUp();
      lines.push(line.slice(margin.length, -1));
      this.#countLine();
    }
    while (lines.at(-1) === '') lines.pop();
    this.#skip(SPACES);
    // After a short line of spaces the block may go on.
    if (this.#text[this.#at] === '\n') giveUp();
    this.#at = this.#lineStart;
    this.#skipEmptyLines();
    const text = lines.join('\n') + (header === '|\n' ? '\n' : '');
    return { kind: 'scalar', text, isNull: false, isQuoted: true, offset, place };
  }

  /** One that ends on its line. */
  #value(plain: RegExp, depth: number): Tree {
    const [offset, place] = [this.#at, this.#place];
    const bare = this.#take(plain);
    const text = bare ?? this.#quoted();
    if (text !== undefined) {
      const isQuoted = bare === undefined;
      return { kind: 'scalar', text, isNull: !isQuoted && YAML_NULL.test(text), isQuoted, offset, place };
    }
    if (depth >= LIMITS.caseFileNesting) giveUp();
    const variable = this.#take(VARIABLE);
    if (variable !== undefined) return { kind: 'scalar', text: variable, isNull: false, offset, place };
    const opener = this.#text[this.#at++];
    if (opener === '[') {
      const items: Tree[] = [];
      this.#readUpTo(']', () => items.push(this.#value(PLAIN_IN_BRACKETS, depth + 1)));
      return { kind: 'list', items: items.slice(), place };
    }
    if (opener !== '{') giveUp();
    const entries = new Map<string, Tree>();
    this.#readUpTo('}', () => {
      const key = this.#key(PLAIN_IN_BRACKETS);
      if (key === undefined || entries.has(key)) giveUp();
      this.#skip(SPACES);
      entries.set(key, this.#value(PLAIN_IN_BRACKETS, depth + 1));
    });
    return { kind: 'map', entries, place };
  }

  #readUpTo(closer: string, readItem: () => void): void {
    this.#skip(SPACES);
    if (this.#text[this.#at] !== closer) {
      do readItem();
      while (this.#skip(COMMA));
    }
    this.#skip(SPACES);
    if (this.#text[this.#at++] !== closer) giveUp();
  }

  #quoted(): string | undefined {
    const double = this.#take(DOUBLE_QUOTED);
    if (double !== undefined) return String(JSON.parse(double));
    return this.#take(SINGLE_QUOTED)?.slice(1, -1).replaceAll("''", "'");
  }
}

/**
 * Reads maps and lists whose values each take one line, or are a `|` block. Undefined for anything else, and for any
 * fault: the YAML parser takes those.
 */
export function parseSimpleYaml(source: string, file: string): Tree | undefined {
  const text = source.replace(/\r\n?/g, '\n');
  try {
    return UNUSUAL.test(text) ? undefined : new Reader(text, file).document();
  } catch (error) {
    // A pattern runs out of room on a line of many megabytes.
    if (error instanceof NotSimple || error instanceof RangeError) return undefined;
    throw error;
  }
}
