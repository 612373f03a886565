import { LIMITS } from '../limits.ts';
import { type Expected, STREAMS } from './schema.ts';
import { TEXT_CHECKS } from './text/table.ts';

const QUICK_KEYS: ReadonlySet<string> = new Set(['return_code', 'signal', 'max_duration', 'output_contains']);

const keysOf = (checks: object): string[] =>
  Object.entries(checks).flatMap(([key, value]) => (value === undefined ? [] : key));

/** Whether the checks take a few milliseconds at most, and look at nothing but a command's exit and what it printed. */
export function isQuickToCheck(expected: Expected, printedBytes: number): boolean {
  if (printedBytes > LIMITS.inlineSearchBytes) return false;
  return keysOf(expected).every((key) => {
    const stream = STREAMS.find((name) => name === key);
    return stream ? keysOf(expected[stream] ?? {}).every((name) => TEXT_CHECKS[name]?.isLinear) : QUICK_KEYS.has(key);
  });
}
