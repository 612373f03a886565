import { averageOf, type History } from './model.ts';

export function median(values: readonly number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? undefined : low / 2 + high / 2;
}

/** Few enough to follow a change soon, and enough to pass over one slow run. */
const RECENT_RUNS = 5;

/** How long the case with this masked id is likely to take. */
export function expectedSeconds(history: History, id: string): number | undefined {
  const record = history.cases.get(id);
  return median(record?.durations.slice(-RECENT_RUNS) ?? []) ?? averageOf(history, id)?.mean ?? record?.unfinished;
}
