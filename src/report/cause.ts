// Why one case failed, in words that other cases with the same fault share.
import { sum } from '../collections.ts';
import type { Comparison } from '../compare/types.ts';
import { LIMITS } from '../limits.ts';
import type { CaseResult, Finding } from '../results/types.ts';
import { clip, firstLine } from '../text/format.ts';

const FIELD_LENGTH = 100;
const COUNTED_PLACE = /\b(?:line|row|byte) \d[\d,]* ?|worst pixel \(.*\)/g;
const INDEX = /\[[\d, ]+\]/g;

/** How far off the worst number is. */
export interface Excess {
  /** The error over what the tolerance allows. Infinite for a NaN. Absent where there is no tolerance. */
  readonly times?: number;
  readonly relativeError: number;
}

export interface Cause {
  /** The failed check that says most. */
  readonly finding: Finding;
  readonly text: string;
  /** Only if nothing but numbers differs. */
  readonly excess?: Excess;
}

/** The worse comes first. Differences that no tolerance was given for are ranked apart, by their relative error. */
export function byExcess(a: Excess | undefined, b: Excess | undefined): number {
  const larger = (x = 0, y = 0) => Number(y > x) - Number(y < x);
  return larger(a?.times, b?.times) || larger(a?.relativeError, b?.relativeError);
}

function numericCause(finding: Finding, comparison: Comparison): Cause | undefined {
  const { actual, numbers, difference_count, would_pass_with } = comparison;
  const sets = numbers.filter(({ differing }) => differing > 0);
  if (!would_pass_with && sum(sets.map(({ differing }) => differing)) < difference_count) return undefined;
  const causes = sets.map(({ name, rtol, atol, tolerance_used, max_relative_error, max_absolute_error }) => {
    const hasTolerance = rtol > 0 || atol > 0 || max_absolute_error === null;
    const excess = {
      times: hasTolerance ? (tolerance_used ?? Infinity) : undefined,
      relativeError: max_relative_error ?? Infinity,
    };
    return { finding, text: `numbers differ in ${name && `${name} of `}${actual}`, excess };
  });
  return causes.sort((a, b) => byExcess(a.excess, b.excess))[0];
}

/** The field of the first difference that is no matter of tolerance, without the line or index that it is at. */
function fieldOf({ differences }: Comparison): string {
  const { position = '' } = differences.find(({ source }) => source !== 'numbers') ?? {};
  return position
    .replace(COUNTED_PLACE, '')
    .replace(INDEX, '[*]')
    .replace(/[:\s]+$/, '');
}

function causeOfFinding(finding: Finding): Cause {
  const { comparison, message } = finding;
  if (!comparison) return { finding, text: clip(firstLine(message), LIMITS.failureLineLength) };
  if (comparison.extra_lines) return { finding, text: `${comparison.actual} differs in its numbers and its length` };
  const field = clip(firstLine(fieldOf(comparison)), FIELD_LENGTH);
  const text = `${comparison.actual} differs from its baseline${field && `: ${field}`}`;
  return numericCause(finding, comparison) ?? { finding, text };
}

/** For a case that has no failed check to point at. */
export function wholeCase({ file, line, message, status }: CaseResult): Finding {
  return { file, line, message: message || status };
}

/** Small errors in one file must not hide that another is missing, so numbers are the cause only if nothing else failed. */
export function causeOf(result: CaseResult): Cause {
  const causes = result.failures.map(causeOfFinding);
  const worst = causes.find(({ excess }) => !excess) ?? causes.sort((a, b) => byExcess(a.excess, b.excess))[0];
  return worst ?? causeOfFinding(wholeCase(result));
}
