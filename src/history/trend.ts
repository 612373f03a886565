// Whether a figure is worse than it used to be.

import { median } from '../collections.ts';
import { LIMITS } from '../limits.ts';
import type { Metric, Trend } from '../results/types.ts';
import { averageOf, type History } from './model.ts';

interface Norm {
  readonly usual: number;
  readonly runs: number;
  /** How far from `usual` a value may lie by chance. */
  readonly spread: number;
}

/**
 * The spread is a multiple of the distance from the median that this share of the values stay within. Unlike the
 * median distance, it is not 0 for values that take two levels, and it still passes over a few wild ones.
 */
const CALM_SHARE = 0.8;
/** About five standard deviations of a normal distribution. */
const SPREAD_FACTOR = 4;

function normOf(values: readonly number[]): Norm | undefined {
  const usual = median(values);
  if (usual === undefined) return undefined;
  const distances = values.map((value) => Math.abs(value - usual)).sort((a, b) => a - b);
  const distance = distances[Math.ceil(CALM_SHARE * values.length) - 1] ?? 0;
  return { usual, runs: values.length, spread: SPREAD_FACTOR * distance };
}

function hasRegressed(
  value: number,
  { usual, runs, spread }: Norm,
  better: Metric['better'],
  threshold: number,
): boolean {
  const worse = better === 'lower' ? 1 : -1;
  // Below zero, a value gets higher by shrinking.
  const bound = usual * worse > 0 ? usual * threshold : usual / threshold;
  return runs >= LIMITS.regressionRuns && (value - bound) * worse > 0 && (value - usual) * worse > spread;
}

function trendOf(
  values: readonly number[],
  norm: Norm | undefined,
  { value, better }: { value: number | undefined; better: Metric['better'] },
  threshold: number,
): Trend {
  if (value === undefined || norm === undefined) return { values, value, usual: norm?.usual, regressed: false };
  const { usual } = norm;
  const ratio = (value - usual) / Math.abs(usual);
  const change = Number.isFinite(ratio) ? Number(ratio.toPrecision(4)) : undefined;
  return { values, value, usual, change, regressed: hasRegressed(value, norm, better, threshold) };
}

export function metricTrend(values: readonly number[], metric: Metric, threshold: number): Trend {
  return trendOf(values, normOf(values), metric, threshold);
}

/** `id` is masked. cli-test-framework's average serves until there are enough runs of our own. */
export function durationTrend(history: History, id: string, seconds: number | undefined, threshold: number): Trend {
  const values = history.cases.get(id)?.durations ?? [];
  const average = values.length < LIMITS.regressionRuns ? averageOf(history, id) : undefined;
  const norm = average
    ? { usual: average.mean, runs: average.runs, spread: SPREAD_FACTOR * Math.abs(average.last - average.mean) }
    : normOf(values);
  const lenient = norm && { ...norm, spread: Math.max(norm.spread, LIMITS.regressionSeconds) };
  return trendOf(values, lenient, { value: seconds, better: 'lower' }, threshold);
}
