// CSV and TSV: cell by cell, numbers within a tolerance, each file read the way it was saved.

import { openText } from '../../io/text-source.ts';
import { plural } from '../../text/format.ts';
import { rangedTexts, requireOrder } from '../range.ts';
import type { Recorder } from '../recorder.ts';
import { haveSameBytes } from '../same-bytes.ts';
import type { NumberRule } from '../tally.ts';
import { Tolerances } from '../tolerance.ts';
import type { CompareOptions, Comparer, Pair } from '../types.ts';
import { compareByKey } from './by-key.ts';
import { ColumnPairs } from './columns.ts';
import { type Dialect, detectDialect, firstRows, inLightOf } from './dialect.ts';
import { compareInOrder } from './in-order.ts';
import { CellJudge } from './judge.ts';
import { RowJudge } from './rows.ts';
import { Scales } from './scales.ts';
import { ignoredNumbers, nearestNames, Selection } from './selection.ts';
import { Table, withoutFirstLine } from './table.ts';

interface View {
  readonly table: Table;
  readonly selection: Selection;
}

const DEFAULTS: NumberRule = { rtol: 1e-5, atol: 1e-8, symmetric: true };

/** A selection that matches nothing must not pass. Only the last row shows how wide a file is. */
function requireColumns(
  views: readonly View[],
  numbers: readonly number[],
  { start_column = 1 }: CompareOptions,
): void {
  const widest = Math.max(...views.map(({ table }) => table.widest));
  const width = `the widest row has ${plural(widest, 'column')}`;
  const beyond = numbers.find((number) => number > widest);
  if (beyond) throw new Error(`\`ignore\` has column ${beyond}, but ${width}`);
  if (start_column > Math.max(1, widest)) throw new Error(`start_column is ${start_column}, but ${width}`);
  if (widest > 0 && views.every(({ table, selection }) => selection.countIn(table.widest) === 0)) {
    throw new Error('`ignore` leaves no column to compare');
  }
}

/** Says which name in `key_field` a file lacks. An empty file lacks none: it lacks rows. */
function unknownKey(views: readonly View[], keys: readonly string[]): string | undefined {
  for (const { table, selection } of views.filter(({ selection }) => selection.header.length > 0)) {
    const key = keys.find((name) => !selection.find(name).some((column) => column < selection.header.length));
    if (key === undefined) continue;
    return `\`key_field\` has "${key}", which is no column of ${table.name}. ${nearestNames(key, selection.headers)}. If the header is further down, set \`start_line\``;
  }
  return undefined;
}

/** The key columns to use. With none, rows are compared in order. */
function keysOf(views: readonly View[], { key_field = [] }: CompareOptions, isInFolder: boolean): readonly string[] {
  const problem = unknownKey(views, key_field);
  // In a folder the key may be meant for other files.
  if (problem && !isInFolder) throw new Error(problem);
  return problem ? [] : key_field;
}

function compareRows(baseline: View, actual: View, keys: readonly string[], judge: RowJudge, recorder: Recorder): void {
  const keyed = ({ table, selection }: View) => ({ table, keyColumns: keys.map((key) => selection.find(key)[0] ?? 0) });
  if (keys.length > 0) compareByKey(keyed(baseline), keyed(actual), judge, recorder);
  else compareInOrder(baseline.table, actual.table, judge);
}

/** Equal bytes are still read once: they may be damaged alike, lack the selected columns, or all lie within `atol`. */
function readEqual({ table, selection }: View, cells: CellJudge): void {
  while (table.next()) {
    const count = selection.countIn(table.width);
    for (let nth = 0; nth < count; nth++) cells.countEqual(selection.column(nth));
  }
}

/** Where files differ, names what in the way they were saved may be the cause. */
function explainDialects(baseline: Table, actual: Table, options: CompareOptions, recorder: Recorder): void {
  const [b, a] = [baseline.dialect, actual.dialect];
  if (b.isOneColumn !== a.isOneColumn && baseline.length > 0 && actual.length > 0) {
    const { name, dialect } = b.isOneColumn ? baseline : actual;
    recorder.warn(
      `${name} was read as one column, with ${JSON.stringify(dialect.delimiter)} as its delimiter. If it has another, or the other file has decimal commas, change \`delimiter\``,
    );
  }
  if (b.hasSepLine !== a.hasSepLine && (options.start_line ?? options.end_line) !== undefined) {
    recorder.warn(`the line range counts the sep= line, which only ${(b.hasSepLine ? baseline : actual).name} has`);
  }
}

export const compareCsv: Comparer = async (pair, options, recorder) => {
  const tolerances = new Tolerances(options, DEFAULTS, recorder);
  const { start_column, end_column, ignore = [], ...lineOptions } = options;
  requireOrder('column', start_column, end_column);
  const texts = await rangedTexts(pair, lineOptions, recorder);
  if (!texts) return;
  const { firstLine } = texts;

  const inspect = async (side: keyof Pair) => {
    const whole = await openText(pair[side], options);
    return {
      name: pair[side].name,
      whole,
      range: texts[side],
      dialect: detectDialect(pair[side], whole, texts[side], options),
    };
  };
  type File = Awaited<ReturnType<typeof inspect>>;
  const prepare = ({ name, whole, range, dialect: own }: File, other: Dialect) => {
    const dialect = inLightOf(own, other);
    const starts = [dialect.hasSepLine ? withoutFirstLine(whole) : whole, ...(firstLine > 1 ? [range] : [])];
    const headers = starts.map((source) => firstRows(source, dialect, 1)[0] ?? []);
    const open = () => new Table(name, range, dialect, firstLine, recorder.progress);
    return { headers, open, table: open() };
  };
  const [first, second] = [await inspect('baseline'), await inspect('actual')];
  const [b, a] = [prepare(first, second.dialect), prepare(second, first.dialect)];
  const numbers = ignoredNumbers(ignore, [...b.headers, ...a.headers]);
  const baseline = { table: b.table, selection: new Selection(options, b.headers, numbers) };
  const actual = { table: a.table, selection: new Selection(options, a.headers, numbers) };

  const keys = keysOf([baseline, actual], options, recorder.isInFolder);
  const columns = new ColumnPairs(baseline.selection, actual.selection);
  const firstPass = tolerances.needsScales ? b.open() : undefined;

  try {
    const { filter, exactIntegers } = tolerances.general;
    const scales = firstPass && new Scales(firstPass, baseline.selection, filter);
    const cells = new CellJudge(b.table, a.table, { tolerances, scales, selection: baseline.selection }, recorder);
    if (!filter && !exactIntegers && haveSameBytes(pair, recorder.progress)) readEqual(baseline, cells);
    else {
      // Headers that are compared and differ fail anyway, so going by their names only explains it better.
      const startsWithHeader = [baseline, actual].every(({ selection }) => selection.startsWithHeader);
      if (options.unordered_columns || (startsWithHeader && columns.areRearranged)) {
        columns.matchByName(options.unordered_columns === true, recorder);
        if (!recorder.isIdentical && startsWithHeader) recorder.baselineLine = b.table.line + 1;
      }
      compareRows(baseline, actual, keys, new RowJudge(columns, cells, recorder), recorder);
    }
    cells.finish();
  } finally {
    for (const table of [b.table, a.table, firstPass]) table?.cells.close();
  }
  requireColumns([baseline, actual], numbers, options);
  if (recorder.baselineLine !== undefined) explainDialects(b.table, a.table, options, recorder);
};
