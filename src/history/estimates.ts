import { median } from '../collections.ts';
import { averageOf, type History } from './model.ts';

/** Few enough to follow a change soon, and enough to pass over one slow run. */
const RECENT_RUNS = 5;

/** How long the case with this masked id is likely to take. */
export function expectedSeconds(history: History, id: string): number | undefined {
  const record = history.cases.get(id);
  return median(record?.durations.slice(-RECENT_RUNS) ?? []) ?? averageOf(history, id)?.mean ?? record?.unfinished;
}
