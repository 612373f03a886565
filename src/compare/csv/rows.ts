// Walks two tables side by side.
import { plural } from '../../text/format.ts';
import type { Recorder } from '../recorder.ts';
import type { Difference } from '../types.ts';
import type { CellJudge } from './cells.ts';
import type { Selection } from './selection.ts';
import type { Table } from './table.ts';

export interface View {
  readonly table: Table;
  readonly selection: Selection;
}

const EMPTY_ROW = 'an empty row';

/** Selected cells in the current row, up to the last that is not empty. */
function filledCount({ table, selection }: View): number {
  let count = selection.countIn(table.width);
  while (count > 0 && table.cells.isEmpty(selection.column(count - 1))) count--;
  return count;
}

/** A blank line among rows of several cells stands for no row: stepping over it keeps the rest in line. */
function isStrayLine(table: Table, other: Table): boolean {
  return table.width === 0 && table.isBlankLine && other.width > 1;
}

export function readToEnd({ table, selection }: View): void {
  do selection.countIn(table.width);
  while (table.next());
}

export function compareRows(baseline: View, actual: View, cells: CellJudge, recorder: Recorder): void {
  const [b, a] = [baseline.table, actual.table];
  const differ = (difference: Difference, line = b.line) => {
    recorder.differ(difference);
    recorder.baselineLine ??= line;
  };
  const describe = (count: number, { width }: Table) => (width === 0 ? EMPTY_ROW : plural(count, 'column'));

  const compareRow = () => {
    const inBaseline = baseline.selection.countIn(b.width);
    const inActual = actual.selection.countIn(a.width);
    const shared = Math.min(inBaseline, inActual);
    if (inBaseline !== inActual && Math.max(filledCount(baseline), filledCount(actual)) > shared) {
      const sizes = { expected: describe(inBaseline, b), actual: describe(inActual, a) };
      differ({ position: `row ${b.row}`, ...sizes, diff_type: 'column_count_mismatch' });
    }
    for (let nth = 0; nth < shared; nth++) {
      if (!cells.judge(baseline.selection.column(nth), actual.selection.column(nth))) recorder.baselineLine ??= b.line;
    }
  };

  let [hasBaseline, hasActual] = [b.next(), a.next()];
  while (hasBaseline && hasActual) {
    const isMissing = isStrayLine(b, a);
    const isExtra = isStrayLine(a, b);
    if (isMissing) differ({ position: `row ${b.row}`, expected: EMPTY_ROW, actual: null, diff_type: 'missing' });
    else if (isExtra) differ({ position: `row ${a.row}`, expected: null, actual: EMPTY_ROW, diff_type: 'extra' });
    else compareRow();
    if (!isExtra) hasBaseline = b.next();
    if (!isMissing) hasActual = a.next();
  }
  if (!hasBaseline && !hasActual) return;
  const line = Math.max(1, b.line);
  readToEnd(hasBaseline ? baseline : actual);
  const sizes = { expected: plural(b.length, 'row'), actual: plural(a.length, 'row') };
  differ({ position: 'row count', ...sizes, diff_type: 'row_count_mismatch' }, line);
}
