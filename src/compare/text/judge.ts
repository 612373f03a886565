// When two lines count as the same.
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import type { TextLine } from './line.ts';

/** `numbers`: the lines differ only in numbers, which the tally has counted. */
export type Verdict = 'same' | 'text' | 'numbers';

/** For alignment: not empty, and mostly equal for lines that are the same. */
export type KeyOf = (line: TextLine) => string;

export interface Judge {
  /** For both files, from this line of the baseline on. A new function means that earlier keys are out of date. */
  keysNear(baseline: TextLine): KeyOf;
  /** True of all lines that are the same, and of few others. It counts nothing. */
  fits(baseline: TextLine, actual: TextLine): boolean;
  /** Once for each pair. */
  decide(baseline: TextLine, actual: TextLine): Verdict;
}

const exactKey: KeyOf = ({ text, end, digest }) => digest ?? (end === '\n' && text !== '' ? text : `${text}\n${end}`);

export const EXACT_JUDGE: Judge = {
  keysNear: () => exactKey,
  fits: (baseline, actual) => baseline.equals(actual),
  decide: (baseline, actual) => (baseline.equals(actual) ? 'same' : 'text'),
};

export function tooLong(name: string, { number }: TextLine, what: string): Error {
  const limit = formatBytes(LIMITS.lineBytes);
  return new Error(
    `${name}:${number}: the line is longer than ${limit}, the limit for ${what}. Compare it exactly, or set \`end_column\``,
  );
}
