// The summary's tables of flaky cases and of performance.
import { durationFigure, type Figure, flakyRate, formatChange, metricFigures } from '../history/describe.ts';
import type { CaseResult } from '../results/types.ts';
import { clip, ELLIPSIS, formatCount } from '../text/format.ts';
import { code, escapeHtml, nameOf, table, zipNote } from './summary-html.ts';
import type { Uploaded } from './upload.ts';

const LABEL_LENGTH = 100;

/** A heading and as many rows as fit, with a count of the rest. */
function tableSection(title: string, head: readonly string[], rows: readonly string[][], bytes: number): string {
  if (rows.length === 0) return '';
  let room = bytes;
  const end = rows.findIndex((row) => {
    room -= Buffer.byteLength(table([], [row]));
    return room < 0;
  });
  const rest = end < 0 ? '' : `<p>${ELLIPSIS} and ${formatCount(rows.length - end)} more, in results.json.</p>\n\n`;
  return `<h3>${title}</h3>\n\n${table(head, end < 0 ? rows : rows.slice(0, end))}\n\n${rest}`;
}

export function flakySection(details: readonly CaseResult[], uploads: readonly Uploaded[], bytes: number): string {
  const uploadOf = new Map(uploads.map((upload) => [upload.case, upload]));
  const rows = details
    .filter(({ flaky }) => flaky)
    .sort((a, b) => (b.history?.flaky_runs ?? 0) - (a.history?.flaky_runs ?? 0))
    .map((result) => [
      nameOf(result),
      String(result.attempts.length),
      result.history ? flakyRate(result.history) : 'this run (no <code>history-dir</code>)',
      zipNote(result, uploadOf.get(result.id)),
    ]);
  return tableSection('Flaky', ['Case', 'Attempts', 'Flaky in', 'Zip'], rows, bytes);
}

/** Every metric, and the duration if it has regressed. Each label is HTML. */
function figuresOf(result: CaseResult): (Figure & { label: string })[] {
  const metrics = metricFigures(result).map((figure) => ({ ...figure, label: code(clip(figure.name, LABEL_LENGTH)) }));
  const trend = result.history?.duration;
  return trend?.regressed ? [{ ...durationFigure(trend), label: 'duration' }, ...metrics] : metrics;
}

export function performanceSection(details: readonly CaseResult[], bytes: number): string {
  const rows = details
    .flatMap((result) => figuresOf(result).map((figure) => ({ result, ...figure })))
    .sort((a, b) => Number(b.trend?.regressed ?? false) - Number(a.trend?.regressed ?? false))
    .map(({ result, label, value, trend, format }) => [
      nameOf(result),
      label,
      ...[value, trend?.usual].map((each) => (each === undefined ? '' : escapeHtml(clip(format(each), LABEL_LENGTH)))),
      trend ? `${formatChange(trend)}${trend.regressed ? ' ⚠️ regression' : ''}` : '',
    ]);
  return tableSection('Performance', ['Case', 'Metric', 'Value', 'Usual', 'Change'], rows, bytes);
}
