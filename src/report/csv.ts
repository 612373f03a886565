import { LIMITS } from '../limits.ts';
import type { CaseResult, Metric, RunResults } from '../results/types.ts';
import { clip } from '../text/format.ts';
import { printable } from '../text/printable.ts';

type Value = string | number | boolean | undefined;

const FIELDS = [
  'id',
  'status',
  'duration',
  'file',
  'line',
  'message',
  'flaky',
  'tags',
  'cores',
  'peak_memory_mb',
  'cpu_seconds',
] as const;
/** How every report of ours starts. Later releases may add columns. */
export const CSV_START = '\ufeff"id","status","duration","file","line","message","flaky"';
/** Some spreadsheets trim a cell first, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\n]|\s*[=+\-@＝＋－＠])/;

function cell(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = printable(value);
  return `"${clip(FORMULA.test(text) ? `'${text}` : text, LIMITS.csvCellLength).replaceAll('"', '""')}"`;
}

function columnOf({ name, unit }: Metric): string {
  return `metric:${name}${unit ? ` (${unit})` : ''}`;
}

function rowOf(result: CaseResult, metricColumns: readonly string[]): Value[] {
  const metrics = new Map(result.metrics?.map((metric) => [columnOf(metric), metric.value]));
  return [
    ...FIELDS.map((field) => (field === 'tags' ? result.tags.join(', ') : result[field])),
    ...metricColumns.map((column) => metrics.get(column)),
  ];
}

/** One row a case, and one column a metric. Without the byte-order mark Excel would not read it as UTF-8. */
export function renderCsv({ details }: RunResults): string {
  const metricColumns = [...new Set(details.flatMap(({ metrics = [] }) => metrics.map(columnOf)))];
  const rows = [[...FIELDS, ...metricColumns], ...details.map((result) => rowOf(result, metricColumns))];
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}
