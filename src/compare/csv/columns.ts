// Which cell of the baseline's row is set against which of the actual file's.
import { plural } from '../../text/format.ts';
import { parseNumber } from '../decimal.ts';
import type { Recorder } from '../recorder.ts';
import type { Selection } from './selection.ts';
import { EMPTY_ROW, type Row } from './table.ts';

/** A column of the header. It counts from 0. */
interface Named {
  readonly name: string;
  readonly column: number;
}

export const isName = (cell: string): boolean => cell !== '' && parseNumber(cell.replace(',', '.')) === undefined;

const isFilled = ({ width, cells }: Row, column: number) => column < width && !cells.isEmpty(column);

/** The selected columns, up to the last that has a name. */
function namesIn(selection: Selection): Named[] {
  const { header } = selection;
  const count = selection.countIn(header.findLastIndex((cell) => cell !== '') + 1);
  return Array.from({ length: count }, (_, nth) => selection.column(nth)).map((column) => ({
    name: header[column] ?? '',
    column,
  }));
}

/** Columns that share a name are paired in order. */
function pairNames(baseline: Selection, actual: Selection) {
  const waiting = new Map<string, Named[]>();
  for (const named of namesIn(actual).reverse()) {
    if (!waiting.get(named.name)?.push(named)) waiting.set(named.name, [named]);
  }
  const pairs: (readonly [Named, Named])[] = [];
  const missing: Named[] = [];
  for (const named of namesIn(baseline)) {
    const other = waiting.get(named.name)?.pop();
    if (other) pairs.push([named, other]);
    else missing.push(named);
  }
  return { pairs, missing, extra: [...waiting.values()].flat().sort((x, y) => x.column - y.column) };
}

/** By position, until `matchByName` is called. Cells past the header's last name are always paired by position. */
export class ColumnPairs {
  readonly #baseline: Selection;
  readonly #actual: Selection;
  #named: (readonly [baseline: number, actual: number])[] = [];
  #namesInBaseline = 0;
  #namesInActual = 0;

  constructor(baseline: Selection, actual: Selection) {
    this.#baseline = baseline;
    this.#actual = actual;
  }

  /** Whether two headers differ only in that columns were moved, or were added to one of them. */
  get areRearranged(): boolean {
    const [b = [], a = []] = [this.#baseline, this.#actual].map((side) => namesIn(side).map(({ name }) => name));
    if (Math.min(b.length, a.length) < 2 || !b.every(isName) || !a.every(isName)) return false;
    const isSame = b.length === a.length && b.every((name, nth) => name === a[nth]);
    return !isSame && pairNames(this.#baseline, this.#actual).pairs.length === Math.min(b.length, a.length);
  }

  /** Records the columns that only one file has, and another order unless that is allowed. */
  matchByName(allowsAnyOrder: boolean, recorder: Recorder): void {
    const { pairs, missing, extra } = pairNames(this.#baseline, this.#actual);
    this.#named = pairs.map(([b, a]) => [b.column, a.column]);
    this.#namesInBaseline = pairs.length + missing.length;
    this.#namesInActual = pairs.length + extra.length;
    const place = ({ column }: Named) => `column ${column + 1}`;
    for (const named of missing)
      recorder.differ({ position: place(named), expected: named.name, actual: null, diff_type: 'missing' });
    for (const named of extra)
      recorder.differ({ position: place(named), expected: null, actual: named.name, diff_type: 'extra' });
    if (allowsAnyOrder) return;
    const inActualOrder = pairs.toSorted(([, x], [, y]) => x.column - y.column);
    const moved = (list: typeof pairs) =>
      list.flatMap(([{ name }], nth) => (pairs[nth] === inActualOrder[nth] ? [] : name)).join(', ');
    if (moved(pairs) === '') return;
    const orders = { expected: moved(pairs), actual: moved(inActualOrder) };
    recorder.differ({ position: 'order of columns', ...orders, diff_type: 'column_order' });
    recorder.advise('the columns come in another order. To allow that, set `unordered_columns: true`');
  }

  /** Calls `visit` for the cells that both rows have, until it gives false. */
  every(b: Row, a: Row, visit: (column: number, actualColumn: number) => boolean): boolean {
    for (const [column, actualColumn] of this.#named) {
      if (column < b.width && actualColumn < a.width && !visit(column, actualColumn)) return false;
    }
    const [baseline, actual] = [this.#baseline, this.#actual];
    const [first, actualFirst] = [this.#namesInBaseline, this.#namesInActual];
    const shared = Math.min(baseline.countIn(b.width) - first, actual.countIn(a.width) - actualFirst);
    for (let nth = 0; nth < shared; nth++) {
      if (!visit(baseline.column(first + nth), actual.column(actualFirst + nth))) return false;
    }
    return true;
  }

  /** Whether one row has something in a cell that the other lacks. */
  areUneven(b: Row, a: Row): boolean {
    for (const [column, actualColumn] of this.#named) {
      if ((column >= b.width || actualColumn >= a.width) && (isFilled(b, column) || isFilled(a, actualColumn)))
        return true;
    }
    const inBaseline = Math.max(0, this.#baseline.countIn(b.width) - this.#namesInBaseline);
    const inActual = Math.max(0, this.#actual.countIn(a.width) - this.#namesInActual);
    for (let nth = inActual; nth < inBaseline; nth++)
      if (isFilled(b, this.#baseline.column(this.#namesInBaseline + nth))) return true;
    for (let nth = inBaseline; nth < inActual; nth++)
      if (isFilled(a, this.#actual.column(this.#namesInActual + nth))) return true;
    return false;
  }

  sizes(b: Row, a: Row): { expected: string; actual: string } {
    const size = ({ width }: Row, selection: Selection) =>
      width === 0 ? EMPTY_ROW : plural(selection.countIn(width), 'column');
    return { expected: size(b, this.#baseline), actual: size(a, this.#actual) };
  }
}
