// Judges rows, however they were paired.
import { LIMITS } from '../../limits.ts';
import type { Recorder } from '../recorder.ts';
import type { Difference } from '../types.ts';
import type { ColumnPairs } from './columns.ts';
import type { CellJudge } from './judge.ts';
import { EMPTY_ROW, type Row } from './table.ts';

function show({ width, cells }: Row): string {
  const count = Math.min(width, LIMITS.differenceChars);
  return width === 0 ? EMPTY_ROW : Array.from({ length: count }, (_, cell) => cells.text(cell)).join(', ');
}

export class RowJudge {
  readonly #columns: ColumnPairs;
  readonly #cells: CellJudge;
  readonly #recorder: Recorder;
  #line = 0;
  #unpaired = 0;

  constructor(columns: ColumnPairs, cells: CellJudge, recorder: Recorder) {
    this.#columns = columns;
    this.#cells = cells;
    this.#recorder = recorder;
  }

  /** Whether some row had no partner. */
  get hasUnpaired(): boolean {
    return this.#unpaired > 0;
  }

  /** Holds for any two rows that would pass, and records nothing. */
  readonly areAlike = (b: Row, a: Row): boolean => {
    this.#cells.turnTo(b, a);
    return this.#columns.every(b, a, this.#isClose) && !this.#columns.areUneven(b, a);
  };

  /** Quicker, but it may hold for rows that fail. */
  seemAlike(b: Row, a: Row): boolean {
    return this.#cells.seemClose(b, a) || this.areAlike(b, a);
  }

  /** The first cell often tells a row's number or time. */
  readonly startAlike = (b: Row, a: Row): boolean => {
    let isClose = false;
    this.#cells.turnTo(b, a);
    this.#columns.every(b, a, (column, actualColumn) => {
      isClose = this.#isClose(column, actualColumn);
      return false;
    });
    return isClose;
  };

  compare(b: Row, a: Row): void {
    if (this.#columns.areUneven(b, a)) {
      const sizes = this.#columns.sizes(b, a);
      this.differ({ position: `row ${b.row}`, ...sizes, diff_type: 'column_count_mismatch' }, b.line);
    }
    this.#line = b.line;
    this.#cells.turnTo(b, a);
    this.#columns.every(b, a, this.#judge);
  }

  missing(b: Row): void {
    this.differ({ position: `row ${b.row}`, expected: this.#shown(b), actual: null, diff_type: 'missing' }, b.line);
  }

  /** `line` is the baseline's. */
  extra(a: Row, line: number): void {
    this.differ({ position: `row ${a.row}`, expected: null, actual: this.#shown(a), diff_type: 'extra' }, line);
  }

  differ(difference: Difference, line: number): void {
    this.#recorder.differ(difference);
    this.#recorder.baselineLine ??= Math.max(1, line);
  }

  #shown(row: Row): string {
    return this.#unpaired++ < LIMITS.listedDifferences ? show(row) : '';
  }

  readonly #isClose = (column: number, actualColumn: number): boolean => this.#cells.isClose(column, actualColumn);

  readonly #judge = (column: number, actualColumn: number): boolean => {
    if (!this.#cells.judge(column, actualColumn)) this.#recorder.baselineLine ??= this.#line;
    return true;
  };
}
