// Finds out how one file was saved, from the options, its `sep=` line or its first rows.
import { InputError } from '../../errors.ts';
import { sourceOf, type TextSource } from '../../io/text-source.ts';
import { LIMITS } from '../../limits.ts';
import { parseNumber } from '../decimal.ts';
import type { CompareOptions, Side } from '../types.ts';
import { RowReader, type Syntax } from './reader.ts';
import { COMMA_DECIMAL, marksOf } from './spelling.ts';

export interface Dialect extends Syntax {
  /** The delimiter was neither given nor declared. */
  readonly isGuessed: boolean;
  readonly hasSepLine: boolean;
  /** Some number has a decimal point. */
  readonly hasPoints: boolean;
  readonly isOneColumn: boolean;
  /** Its commas may be decimal commas in a single column. If that is `likely`, its header has no comma. */
  readonly commasInNumbers?: 'likely' | 'possible';
}

type Rows = readonly (readonly string[])[];

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=([^\r\n"])"?(?:\1|[,;])*(?:\r\n?|\n|$)/iu;

function givenSigns({ delimiter: spelt, quotechar: quote = '"' }: CompareOptions) {
  const delimiter = spelt === '\\t' || spelt?.toLowerCase() === 'tab' ? '\t' : spelt;
  if (delimiter !== undefined && !/^[^\r\n]$/u.test(delimiter)) {
    throw new Error(`the delimiter must be one character, or "tab", but is ${JSON.stringify(delimiter)}`);
  }
  if (!/^[!-~]$/.test(quote) || quote === delimiter) {
    throw new Error(`quotechar must be one ASCII character other than the delimiter, but is ${JSON.stringify(quote)}`);
  }
  return { delimiter, quote };
}

/** The first rows that hold anything. An error only ends them: if the syntax is right, the comparison meets it too. */
export function firstRows(source: TextSource, syntax: Syntax, most: number = LIMITS.csvSampleRows): Rows {
  const reader = new RowReader(source, syntax, '', 1, () => {});
  const rows: string[][] = [];
  try {
    for (let read = 0; read < LIMITS.csvSampleRows && rows.length < most && reader.next(); read++) {
      const cells = reader.texts();
      if (cells.some((cell) => cell !== '')) rows.push(cells);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  } finally {
    reader.close();
  }
  return rows;
}

/** The start of the text, up to a line end if it has one. */
function sampleText(source: TextSource): string {
  let head = '';
  for (const piece of source.strings()) {
    head += piece;
    if (head.length < LIMITS.csvSampleChars) continue;
    return head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1 || undefined);
  }
  return head;
}

/** Higher is better: first that rows split, then that they split alike, then into numbers and with no stray quote. */
function fitness(rows: Rows, quote: string): number {
  const split = rows.filter((row) => row.length > 1);
  if (split.length === 0 || split.length < rows.length / 2) return 0;
  const widths = new Map<number, number>();
  for (const { length } of split) widths.set(length, (widths.get(length) ?? 0) + 1);
  const cells = split.flat();
  const numbers = cells.filter((cell) => COMMA_DECIMAL.test(cell) || parseNumber(cell) !== undefined);
  const strays = cells.filter((cell) => cell.includes(quote));
  const score = split.length + Math.max(...widths.values()) + (numbers.length - strays.length) / cells.length / 3;
  // For each row, since a wrong delimiter cuts a cell with line ends into more rows.
  return score / rows.length;
}

/** Read as two columns, 1,05 would equal 1,5. */
function commasInNumbers(rows: Rows): Dialect['commasInNumbers'] {
  const lines = rows.map((row) => row.join(','));
  const isNumber = (line: string) => COMMA_DECIMAL.test(line) || /^[+-]?\d+$/.test(line);
  const hasHeader = rows[0]?.length === 1 && !isNumber(lines[0] ?? '');
  const body = lines.slice(hasHeader ? 1 : 0);
  if (!body.every(isNumber) || !rows.some((row) => row.length > 1)) return undefined;
  if (hasHeader) return 'likely';
  return body.some((line) => !line.includes(',') || /,0\d/.test(line)) ? 'possible' : undefined;
}

/** `whole` is the file, and `range` the lines of it that are compared. */
export function detectDialect(side: Side, whole: TextSource, range: TextSource, options: CompareOptions): Dialect {
  const { delimiter: given, quote } = givenSigns(options);
  const [firstPiece = ''] = whole.strings();
  const declared = SEP_LINE.exec(firstPiece)?.[1];
  const known = declared ?? given;
  const head = sampleText(range).replace(SEP_LINE, '');
  const sample = (delimiter: string) => {
    const rows = firstRows(
      sourceOf(() => (head === '' ? [] : [head])),
      { delimiter, quote, decimalMark: '.' },
    );
    return { delimiter, rows, fit: known === undefined ? fitness(rows, quote) : 0 };
  };
  const usual = known ?? (/\.tsv$/i.test(side.path) && head.includes('\t') ? '\t' : ',');
  let best = sample(usual);
  for (const delimiter of known === undefined ? DELIMITERS : []) {
    const other = delimiter !== usual && delimiter !== quote && head.includes(delimiter) ? sample(delimiter) : best;
    if (other.fit > best.fit) best = other;
  }
  const { delimiter, rows } = best;
  return {
    delimiter,
    quote,
    ...marksOf(rows.flat(), delimiter),
    isGuessed: known === undefined,
    hasSepLine: declared !== undefined,
    isOneColumn: rows.every((row) => row.length === 1),
    commasInNumbers: known === undefined && delimiter === ',' ? commasInNumbers(rows) : undefined,
  };
}

/** One column with decimal commas is taken for that only where the other file has one column too. */
export function inLightOf(dialect: Dialect, other: Dialect): Dialect {
  if (dialect.commasInNumbers !== 'likely' || !other.isOneColumn) return dialect;
  return { ...dialect, delimiter: ';', decimalMark: ',', isGuessed: false, commasInNumbers: undefined };
}
