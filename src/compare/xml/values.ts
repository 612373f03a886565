// The values of attributes and text, as numbers where they are nothing else.
import { parseNumber } from '../decimal.ts';

const WORD = /[^ \t\r\n,;]+|[,;]/g;

export interface WordPair {
  readonly baseline: string;
  readonly actual: string;
  /** Where the baseline's word ends in its text. */
  readonly end: number;
  /** Its place on its line, from 0. */
  readonly column: number;
}

const isSeparator = (word: string) => word === ',' || word === ';';

/** Much faster than `matchAll`, which copies the pattern for every text. */
function wordAt(text: string, from: number): { word: string; end: number } {
  WORD.lastIndex = from;
  const word = WORD.exec(text)?.[0] ?? '';
  return { word, end: word === '' ? text.length : WORD.lastIndex };
}

/** The words of two texts side by side, but for the separators that they share. A text that has ended gives ''. */
export function* wordPairs(baseline: string, actual: string): Generator<WordPair> {
  let [left, right] = [wordAt(baseline, 0), wordAt(actual, 0)];
  let [column, lineEnd] = [0, baseline.indexOf('\n')];
  while (left.word !== '' || right.word !== '') {
    if (lineEnd >= 0 && lineEnd < left.end) [column, lineEnd] = [0, baseline.indexOf('\n', left.end)];
    if (left.word !== right.word || !isSeparator(left.word))
      yield { baseline: left.word, actual: right.word, end: left.end, column: column++ };
    [left, right] = [wordAt(baseline, left.end), wordAt(actual, right.end)];
  }
}

export function areNumbers({ baseline, actual }: WordPair): boolean {
  return parseNumber(baseline) !== undefined && (baseline === actual || parseNumber(actual) !== undefined);
}
