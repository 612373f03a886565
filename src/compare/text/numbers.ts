// Finds the numbers in a line of text.
import { kindsAt, NUMBER_START, SEPARATOR, SPACE } from './characters.ts';
import { NumberReader } from './number-reader.ts';

/** The numbers of the line that it scanned last. The lists are used again, so only their first `count` items hold. */
export class LineNumbers {
  text = '';
  count = 0;
  /** Numbers, and the words between them. */
  cellCount = 0;
  readonly values: number[] = [];
  readonly isWhole: boolean[] = [];
  /** The place of each number among the cells. */
  readonly cells: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #reader = new NumberReader();

  scan(text: string): this {
    if (text === this.text) return this;
    const reader = this.#reader;
    reader.startLine();
    let count = 0;
    let cells = 0;
    let isInCell = false;
    for (let at = 0; at < text.length; ) {
      const kinds = kindsAt(text, at);
      if (kinds & NUMBER_START && reader.read(text, at)) {
        this.values[count] = reader.value;
        this.isWhole[count] = reader.isWhole;
        this.cells[count] = cells++;
        this.#starts[count] = at;
        this.#ends[count++] = at = reader.end;
      } else {
        if (!isInCell && !(kinds & SEPARATOR)) cells++;
        at++;
      }
      isInCell = !(kinds & SEPARATOR);
    }
    this.text = text;
    this.count = count;
    this.cellCount = cells;
    return this;
  }

  /** What a number adds to a scale: nothing if it is whole or not finite. */
  magnitude(index: number): number {
    const size = Math.abs(this.values[index] ?? 0);
    return size < Infinity && !this.isWhole[index] ? size : 0;
  }

  written(index: number): string {
    return this.text.slice(this.#starts[index], this.#ends[index]);
  }

  isWrittenAs(other: LineNumbers, index: number): boolean {
    const start = this.#starts[index] ?? 0;
    return this.#holds(start, this.#ends[index] ?? 0, other, other.#starts[index] ?? 0, other.#ends[index] ?? 0);
  }

  /** The text around the numbers, less their padding, with a line break in the place of each. */
  frame(): string {
    let frame = '';
    for (let gap = 0; gap <= this.count; gap++) {
      const start = this.#gapStart(gap);
      frame += (gap > 0 ? '\n' : '') + this.text.slice(start, this.#gapEnd(gap, start));
    }
    return frame;
  }

  /** The same as comparing frames, without making them. */
  hasFrameOf(other: LineNumbers): boolean {
    if (this.count !== other.count) return false;
    for (let gap = 0; gap <= this.count; gap++) {
      const start = this.#gapStart(gap);
      const otherStart = other.#gapStart(gap);
      if (!this.#holds(start, this.#gapEnd(gap, start), other, otherStart, other.#gapEnd(gap, otherStart)))
        return false;
    }
    return true;
  }

  #gapStart(gap: number): number {
    if (gap === 0) return 0;
    let start = this.#ends[gap - 1] ?? 0;
    while (kindsAt(this.text, start) & SPACE) start++;
    return start;
  }

  #gapEnd(gap: number, start: number): number {
    if (gap === this.count) return this.text.length;
    let end = this.#starts[gap] ?? 0;
    while (end > start && kindsAt(this.text, end - 1) & SPACE) end--;
    return end;
  }

  #holds(start: number, end: number, other: LineNumbers, otherStart: number, otherEnd: number): boolean {
    if (end - start !== otherEnd - otherStart) return false;
    for (let step = 0; step < end - start; step++) {
      if (this.text.charCodeAt(start + step) !== other.text.charCodeAt(otherStart + step)) return false;
    }
    return true;
  }
}
