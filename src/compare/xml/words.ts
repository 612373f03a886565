// Splits a text into words, which may be numbers.
import { scanNumber } from '../../io/scan-number.ts';
import { parseNumber } from '../decimal.ts';
import { isSpace, LF, POINT } from './bytes.ts';
import { Span } from './span.ts';

const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const scanned = new Float64Array(1);

const isSeparator = (byte: number | undefined) => byte === COMMA || byte === SEMICOLON;

/** Goes through a text. A comma or a semicolon is a word of its own. */
class Words {
  /** Moves along. It is empty once the text has ended. */
  readonly word: Span;
  /** How many line breaks come before the word. */
  line = 0;
  readonly #end: number;

  constructor({ bytes, start, end }: Span) {
    this.word = new Span(bytes, start, start, Number.NaN);
    this.#end = end;
  }

  next(): boolean {
    const { word } = this;
    const { bytes } = word;
    const last = this.#end;
    let start = word.end;
    for (; start < last && isSpace(bytes[start]); start++) if (bytes[start] === LF) this.line++;
    // What follows a text is never part of a number.
    const numberEnd = scanNumber(bytes, start, POINT, scanned, 0);
    let end = numberEnd;
    while (end < last && !isSpace(bytes[end]) && !isSeparator(bytes[end])) end++;
    word.number = end === numberEnd ? (scanned[0] ?? Number.NaN) : Number.NaN;
    word.start = start;
    word.end = end === start && end < last ? end + 1 : end;
    return start < last;
  }
}

const isNumber = (word: Span) => !Number.isNaN(word.number) || parseNumber(word.toString()) !== undefined;

/** The words of two texts side by side, but for the separators that they share. */
export class WordPairs {
  readonly baseline: Span;
  readonly actual: Span;
  /** The place of the baseline's word on its line, from 0. */
  column = -1;
  readonly #left: Words;
  readonly #right: Words;

  constructor(baseline: Span, actual = baseline) {
    this.#left = new Words(baseline);
    this.#right = actual === baseline ? this.#left : new Words(actual);
    this.baseline = this.#left.word;
    this.actual = this.#right.word;
  }

  /** How many line breaks come before the baseline's word. */
  get line(): number {
    return this.#left.line;
  }

  get areNumbers(): boolean {
    return isNumber(this.baseline) && isNumber(this.actual);
  }

  next(): boolean {
    const { baseline, actual, line } = this;
    do {
      const hasLeft = this.#left.next();
      const hasRight = this.#right !== this.#left && this.#right.next();
      if (!hasLeft && !hasRight) return false;
    } while (isSeparator(baseline.bytes[baseline.start]) && baseline.isWrittenLike(actual));
    this.column = this.line === line ? this.column + 1 : 0;
    return true;
  }
}
