// Judges one pair of cells: by their scanned values where that is safe, else by their text.
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { clip } from '../../text/format.ts';
import { parseNumber } from '../decimal.ts';
import type { Recorder } from '../recorder.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import type { NumberSummary } from '../types.ts';
import { SCAN_ERROR } from './scan-number.ts';
import { readingsOf, slightDifference } from './spelling.ts';
import type { Table } from './table.ts';

/** Shows its worst values as the files spell them, which a scanned value does not tell. */
class ColumnTally extends NumberTally {
  lastPlace: { position: string; expected: string; actual: string } | undefined;

  override summary(): NumberSummary {
    const summary = super.summary();
    const { worst } = summary;
    return worst && worst.position === this.lastPlace?.position
      ? { ...summary, worst: { ...worst, ...this.lastPlace } }
      : summary;
  }
}

export class CellJudge {
  readonly #baseline: Table;
  readonly #actual: Table;
  readonly #rule: NumberRule;
  readonly #header: readonly string[];
  readonly #recorder: Recorder;
  readonly #tallies: (ColumnTally | undefined)[] = [];
  /** Why no cell can be taken for a number, if so. */
  readonly #doubt: string | undefined;
  /** If both cells are like 1,10 they may as well be lists, unless a file has `;` between cells and no points. */
  readonly #commasMayBeLists: boolean;
  readonly #trustsScan: boolean;
  #column = 0;
  #actualColumn = 0;
  #isScanned = false;
  #listed = 0;

  constructor(baseline: Table, actual: Table, rule: NumberRule, header: readonly string[], recorder: Recorder) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#rule = rule;
    this.#header = header.slice(0, LIMITS.csvColumnTallies).map((cell) => cell.trim());
    this.#recorder = recorder;
    const tables = [baseline, actual];
    const doubtful = tables.find(({ dialect }) => dialect.commasInNumbers);
    this.#doubt =
      doubtful &&
      `${doubtful.name} may be two columns, or one with decimal commas, so cells were compared as text. Set \`delimiter\` to "," or ";" to say which`;
    this.#commasMayBeLists = tables.every(({ dialect }) => dialect.delimiter !== ';' || dialect.hasPoints);
    const scansLists = this.#commasMayBeLists && tables.every(({ dialect }) => dialect.decimalMark === ',');
    this.#trustsScan = !doubtful && !scansLists && !rule.filter;
  }

  /** False if they differ. Columns count from 0. */
  judge(column: number, actualColumn: number): boolean {
    this.#column = column;
    this.#actualColumn = actualColumn;
    const baseline = this.#baseline.cells;
    const actual = this.#actual.cells;
    const b = baseline.values[column] ?? Number.NaN;
    const a = actual.values[actualColumn] ?? Number.NaN;
    if (!this.#trustsScan || Number.isNaN(b - a) || !this.#isRowUnderstood()) return this.#judgeTexts();

    const tally = this.#tally();
    const index = this.#baseline.length - 1;
    const error = Math.abs(a - b);
    const size = Math.max(Math.abs(a), Math.abs(b));
    const spare = Math.max(this.#rule.atol, this.#rule.rtol * size) - error;
    const blur = 4 * SCAN_ERROR * size;
    if (spare > blur || (spare < -blur && tally.examples.length >= LIMITS.listedDifferences)) {
      this.#isScanned = true;
      return tally.addMeasured(b, a, error, index);
    }
    return baseline.equals(column, actual, actualColumn) ? tally.addMeasured(b, b, 0, index) : this.#judgeTexts();
  }

  finish(): void {
    const tallies = this.#tallies.filter((tally) => tally !== undefined);
    for (const tally of tallies) this.#recorder.numbers(tally);
    if (this.#rule.filter && tallies.length > 0 && tallies.every((tally) => tally.summary().compared === 0)) {
      this.#recorder.warn('no number passes the data filter in both files, so none was compared');
    }
  }

  /** A row that a guessed delimiter does not split may be split by its comma instead. */
  #isRowUnderstood(): boolean {
    return this.#baseline.width > 1 || !this.#baseline.dialect.isGuessed || this.#baseline.dialect.delimiter === ',';
  }

  #judgeTexts(): boolean {
    const [baseline, actual] = [this.#baseline, this.#actual];
    const expected = baseline.cells.text(this.#column);
    const found = actual.cells.text(this.#actualColumn);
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
      this.#isScanned = false;
      const isClose = this.#tally().addTexts(bs[0], as[0], baseline.length - 1);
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
    return new NumberTally('', this.#rule, () => '').addTexts(baseline, actual, 0) === true;
  }

  #refuseAmbiguous(isInBaseline: boolean, expected: string, found: string): never {
    const [{ name, line }, column, text, other] = isInBaseline
      ? [this.#baseline, this.#column, expected, found]
      : [this.#actual, this.#actualColumn, found, expected];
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
    return `row ${this.#baseline.row}${hasColumn ? `, column ${this.#column + 1}` : ''}`;
  }

  #tally(): ColumnTally {
    const slot = Math.min(this.#column, LIMITS.csvColumnTallies);
    return this.#tallies[slot] ?? this.#createTally(slot);
  }

  #createTally(slot: number): ColumnTally {
    const isShared = slot === LIMITS.csvColumnTallies;
    const title = this.#header[slot] ?? '';
    const isNamed = title !== '' && parseNumber(title.replace(',', '.')) === undefined;
    const isUnique = this.#header.indexOf(title) === this.#header.lastIndexOf(title);
    const own = isNamed && isUnique ? `column "${clip(title, LIMITS.evidenceChars)}"` : `column ${slot + 1}`;
    const tally: ColumnTally = new ColumnTally(isShared ? `columns from ${slot + 1} on` : own, this.#rule, () => {
      const position = this.#position(isShared);
      // Examples are always judged by their text, so a scanned value that is asked for its place is the worst so far.
      if (this.#isScanned) {
        const expected = this.#baseline.cells.text(this.#column).trim();
        tally.lastPlace = { position, expected, actual: this.#actual.cells.text(this.#actualColumn).trim() };
      }
      return position;
    });
    this.#tallies[slot] = tally;
    return tally;
  }
}
