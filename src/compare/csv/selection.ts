// The cells of a row that are compared: those in the column range, less the ignored ones.
import { nearest } from '../../text/nearest.ts';
import type { CompareOptions } from '../types.ts';

/** Rows that may name a file's columns: its first, and the first of the line range. */
type Headers = readonly (readonly string[])[];

function columnsNamed(name: string, headers: Headers): number[] {
  return headers.flatMap((header) => header.flatMap((cell, column) => (cell.trim() === name.trim() ? [column] : [])));
}

const isNumber = (name: string) => /^[1-9]\d*$/.test(name);

export function nearestNames(name: string, headers: Headers): string {
  const near = nearest(name, headers.flat(), 3).map((cell) => JSON.stringify(cell));
  return near.length > 0 ? `The nearest names are ${near.join(', ')}` : 'Both files are empty';
}

/** The entries of `ignore` that are no column's name, and so must be numbers. */
export function ignoredNumbers(ignore: readonly string[], headers: Headers): number[] {
  return ignore
    .filter((name) => columnsNamed(name, headers).length === 0)
    .map((name) => {
      if (isNumber(name)) return Number(name);
      throw new Error(`\`ignore\` has "${name}", which is no column of either file. ${nearestNames(name, headers)}`);
    });
}

/** Columns count from 0 here. */
export class Selection {
  readonly headers: Headers;
  /** The one of `headers` with the most filled cells, trimmed. */
  readonly header: readonly string[];
  /** Whether that is the first row to be compared. */
  readonly startsWithHeader: boolean;
  readonly #first: number;
  readonly #end: number;
  readonly #ignored: ReadonlySet<number>;
  readonly #columns: number[] = [];
  /** For each width that a row may have, how many of its cells are selected. */
  readonly #counts = [0];

  constructor(options: CompareOptions, headers: Headers, numbers: readonly number[]) {
    const { start_column = 1, end_column = Infinity, ignore = [] } = options;
    const filled = (cells: readonly string[]) => cells.filter((cell) => cell !== '').length;
    this.headers = headers;
    const [fullest] = headers.toSorted((x, y) => filled(y) - filled(x));
    this.header = fullest?.map((cell) => cell.trim()) ?? [];
    this.startsWithHeader = fullest === headers.at(-1);
    this.#first = start_column - 1;
    this.#end = end_column;
    this.#ignored = new Set([...ignore.flatMap((name) => columnsNamed(name, headers)), ...numbers.map((n) => n - 1)]);
  }

  /** The columns of this name, or else the one of this number. */
  find(name: string): number[] {
    const named = columnsNamed(name, this.headers);
    return named.length === 0 && isNumber(name) ? [Number(name) - 1] : named;
  }

  countIn(width: number): number {
    for (let column = this.#counts.length - 1; column < width; column++) {
      if (column >= this.#first && column < this.#end && !this.#ignored.has(column)) this.#columns.push(column);
      this.#counts.push(this.#columns.length);
    }
    return this.#counts[width] ?? 0;
  }

  /** `nth` is below what `countIn` gave. */
  column(nth: number): number {
    return this.#columns[nth] ?? 0;
  }
}
