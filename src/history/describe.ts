// Figures from the history, in words.
import type { CaseHistory, Metric, Trend } from '../results/types.ts';
import { formatCount, plural } from '../text/format.ts';

export function formatMetric(value: number, { unit }: Pick<Metric, 'unit'>): string {
  return `${Number.isInteger(value) ? value : Number(value.toPrecision(6))}${unit ? ` ${unit}` : ''}`;
}

export function formatChange({ change }: Trend): string {
  if (change === undefined) return '';
  const percent = Math.abs(change) * 100;
  const size = percent < 10 ? String(Number(percent.toFixed(1))) : formatCount(Math.round(percent));
  return `${size === '0' ? '' : change < 0 ? '-' : '+'}${size}%`;
}

export function flakyRate({ flaky_runs, runs }: CaseHistory): string {
  return runs === 1 ? 'its first recorded run' : `${flaky_runs} of the last ${plural(runs, 'run')}`;
}
