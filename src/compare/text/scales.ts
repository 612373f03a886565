// The largest magnitudes in a block of text.
import { LIMITS } from '../../limits.ts';
import type { LineNumbers } from './numbers.ts';
import type { Header } from './tables.ts';

/** A commit such as `3251e78` reads as a number so large that its block would check nothing. */
const LIKE_HASH = /^[+-]?\d+e\d/i;

/** Lines share their columns if they have the same header, or none and as many cells. */
const tableOf = (header: Header | undefined, { cellCount }: LineNumbers) => header?.key ?? cellCount;

export class Scales {
  block = 0;
  readonly #columns = new Map<string | number, number[]>();

  add(line: LineNumbers, header: Header | undefined): void {
    if (line.count === 0) return;
    let columns = this.#columns.get(tableOf(header, line));
    if (!columns) {
      columns = new Array<number>(line.cellCount).fill(0);
      if (this.#columns.size < LIMITS.textColumns) this.#columns.set(tableOf(header, line), columns);
    }
    for (let index = 0; index < line.count; index++) {
      const size = line.magnitude(index);
      const cell = line.cell(index);
      if (size <= (columns[cell] ?? 0) || LIKE_HASH.test(line.written(index))) continue;
      columns[cell] = size;
      if (size > this.block) this.block = size;
    }
  }

  /** For each cell of the line. */
  columnsOf(line: LineNumbers, header: Header | undefined): readonly number[] | undefined {
    return this.#columns.get(tableOf(header, line));
  }
}
