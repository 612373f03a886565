// When two lines count as the same: exactly, or with their numbers within a tolerance.
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import { parseNumber } from '../decimal.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import { countNumbers, type Parts, splitNumbers } from './numbers.ts';
import type { TextLine } from './reader.ts';

/** `numbers`: the lines differ only in numbers, which the tally has counted. */
export type Verdict = 'same' | 'text' | 'numbers';

export interface Judge {
  /** For alignment: not empty, and mostly equal for lines that are the same. */
  key(line: TextLine): string;
  /** True of all lines that are the same, and of few others. It counts nothing. */
  fits(baseline: TextLine, actual: TextLine): boolean;
  /** Once for each pair. */
  decide(baseline: TextLine, actual: TextLine): Verdict;
}

const isEqual = (a: TextLine, b: TextLine) => a.text === b.text && a.end === b.end && a.digest === b.digest;

export const EXACT_JUDGE: Judge = {
  key: ({ text, end, digest }) => digest ?? (end === '\n' && text !== '' ? text : `${text}\n${end}`),
  fits: isEqual,
  decide: (baseline, actual) => (isEqual(baseline, actual) ? 'same' : 'text'),
};

export function tooLong(name: string, { number }: TextLine, what: string): Error {
  const limit = formatBytes(LIMITS.lineBytes);
  return new Error(
    `${name}:${number}: the line is longer than ${limit}, the limit for ${what}. Compare it exactly, or set \`end_column\``,
  );
}

/** Numbers within so many tolerances of each other mostly share a key. */
const KEY_WIDTH = 16;
/** Room for rounding, so that `fits` never refuses what the tally would accept. */
const SLACK = 1e-12;

const toNumber = (text: string) => Number(text) || (parseNumber(text) ?? Number.NaN);

export class TolerantJudge implements Judge {
  readonly tally: NumberTally;
  readonly #rule: NumberRule;
  readonly #baselineName: string;
  /** The pair that was split last: `decide` mostly follows `fits`. */
  #split: { baseline: TextLine; actual: TextLine; parts: readonly [Parts, Parts] } | undefined;
  #count = 0;
  #line = 0;
  #firstOfLine = 0;

  constructor(rule: NumberRule, baselineName: string) {
    this.#rule = rule;
    this.#baselineName = baselineName;
    this.tally = new NumberTally('', rule, (index) => `line ${this.#line}, number ${index - this.#firstOfLine + 1}`);
  }

  key(line: TextLine): string {
    const { frame, numbers } = splitNumbers(line.text);
    return line.digest ?? `${frame}\n${numbers.map((text) => this.#bucket(toNumber(text))).join()}${line.end}`;
  }

  fits(baseline: TextLine, actual: TextLine): boolean {
    if (isEqual(baseline, actual)) return true;
    const { rtol, atol } = this.#rule;
    const [expected, found] = this.#numbersOf(baseline, actual) ?? [];
    if (!expected || !found) return false;
    return expected.every((text, index) => {
      const other = found[index] ?? '';
      if (text === other) return true;
      const [b, a] = [toNumber(text), toNumber(other)];
      return Object.is(a, b) || Math.abs(a - b) <= (atol + rtol * Math.abs(b)) * (1 + SLACK) + Math.abs(b) * SLACK;
    });
  }

  decide(baseline: TextLine, actual: TextLine): Verdict {
    if (isEqual(baseline, actual)) {
      const count = baseline.digest ? 0 : countNumbers(baseline.text);
      this.tally.addEqual(count);
      this.#count += count;
      return 'same';
    }
    if (baseline.digest && actual.digest) throw tooLong(this.#baselineName, baseline, 'a tolerance');
    const [expected, found] = this.#numbersOf(baseline, actual) ?? [];
    if (!expected || !found) return 'text';
    [this.#line, this.#firstOfLine] = [baseline.number, this.#count];
    let verdict: Verdict = 'same';
    for (const [index, text] of expected.entries()) {
      const other = found[index] ?? '';
      if (text === other) this.tally.addEqual(1);
      else {
        const isClose = this.tally.addTexts(text, other, this.#count);
        if (isClose === undefined) return 'text';
        if (!isClose) verdict = 'numbers';
      }
      this.#count++;
    }
    return verdict;
  }

  /** Undefined if the lines differ in more than their numbers. */
  #numbersOf(baseline: TextLine, actual: TextLine): readonly [Parts['numbers'], Parts['numbers']] | undefined {
    if (baseline.digest || actual.digest || baseline.end !== actual.end) return undefined;
    if (this.#split?.baseline !== baseline || this.#split.actual !== actual) {
      this.#split = { baseline, actual, parts: [splitNumbers(baseline.text), splitNumbers(actual.text)] };
    }
    const [b, a] = this.#split.parts;
    return b.frame === a.frame ? [b.numbers, a.numbers] : undefined;
  }

  /** The value on a scale whose steps are all KEY_WIDTH tolerances wide. */
  #bucket(value: number): number {
    const { rtol, atol } = this.#rule;
    if (rtol === 0) return atol === 0 ? value : Math.round(value / atol / KEY_WIDTH);
    const size = Math.abs(value);
    const scaled = atol === 0 ? Math.log(size) - Math.log(Number.MIN_VALUE) : Math.log1p((size * rtol) / atol);
    return Math.sign(value) * Math.round(scaled / rtol / KEY_WIDTH);
  }
}
