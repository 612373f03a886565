// Judges one pair of cells: by their scanned values where that is safe, else by their text.
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { isWhole, parseNumber } from '../decimal.ts';
import type { Recorder } from '../recorder.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import type { Scales } from './scales.ts';
import type { Selection } from './selection.ts';
import { readingsOf, slightDifference } from './spelling.ts';
import type { Row, Table } from './table.ts';
import { ColumnTallies } from './tallies.ts';

interface Judging {
  readonly tolerances: Tolerances;
  readonly scales?: Scales;
  /** The baseline's. */
  readonly selection: Selection;
}

/** Columns count from 0. */
export class CellJudge {
  readonly #baseline: Table;
  readonly #actual: Table;
  readonly #recorder: Recorder;
  readonly #tallies: ColumnTallies;
  readonly #scales: Scales | undefined;
  /** For verdicts that are not to count. */
  readonly #trials = new Map<NumberRule, NumberTally>();
  readonly #hasFilter: boolean;
  /** The rule for all cells. Undefined if `fields` or `exact_integers` gives some another. */
  readonly #onlyRule: NumberRule | undefined;
  /** Why no cell can be taken for a number, if so. */
  readonly #doubt: string | undefined;
  /** If both cells are like 1,10 they may as well be lists, unless a file has `;` between cells and no points. */
  readonly #commasMayBeLists: boolean;
  readonly #trustsScan: boolean;
  #row: Row;
  #actualRow: Row;
  #column = 0;
  #actualColumn = 0;
  #listed = 0;
  /** The cells as the files spell them. Few are ever shown, so the text is made on demand. */
  readonly #expected = { toString: () => this.#row.cells.text(this.#column).trim() };
  readonly #found = { toString: () => this.#actualRow.cells.text(this.#actualColumn).trim() };

  constructor(baseline: Table, actual: Table, { tolerances, scales, selection }: Judging, recorder: Recorder) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#row = baseline;
    this.#actualRow = actual;
    this.#recorder = recorder;
    this.#tallies = new ColumnTallies(tolerances, selection, (hasColumn) => this.#position(hasColumn));
    this.#scales = scales;
    this.#onlyRule = tolerances.names.length > 0 || tolerances.general.exactIntegers ? undefined : tolerances.general;
    this.#hasFilter = tolerances.general.filter !== undefined;
    const tables = [baseline, actual];
    const doubtful = tables.find(({ dialect }) => dialect.commasInNumbers);
    this.#doubt =
      doubtful &&
      `${doubtful.name} may be two columns, or one with decimal commas, so cells were compared as text. Set \`delimiter\` to "," or ";" to say which`;
    this.#commasMayBeLists = tables.every(({ dialect }) => dialect.delimiter !== ';' || dialect.hasPoints);
    const scansLists = this.#commasMayBeLists && tables.every(({ dialect }) => dialect.decimalMark === ',');
    this.#trustsScan = !doubtful && !scansLists && !this.#hasFilter;
  }

  turnTo(row: Row, actualRow: Row): void {
    this.#row = row;
    this.#actualRow = actualRow;
  }

  /** False if they differ. */
  judge(column: number, actualColumn: number): boolean {
    this.#column = column;
    this.#actualColumn = actualColumn;
    const baseline = this.#row.cells;
    const actual = this.#actualRow.cells;
    const b = baseline.values[column] ?? Number.NaN;
    const a = actual.values[actualColumn] ?? Number.NaN;
    if (!this.#trustsScan || Number.isNaN(b - a) || !this.#isRowUnderstood()) return this.#judgeTexts();

    const tally = this.#tallies.of(column);
    const index = this.#row.length - 1;
    if (this.#aim(tally, b).addUsual(b, a, index)) return true;
    const side = tally.sideOfBound(b, a);
    if (side < 0 || (side > 0 && tally.examples.length >= LIMITS.listedDifferences))
      return tally.addMeasured(b, a, Math.abs(a - b), index, this.#expected, this.#found);
    return baseline.equals(column, actual, actualColumn) ? tally.addMeasured(b, b, 0, index) : this.#judgeTexts();
  }

  /** Holds for any two cells that `judge` would pass, and records nothing. */
  isClose(column: number, actualColumn: number): boolean {
    this.#column = column;
    this.#actualColumn = actualColumn;
    const baseline = this.#row.cells;
    const actual = this.#actualRow.cells;
    const b = baseline.values[column] ?? Number.NaN;
    const a = actual.values[actualColumn] ?? Number.NaN;
    const side = this.#hasFilter || Number.isNaN(b - a) ? 0 : this.#aim(this.#tallies.of(column), b).sideOfBound(b, a);
    if (side < 0 || baseline.equals(column, actual, actualColumn)) return true;
    if (side > 0) return false;
    const as = readingsOf(actual.text(actualColumn), this.#actual.dialect.decimalMark);
    const bs = readingsOf(baseline.text(column), this.#baseline.dialect.decimalMark);
    return bs.some((expected) => as.some((found) => this.#areClose(expected, found)));
  }

  /** A quick look at whole rows, which spares most of them `isClose`. It is no verdict. */
  seemClose({ cells, width }: Row, actualRow: Row): boolean {
    if (!this.#onlyRule || width !== actualRow.width) return false;
    const { rtol, atol } = this.#onlyRule;
    const [bs, as] = [cells.values, actualRow.cells.values];
    for (let column = 0; column < width; column++) {
      const b = bs[column] ?? Number.NaN;
      const error = Math.abs((as[column] ?? Number.NaN) - b);
      if (!(error <= atol || error <= rtol * Math.abs(b) || cells.equals(column, actualRow.cells, column)))
        return false;
    }
    return true;
  }

  /** For a cell that is known to be the same in both files. */
  countEqual(column: number): void {
    const size = Math.abs(this.#row.cells.values[column] ?? Number.NaN);
    const tally = this.#tallies.of(column);
    if (size < Infinity) tally.addEqual(1, size);
    else if (tally.needsMagnitudes) tally.addEqualText(this.#row.cells.text(column));
  }

  finish(): void {
    const tallies = this.#tallies.all;
    for (const tally of tallies) this.#recorder.numbers(tally);
    if (this.#hasFilter && tallies.length > 0 && tallies.every((tally) => tally.summary().compared === 0)) {
      this.#recorder.warn('no number passes the data filter in both files, so none was compared');
    }
  }

  /** Readies the tally for the scanned values at hand, of which `b` is the baseline's. */
  #aim(tally: NumberTally, b: number): NumberTally {
    tally.whole =
      Number.isInteger(b) && this.#row.cells.isWhole(this.#column) && this.#actualRow.cells.isWhole(this.#actualColumn);
    if (this.#scales) tally.scale = this.#scales.of(this.#column, tally.rule.relativeTo, tally.whole);
    return tally;
  }

  #addTexts(tally: NumberTally, expected: string, found: string, index: number): boolean | undefined {
    tally.scale = this.#scales?.of(this.#column, tally.rule.relativeTo, isWhole(expected) && isWhole(found));
    return tally.addTexts(expected, found, index);
  }

  /** A row that a guessed delimiter does not split may be split by its comma instead. */
  #isRowUnderstood(): boolean {
    return this.#row.width > 1 || !this.#baseline.dialect.isGuessed || this.#baseline.dialect.delimiter === ',';
  }

  #judgeTexts(): boolean {
    const [baseline, actual] = [this.#baseline, this.#actual];
    const expected = this.#row.cells.text(this.#column);
    const found = this.#actualRow.cells.text(this.#actualColumn);
    const bs = readingsOf(expected, baseline.dialect.decimalMark);
    const as = readingsOf(found, actual.dialect.decimalMark);
    const isSame = expected === found;
    if (bs.length > 1 || as.length > 1) {
      if (isSame && bs.join() === as.join()) return true;
      if (bs.some((b) => as.some((a) => this.#areClose(b, a)))) this.#refuseAmbiguous(bs.length > 1, expected, found);
      return isSame || this.#differ(expected, found);
    }
    const doubt = isSame ? undefined : (this.#doubt ?? this.#listDoubt(expected, found));
    if (doubt === undefined) {
      const isClose = this.#addTexts(this.#tallies.of(this.#column), bs[0], as[0], this.#row.length - 1);
      if (isClose === false) this.#hint(expected, found);
      if (isClose !== undefined) return isClose;
    } else if (parseNumber(bs[0]) !== undefined && parseNumber(as[0]) !== undefined) this.#recorder.warn(doubt);
    return isSame || this.#differ(expected, found);
  }

  #listDoubt(expected: string, found: string): string | undefined {
    if (this.#isRowUnderstood() && !this.#commasMayBeLists) return undefined;
    if (!expected.includes(',') || !found.includes(',')) return undefined;
    return 'cells such as 1,5 in both files may be lists, and were compared as text. If they are numbers, save the baseline with decimal points';
  }

  #areClose(baseline: string, actual: string): boolean {
    const { rule } = this.#tallies.of(this.#column);
    const trial = this.#trials.get(rule) ?? new NumberTally('', rule, () => '');
    this.#trials.set(rule, trial);
    return this.#addTexts(trial, baseline, actual, 0) === true;
  }

  #refuseAmbiguous(isInBaseline: boolean, expected: string, found: string): never {
    const [{ name }, { line }, column, text, other] = isInBaseline
      ? [this.#baseline, this.#row, this.#column, expected, found]
      : [this.#actual, this.#actualRow, this.#actualColumn, found, expected];
    const doubt = `"${text}" in column ${column + 1} may have a decimal mark or a mark between thousands`;
    const cure = 'Save the file with decimal points and no thousands separators';
    throw new InputError([{ file: name, line, message: `${doubt}, so it may or may not equal "${other}". ${cure}` }]);
  }

  #differ(expected: string, actual: string): false {
    if (this.#listed++ >= LIMITS.listedDifferences) this.#recorder.countMore(1);
    else this.#recorder.differ({ position: this.#position(true), expected, actual, diff_type: 'cell_mismatch' });
    this.#hint(expected, actual);
    return false;
  }

  #hint(expected: string, actual: string): void {
    const hint = this.#listed <= LIMITS.listedDifferences && slightDifference(expected, actual);
    if (hint) this.#recorder.warn(hint);
  }

  #position(hasColumn: boolean): string {
    return `row ${this.#row.row}${hasColumn ? `, column ${this.#column + 1}` : ''}`;
  }
}
