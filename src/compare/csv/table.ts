// One file's rows, less what spreadsheets add: the `sep=` line, and empty rows at the end.
import { sourceOf, type TextSource } from '../../io/text-source.ts';
import type { Cells } from './cells.ts';
import type { Dialect } from './dialect.ts';
import { RowReader } from './reader.ts';

export function withoutFirstLine(source: TextSource): TextSource {
  return sourceOf(function* (reused) {
    let isFirst = true;
    for (const piece of source.bytes(reused)) {
      const rest = isFirst ? piece.toString().replace(/^[^\r\n]*(?:\r\n?|\n)?/, '') : piece;
      isFirst = false;
      if (rest.length > 0) yield rest;
    }
  });
}

export const EMPTY_ROW = 'an empty row';

export interface Row {
  /** Not to be read if the row is empty. */
  readonly cells: Cells;
  /** Its cells; none if all are empty. */
  readonly width: number;
  /** It has no delimiter, and nothing but spaces. */
  readonly isBlankLine: boolean;
  /** As a spreadsheet numbers it. */
  readonly row: number;
  readonly line: number;
  /** Rows up to and including this one. */
  readonly length: number;
}

/** Reads a row at a time. As a `Row` it is the one read last, so that reading makes no objects. */
export class Table implements Row {
  readonly name: string;
  readonly dialect: Dialect;
  readonly cells: RowReader;
  width = 0;
  isBlankLine = false;
  row: number;
  line: number;
  length = 0;
  /** Of the widest row so far. */
  widest = 0;
  /** Rows that were read in search of one that is not empty, and are still to be given out. */
  #ahead = 0;

  constructor(name: string, source: TextSource, dialect: Dialect, firstLine: number, progress: () => void) {
    const skipsLine = dialect.hasSepLine && firstLine === 1;
    const line = skipsLine ? 2 : firstLine;
    this.name = name;
    this.dialect = dialect;
    this.cells = new RowReader(skipsLine ? withoutFirstLine(source) : source, dialect, name, line, progress);
    this.line = line - 1;
    this.row = this.line - (dialect.hasSepLine ? 1 : 0);
  }

  /** False at the end. */
  next(): boolean {
    if (this.#ahead === 0 && !this.#readToContent()) return false;
    this.#ahead--;
    this.width = this.#ahead === 0 ? this.cells.count : 0;
    this.line = this.cells.line - this.#ahead;
    if (this.width > this.widest) this.widest = this.width;
    this.row++;
    this.length++;
    return true;
  }

  /** A copy of the current row, which outlasts `next`. */
  hold(): Row {
    const { cells, width, isBlankLine, row, line, length } = this;
    return { cells: cells.copy(width), width, isBlankLine, row, line, length };
  }

  #readToContent(): boolean {
    const { cells } = this;
    this.isBlankLine = true;
    for (let read = 1; cells.next(); read++) {
      if (cells.count === 1 && Number.isNaN(cells.values[0]) && /^[ \t]*$/.test(cells.text(0))) continue;
      for (let cell = 0; cell < cells.count; cell++) {
        if (cells.isEmpty(cell)) continue;
        this.#ahead = read;
        return true;
      }
      if (cells.count > 0) this.isBlankLine = false;
    }
    return false;
  }
}
