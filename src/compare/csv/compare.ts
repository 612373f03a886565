// CSV and TSV: cell by cell, numbers within a tolerance, each file read the way it was saved.

import { openText } from '../../io/text-source.ts';
import { plural } from '../../text/format.ts';
import { rangedTexts, requireOrder } from '../range.ts';
import type { Recorder } from '../recorder.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { type NumberRule, numberRule } from '../tally.ts';
import type { CompareOptions, Comparer, Pair } from '../types.ts';
import { CellJudge } from './cells.ts';
import { type Dialect, detectDialect, firstRows, inLightOf } from './dialect.ts';
import { compareRows, readToEnd, type View } from './rows.ts';
import { ignoredNumbers, Selection } from './selection.ts';
import { Table, withoutFirstLine } from './table.ts';

const DEFAULTS: NumberRule = { rtol: 1e-5, atol: 1e-8, symmetric: true };

/** A selection that matches nothing must not pass. Only the last row shows how wide a file is. */
function requireColumns(
  views: readonly View[],
  numbers: readonly number[],
  { start_column = 1 }: CompareOptions,
): void {
  const widest = Math.max(...views.map(({ selection }) => selection.widest));
  const width = `the widest row has ${plural(widest, 'column')}`;
  const beyond = numbers.find((number) => number > widest);
  if (beyond) throw new Error(`\`ignore\` has column ${beyond}, but ${width}`);
  if (start_column > Math.max(1, widest)) throw new Error(`start_column is ${start_column}, but ${width}`);
  if (widest > 0 && views.every(({ selection }) => selection.countIn(selection.widest) === 0)) {
    throw new Error('`ignore` leaves no column to compare');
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
  const rule = numberRule(options, DEFAULTS);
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
    const headers = starts.flatMap((source) => firstRows(source, dialect, 1));
    return { headers, table: new Table(name, range, dialect, firstLine, recorder.progress) };
  };
  const [first, second] = [await inspect('baseline'), await inspect('actual')];
  const [b, a] = [prepare(first, second.dialect), prepare(second, first.dialect)];
  const numbers = ignoredNumbers(ignore, [...b.headers, ...a.headers]);
  const baseline = { table: b.table, selection: new Selection(options, b.headers, numbers) };
  const actual = { table: a.table, selection: new Selection(options, a.headers, numbers) };

  try {
    // Equal bytes are still read once: they may be damaged alike, or lack the selected columns.
    if (!rule.filter && haveSameBytes(pair, recorder.progress)) readToEnd(baseline);
    else {
      const fullest = b.headers.toSorted((x, y) => y.length - x.length)[0] ?? [];
      const cells = new CellJudge(b.table, a.table, rule, fullest, recorder);
      compareRows(baseline, actual, cells, recorder);
      cells.finish();
    }
  } finally {
    b.table.cells.close();
    a.table.cells.close();
  }
  requireColumns([baseline, actual], numbers, options);
  if (recorder.baselineLine !== undefined) explainDialects(b.table, a.table, options, recorder);
};
