// A first pass over the baseline, for `relative_to`.
import { parseNumber } from '../decimal.ts';
import type { DataFilter } from '../filter.ts';
import type { RelativeTo } from '../types.ts';
import type { Selection } from './selection.ts';
import { readingsOf } from './spelling.ts';
import type { Table } from './table.ts';

/** A short commit hash such as `3251e78` reads as a number so large that no error would count against it. */
const LIKE_HASH = /^\s*(?=\w{7})\d+e\d+\s*$/;

function numberIn({ cells, dialect }: Table, column: number): number | undefined {
  const scanned = cells.values[column] ?? Number.NaN;
  if (!Number.isNaN(scanned)) return scanned;
  const [reading, other] = readingsOf(cells.text(column), dialect.decimalMark);
  return other === undefined ? parseNumber(reading) : undefined;
}

/** The largest finite magnitudes among the cells that are compared. */
export class Scales {
  readonly #largest: number[] = [];
  /** Columns of whole numbers alone are mostly labels, which must not widen the tolerance of the rest. */
  readonly #hasFractions: boolean[] = [];
  readonly #ofTable: number;
  readonly #hasLabels: boolean;

  /** Reads the table to its end. */
  constructor(table: Table, selection: Selection, filter: DataFilter | undefined) {
    while (table.next()) {
      const count = selection.countIn(table.width);
      if (table.length === 1 && this.#isHeader(table, selection, count)) continue;
      for (let nth = 0; nth < count; nth++) {
        const column = selection.column(nth);
        const value = numberIn(table, column);
        if (value === undefined || !Number.isFinite(value) || filter?.(value) === false) continue;
        const largest = this.#largest[column] ?? 0;
        if (Math.abs(value) > largest && LIKE_HASH.test(table.cells.text(column))) continue;
        this.#largest[column] = Math.max(largest, Math.abs(value));
        this.#hasFractions[column] ||= !table.cells.isWhole(column);
      }
    }
    this.#hasLabels = this.#hasFractions.includes(true);
    this.#ofTable = this.#largest.reduce(
      (most, size, column) => (this.#isLabel(column) ? most : Math.max(most, size)),
      0,
    );
  }

  /** Undefined where each value is its own scale. */
  of(column: number, relativeTo: RelativeTo | undefined, isWholePair: boolean): number | undefined {
    if (relativeTo === 'column') return this.#largest[column] ?? 0;
    return relativeTo !== 'block' || (isWholePair && this.#isLabel(column)) ? undefined : this.#ofTable;
  }

  #isLabel(column: number): boolean {
    return this.#hasLabels && !this.#hasFractions[column];
  }

  /** A header may name some columns by numbers, such as years. */
  #isHeader(table: Table, selection: Selection, count: number): boolean {
    const columns = Array.from({ length: count }, (_, nth) => selection.column(nth));
    return columns.some((column) => !table.cells.isEmpty(column) && numberIn(table, column) === undefined);
  }
}
