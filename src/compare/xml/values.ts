// The values of attributes and text, as numbers where they are nothing else.
import { parseNumber } from '../decimal.ts';

const WORD = /[^ \t\r\n,;]+|[,;]/g;

export interface NumberPair {
  readonly baseline: string;
  readonly actual: string;
  /** Where the baseline's number starts in its text. */
  readonly offset: number;
}

const isSeparator = (word: string) => word === ',' || word === ';';

/** Undefined once a word is no number, the separators differ, or one list ends before the other. */
export function* numberPairs(baseline: string, actual: string): Generator<NumberPair | undefined> {
  const others = actual.matchAll(WORD);
  for (const { 0: word, index: offset } of baseline.matchAll(WORD)) {
    const other = others.next().value?.[0] ?? '';
    if (word === other && isSeparator(word)) continue;
    const areNumbers = parseNumber(word) !== undefined && (word === other || parseNumber(other) !== undefined);
    yield areNumbers ? { baseline: word, actual: other, offset } : undefined;
  }
  if (!others.next().done) yield undefined;
}

/** How many numbers both texts hold; 0 unless they are lists of numbers, of one length, whose pairs are all accepted. */
export function countNumbers(baseline: string, actual: string, accepts: (pair: NumberPair) => boolean): number {
  let count = 0;
  for (const pair of numberPairs(baseline, actual)) {
    if (!pair || !accepts(pair)) return 0;
    count++;
  }
  return count;
}
