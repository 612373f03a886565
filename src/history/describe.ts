// Figures from the history, in words.
import { median } from '../collections.ts';
import { formatShare } from '../compare/describe.ts';
import type { CaseHistory, CaseResult, Metric, ToleranceTrend, Trend } from '../results/types.ts';
import { formatCount, formatSeconds, plural } from '../text/format.ts';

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

/** A metric, the duration or a share of a tolerance, as the reports show it. */
export interface Figure {
  readonly name: string;
  readonly value: number | undefined;
  readonly trend: Trend | undefined;
  /** Only for a share of a tolerance, which never regresses. */
  readonly rising?: boolean;
  format(value: number): string;
}

export function metricFigures({ metrics = [], history }: Pick<CaseResult, 'metrics' | 'history'>): Figure[] {
  return metrics.map((metric, index) => ({
    name: metric.name,
    value: metric.value,
    trend: history?.metrics?.[index],
    format: (value) => formatMetric(value, metric),
  }));
}

export function durationFigure(trend: Trend): Figure {
  return { name: 'duration', value: trend.value, trend, format: formatSeconds };
}

export function toleranceFigure({ name, values, value, rising }: ToleranceTrend): Figure {
  const trend = { values, value, usual: median(values), regressed: false };
  return {
    name: `tolerance used: ${name}`,
    value,
    trend,
    rising,
    format: formatShare,
  };
}
