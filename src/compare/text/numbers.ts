// Finds the numbers in a line of text.
import { scanNumber } from '../../io/scan-number.ts';
import { BLANK, CONTROL, kindsAt, NUMBER_START, POINT, SEPARATOR, SPACE, WORD } from './characters.ts';
import { areSameBytes, TextLine } from './line.ts';
import { hasPoint, isPlainWhole, NumberReader } from './number-reader.ts';

const NO_LINE = TextLine.of({ number: 0, text: '', end: '' });
const FIRST_NUMBERS = 64;
/** What is kept of each number: its start, its end, its cell, and 1 if it is whole. */
const FACTS = 4;

function note(facts: Int32Array, index: number, start: number, end: number, cell: number, isWhole: boolean): void {
  const place = FACTS * index;
  facts[place] = start;
  facts[place + 1] = end;
  facts[place + 2] = cell;
  facts[place + 3] = isWhole ? 1 : 0;
}

/** The numbers of the line that it scanned last. The lists are used again, so only their first `count` items hold. */
export class LineNumbers {
  /** Of a line that is too long to hold, nothing is read. */
  line = NO_LINE;
  count = 0;
  /** Numbers, and the words between them. */
  cellCount = 0;
  values = new Float64Array(FIRST_NUMBERS);
  /** Whether any line so far had a control character, or was too long to scan. */
  mayHoldControls = false;
  #facts = new Int32Array(FACTS * FIRST_NUMBERS);
  /** Whether it has nothing but numbers and spaces. */
  #isBare = true;
  readonly #reader = new NumberReader();

  scan(line: TextLine): this {
    if (line === this.line) return this;
    if (line.digest) this.mayHoldControls = true;
    this.#scan(line.digest ? NO_LINE : line);
    return this;
  }

  #scan(line: TextLine): void {
    const { bytes, start, stop } = line;
    const reader = this.#reader;
    reader.startLine();
    let count = this.#scanRow(bytes, start, stop);
    let cells = count;
    let isInCell = false;
    let isBare = true;
    for (let at = count > 0 ? this.#end(count - 1) : start; at < stop; ) {
      if (bytes[at] === BLANK) {
        isInCell = false;
        at++;
        continue;
      }
      const kinds = kindsAt(bytes, at);
      if (kinds & NUMBER_START && reader.read(bytes, at, this.values, count)) {
        note(this.#facts, count, at, reader.end, cells++, reader.isWhole);
        at = reader.end;
        if (++count === this.values.length) this.#widen();
      } else {
        if (!isInCell && !(kinds & SEPARATOR)) cells++;
        if (!(kinds & SPACE)) isBare = false;
        if (kinds & CONTROL) this.mayHoldControls = true;
        at++;
        // No number starts within a word.
        if (kinds & WORD) while (at < stop && kindsAt(bytes, at) & WORD) at++;
      }
      isInCell = !(kinds & SEPARATOR);
    }
    this.line = line;
    this.count = count;
    this.cellCount = cells;
    this.#isBare = isBare;
  }

  /** Counts the plain numbers that start the line with blanks between them. No rule about neighbours applies to those. */
  #scanRow(bytes: Buffer, from: number, stop: number): number {
    const { values } = this;
    const facts = this.#facts;
    let count = 0;
    for (let start = from; count + 1 < values.length; count++) {
      while (start < stop && bytes[start] === BLANK) start++;
      if (start === stop) break;
      const end = scanNumber(bytes, start, POINT, values, count);
      if ((end < stop && bytes[end] !== BLANK) || Number.isNaN(values[count])) break;
      const isWhole = !hasPoint(bytes, start, end);
      if (isWhole && !isPlainWhole(bytes, start, end)) break;
      note(facts, count, start, end, count, isWhole);
      start = end;
    }
    return count;
  }

  /** The place of a number among the cells. */
  cell(index: number): number {
    return this.#facts[FACTS * index + 2] ?? 0;
  }

  isWhole(index: number): boolean {
    return this.#facts[FACTS * index + 3] === 1;
  }

  /** What a number adds to a scale: nothing if it is whole or not finite. */
  magnitude(index: number): number {
    const size = Math.abs(this.values[index] ?? 0);
    return size < Infinity && !this.isWhole(index) ? size : 0;
  }

  written(index: number): string {
    return this.line.bytes.toString('latin1', this.#start(index), this.#end(index));
  }

  isWrittenAs(other: LineNumbers, index: number): boolean {
    return this.#holds(this.#start(index), this.#end(index), other, other.#start(index), other.#end(index));
  }

  /** The text around the numbers, less their padding, with a line break in the place of each. */
  frame(): string {
    let frame = '';
    for (let gap = 0; gap <= this.count; gap++) {
      const start = this.#gapStart(gap);
      frame += (gap > 0 ? '\n' : '') + this.line.bytes.toString('utf8', start, this.#gapEnd(gap, start));
    }
    return frame;
  }

  /** The same as comparing frames, without making them. */
  hasFrameOf(other: LineNumbers): boolean {
    if (this.count !== other.count) return false;
    if (this.#isBare && other.#isBare && this.count > 0) return true;
    for (let gap = 0; gap <= this.count; gap++) {
      const start = this.#gapStart(gap);
      const otherStart = other.#gapStart(gap);
      if (!this.#holds(start, this.#gapEnd(gap, start), other, otherStart, other.#gapEnd(gap, otherStart)))
        return false;
    }
    return true;
  }

  #start(index: number): number {
    return this.#facts[FACTS * index] ?? 0;
  }

  #end(index: number): number {
    return this.#facts[FACTS * index + 1] ?? 0;
  }

  #gapStart(gap: number): number {
    if (gap === 0) return this.line.start;
    const { bytes, stop } = this.line;
    let start = this.#end(gap - 1);
    while (start < stop && kindsAt(bytes, start) & SPACE) start++;
    return start;
  }

  #gapEnd(gap: number, start: number): number {
    if (gap === this.count) return this.line.stop;
    const { bytes } = this.line;
    let end = this.#start(gap);
    while (end > start && kindsAt(bytes, end - 1) & SPACE) end--;
    return end;
  }

  #holds(start: number, end: number, other: LineNumbers, otherStart: number, otherEnd: number): boolean {
    return areSameBytes(this.line.bytes, start, end, other.line.bytes, otherStart, otherEnd);
  }

  #widen(): void {
    const [values, facts] = [this.values, this.#facts];
    this.values = new Float64Array(2 * values.length);
    this.values.set(values);
    this.#facts = new Int32Array(2 * facts.length);
    this.#facts.set(facts);
  }
}
