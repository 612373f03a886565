// A comparison in words, for the log, annotations and `compare-files`.
import { clip, formatCount, indent, plural } from '../text/format.ts';
import { describeImage } from './image/describe.ts';
import type { Comparison, Difference, Hunk, NumberSummary, PlacedNumbers } from './types.ts';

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
const NAMED_FIELDS = 5;
/** Enough to lose nothing of a double. */
const ALL_DIGITS = 17;

/** Such as 0.25 or 1.3e-3. */
export function formatFigure(value: number | null, digits = 2): string {
  if (value === null) return 'infinite';
  const rounded = Number(value.toPrecision(digits));
  return rounded === 0 || (rounded >= 0.01 && rounded < 1e5)
    ? String(rounded)
    : rounded.toExponential().replace('e+', 'e');
}

export function formatShare(share: number | null): string {
  if (share === null) return 'all';
  return share < 1e-4 ? 'under 0.01%' : `${Number((share * 100).toPrecision(2))}%`;
}

const ofScale = ({ relative_to }: NumberSummary) => (relative_to ? ` of the ${relative_to}'s largest` : '');

function toleranceOf(summary: NumberSummary | undefined): string {
  if (!summary || (summary.rtol === 0 && summary.atol === 0)) return '';
  const [rtol, atol] = [summary.rtol, summary.atol].map((value) => formatFigure(value, ALL_DIGITS));
  return ` (rtol ${rtol}${ofScale(summary)}, atol ${atol})`;
}

export function headline(comparison: Comparison): string {
  const { actual, baseline, identical, numbers } = comparison;
  if (!identical) return `${actual} differs from ${baseline}${toleranceOf(numbers[0])}`;
  const [closest] = numbers;
  if (!closest) return `${actual} matches ${baseline}`;
  return `${actual} matches ${baseline}, using ${formatShare(closest.tolerance_used)} of the tolerance${toleranceOf(closest)}`;
}

function describePlaced({ position, expected, actual }: PlacedNumbers): string {
  return `${position === '' ? '' : ` at ${position}`}: ${clip(actual, VALUE_CHARS)}, baseline ${clip(expected, VALUE_CHARS)}`;
}

/** A headline, then indented details. The tolerance is named if it is not that of the comparison's headline. */
export function describeNumbers(summary: NumberSummary, { numbers }: Comparison): string[] {
  const { name, compared, differing, differing_integers, worst, largest, max_absolute_error, rms_error } = summary;
  const verdict =
    differing > 0
      ? `${formatCount(differing)} of ${plural(compared, 'value')} ${differing === 1 ? 'differs' : 'differ'}`
      : `${plural(compared, 'value')} within tolerance, using ${formatShare(summary.tolerance_used)} of it`;
  const tolerance = toleranceOf(summary) === toleranceOf(numbers[0]) ? '' : toleranceOf(summary) || ' (no tolerance)';
  const label = name || (numbers.length > 1 ? 'other numbers' : '');
  const lines = [`${label && `${label}: `}${verdict}${tolerance}`];
  if (!worst) return lines;
  const scale = summary.relative_to ? ` to the ${summary.relative_to}'s largest` : '';
  lines.push(
    `  worst${describePlaced(worst)} (relative error ${formatFigure(worst.relative_error)}${ofScale(summary)})`,
  );
  if (largest && largest.position !== worst.position) lines.push(`  largest absolute error${describePlaced(largest)}`);
  lines.push(
    `  largest error: ${formatFigure(max_absolute_error)} absolute, ${formatFigure(summary.max_relative_error)} relative${scale}`,
  );
  if (rms_error && compared > 1)
    lines.push(`  mean error: ${formatFigure(summary.mean_absolute_error ?? null)}, RMS ${formatFigure(rms_error)}`);
  if (max_absolute_error === null) lines.push('  no tolerance covers a NaN or an infinity');
  if (differing_integers) lines.push('  whole numbers get no tolerance, as `exact_integers` is on');
  return lines;
}

/** Names the sets that differ too, where there is no room for their figures. */
function describeOtherSets({ numbers, unlisted_numbers }: Comparison, shown: number): string[] {
  const others = numbers.filter(({ differing }) => differing > 0).slice(shown);
  const names = others.slice(0, NAMED_FIELDS).map(({ name }) => clip(name, VALUE_CHARS) || 'other numbers');
  const more = others.length - names.length + unlisted_numbers;
  if (names.length === 0) return more > 0 ? [`values differ in ${plural(more, 'more field')}`] : [];
  return [`values also differ in ${names.join(', ')}${more > 0 ? ` and ${formatCount(more)} more` : ''}`];
}

/** One line, or none where no tolerance would make the whole comparison pass. */
export function describePassing({ would_pass_with = [] }: Comparison): string[] {
  const parts = would_pass_with.map(({ field, rtol, atol }) => {
    const choices = Object.entries({ rtol, atol }).flatMap(([key, value]) =>
      value === null ? [] : `${key} ${formatFigure(value, ALL_DIGITS)}`,
    );
    return `${choices.join(' or ')}${field === undefined ? '' : ` for "${field}" in \`fields\``}`;
  });
  return parts.length > 0 ? [`would pass with ${parts.join(', and ')}`] : [];
}

/** What a pass was blind to, one note a line. */
export function describeBlindSpots({ blind_spots }: Comparison): string[] {
  if (!blind_spots) return [];
  const { fields, field_count, whole_number, whole_number_count: count, dwarfed } = blind_spots;
  const notes: string[] = [];
  if (field_count > 0) {
    const named = fields
      .slice(0, NAMED_FIELDS)
      .map(
        ({ name, largest, atol }) =>
          `${clip(name, VALUE_CHARS) || 'the file'} (largest ${formatFigure(largest)}, atol ${formatFigure(atol, ALL_DIGITS)})`,
      );
    const more = field_count > named.length ? ` and ${formatCount(field_count - named.length)} more` : '';
    notes.push(
      `all values lie within atol, so zeros would pass too, in ${named.join(', ')}${more}. Lower \`atol\` to check them`,
    );
  }
  if (whole_number) {
    const which = count === 1 ? 'differs within the tolerance,' : 'differ within the tolerance, such as';
    notes.push(
      `${plural(count, 'whole number')} ${which}${describePlaced(whole_number)}. Set \`exact_integers\` to refuse that`,
    );
  }
  if (dwarfed) {
    notes.push(
      `a change passed${describePlaced(dwarfed)}, only because \`rtol\` is a share of ${formatFigure(dwarfed.scale)} there. Narrow \`relative_to\`, or leave that number out`,
    );
  }
  return notes;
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

const describeLength = (extra: number) =>
  `${plural(Math.abs(extra), 'line')} ${extra > 0 ? 'more' : 'fewer'} than the baseline, so rows may be compared out of step`;

/** An old line is not shown without the new one that follows it. */
function startOfDiff(diff: readonly string[], lines: number): string[] {
  const splitsPair = diff[lines - 1]?.startsWith('-') && diff[lines]?.startsWith('+');
  return diff.slice(0, splitsPair ? lines + 1 : lines);
}

/** What lies under the headline. The last line counts all differences if any listing was cut. */
export function describeDetails(comparison: Comparison, detail: Detail): string[] {
  const { identical, baseline, baseline_line, extra_lines, difference_count } = comparison;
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
    ...(extra_lines ? [describeLength(extra_lines)] : []),
    ...sets.flatMap((set) => describeNumbers(set, comparison)),
    ...values.map((value) => indent(describeDifference(value))),
    ...describeOtherSets(comparison, sets.length),
    ...describePassing(comparison),
    ...images.flatMap(describeImage),
    ...listed.map(describeDifference),
    ...startOfDiff(diff, detail.diffLines),
    ...(told < difference_count ? [`${plural(difference_count, 'difference')} in all`] : []),
  ];
}
