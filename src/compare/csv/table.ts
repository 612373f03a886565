// One file's rows, less what spreadsheets add: the `sep=` line, and empty rows at the end.
import { sourceOf, type TextSource } from '../../io/text-source.ts';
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

export class Table {
  readonly name: string;
  readonly dialect: Dialect;
  /** Holds the current row, unless that is empty. */
  readonly cells: RowReader;
  /** Cells in the current row; none if all are empty. */
  width = 0;
  /** The current row has no delimiter, and nothing but spaces. */
  isBlankLine = false;
  /** As a spreadsheet numbers it. */
  row: number;
  line: number;
  /** Rows so far. */
  length = 0;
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
    this.row++;
    this.length++;
    return true;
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
