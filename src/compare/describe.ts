// A comparison in words, for the log, annotations and `compare-files`.
import { clip, formatCount, indent, plural } from '../text/format.ts';
import { describeImage } from './image/describe.ts';
import type { Comparison, Difference, Hunk, NumberSummary } from './types.ts';

/** How much of each listing to show. */
export interface Detail {
  readonly numberSets: number;
  readonly differences: number;
  readonly diffLines: number;
  /** Also list the single values that the figures sum up. */
  readonly values: boolean;
}

export const BRIEF: Detail = { numberSets: 3, differences: 5, diffLines: 16, values: false };
export const NORMAL: Detail = { numberSets: 10, differences: 20, diffLines: 100, values: false };
export const FULL: Detail = { numberSets: Infinity, differences: Infinity, diffLines: Infinity, values: true };

const VALUE_CHARS = 120;

/** Such as 0.25 or 1.3e-3. */
function formatFigure(value: number | null, digits = 2): string {
  if (value === null) return 'infinite';
  const rounded = Number(value.toPrecision(digits));
  return rounded === 0 || (rounded >= 0.01 && rounded < 1e5)
    ? String(rounded)
    : rounded.toExponential().replace('e+', 'e');
}

function formatShare(share: number | null): string {
  if (share === null) return 'all';
  return share < 1e-4 ? 'under 0.01%' : `${Number((share * 100).toPrecision(2))}%`;
}

function toleranceOf({ numbers }: Comparison): string {
  const [first] = numbers;
  if (!first || (first.rtol === 0 && first.atol === 0)) return '';
  return ` (rtol ${formatFigure(first.rtol, 15)}, atol ${formatFigure(first.atol, 15)})`;
}

export function headline(comparison: Comparison): string {
  const { actual, baseline, identical, numbers } = comparison;
  if (!identical) return `${actual} differs from ${baseline}${toleranceOf(comparison)}`;
  const [closest] = numbers;
  if (!closest) return `${actual} matches ${baseline}`;
  return `${actual} matches ${baseline}, using ${formatShare(closest.tolerance_used)} of the tolerance${toleranceOf(comparison)}`;
}

/** A headline, then indented details. */
export function describeNumbers(summary: NumberSummary): string[] {
  const { name, compared, differing, worst, passing_rtol, passing_atol } = summary;
  const verdict =
    differing > 0
      ? `${formatCount(differing)} of ${plural(compared, 'value')} ${differing === 1 ? 'differs' : 'differ'}`
      : `${plural(compared, 'value')} within tolerance, using ${formatShare(summary.tolerance_used)} of it`;
  const lines = [name === '' ? verdict : `${name}: ${verdict}`];
  if (!worst) return lines;
  const where = worst.position === '' ? '' : ` at ${worst.position}`;
  lines.push(
    `  worst${where}: ${clip(worst.actual, VALUE_CHARS)}, baseline ${clip(worst.expected, VALUE_CHARS)} (relative error ${formatFigure(worst.relative_error)})`,
  );
  lines.push(
    `  largest error: ${formatFigure(summary.max_absolute_error)} absolute, ${formatFigure(summary.max_relative_error)} relative`,
  );
  if (differing === 0) return lines;
  const cures = Object.entries({ rtol: passing_rtol, atol: passing_atol }).flatMap(([key, value]) =>
    value === null ? [] : `${key} ${formatFigure(value)}`,
  );
  return [
    ...lines,
    cures.length > 0 ? `  would pass with ${cures.join(' or ')}` : '  no tolerance covers a NaN or an infinity',
  ];
}

function describeDifference({ position, expected, actual, diff_type }: Difference): string {
  const show = (value: string) =>
    value.trim() === value && value !== '' && !value.includes('\n')
      ? clip(value, VALUE_CHARS)
      : JSON.stringify(clip(value, VALUE_CHARS));
  const where = position === '' ? '' : `${position}: `;
  if (expected === null)
    return actual === null ? `${where}${diff_type}` : `${where}not in the baseline (${show(actual)})`;
  if (actual === null) return `${where}missing (the baseline has ${show(expected)})`;
  return `${where}${show(actual)}, baseline ${show(expected)}`;
}

function hunkLines({ baseline_start, actual_start, lines }: Hunk): string[] {
  const count = (sign: string) => lines.filter((line) => line.startsWith(' ') || line.startsWith(sign)).length;
  return [`@@ -${baseline_start},${count('-')} +${actual_start},${count('+')} @@`, ...lines];
}

function unifiedDiff({ hunks, baseline, actual }: Comparison): string[] {
  return hunks.flatMap((hunk, index) => {
    const inside = hunk.file === undefined ? '' : `/${hunk.file}`;
    const header =
      index > 0 && hunks[index - 1]?.file === hunk.file ? [] : [`--- ${baseline}${inside}`, `+++ ${actual}${inside}`];
    return [...header, ...hunkLines(hunk)];
  });
}

/** What lies under the headline. The last line counts all differences if any listing was cut. */
export function describeDetails(comparison: Comparison, detail: Detail): string[] {
  const { identical, baseline, baseline_line, difference_count } = comparison;
  const room = identical && !detail.values ? 1 : detail.numberSets;
  const sets = comparison.numbers.filter(({ differing }) => identical || differing > 0).slice(0, room);
  const listed = comparison.differences.filter(({ source }) => source === undefined).slice(0, detail.differences);
  const values = detail.values ? comparison.differences.filter(({ source }) => source === 'numbers') : [];
  const images = (comparison.images ?? []).filter(({ passing }) => identical || passing).slice(0, room);
  const diff = unifiedDiff(comparison);
  const inDiff =
    diff.length > detail.diffLines ? 0 : comparison.differences.filter(({ source }) => source === 'hunks').length;
  // An image's worst pixel is among those listed.
  const inImages = images.reduce((sum, { differing }) => sum + Math.max(0, differing - 1), 0);
  const told = sets.reduce((sum, { differing }) => sum + differing, listed.length + inDiff + inImages);
  return [
    ...(baseline_line === undefined || identical ? [] : [`first difference at ${baseline}:${baseline_line}`]),
    ...sets.flatMap(describeNumbers),
    ...values.map((value) => indent(describeDifference(value))),
    ...images.flatMap(describeImage),
    ...listed.map(describeDifference),
    ...diff.slice(0, detail.diffLines),
    ...(told < difference_count ? [`${plural(difference_count, 'difference')} in all`] : []),
  ];
}
