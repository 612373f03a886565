// The summary's tables of flaky cases and of performance.
import { durationFigure, type Figure, flakyRate, formatChange, metricFigures } from '../history/describe.ts';
import type { CaseResult } from '../results/types.ts';
import { clip } from '../text/format.ts';
import { code, escapeHtml, nameOf, tableSection, zipNote } from './summary-html.ts';
import type { Uploaded } from './upload.ts';

const LABEL_LENGTH = 100;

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
