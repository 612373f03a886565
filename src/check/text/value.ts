// Checks a number in the text against its bounds.
import { exactDistance, parseNumber } from '../../compare/decimal.ts';
import type { TaskContext } from '../../offload/task.ts';
import type { Message } from '../types.ts';
import { excerpt, lineAt, quote } from './evidence.ts';
import { scan } from './scan.ts';
import type { ValueCheck } from './schema.ts';
import { failed, whyNoMatch } from './search.ts';
import { type Hit, soughtPattern } from './sought.ts';
import { type Text, View } from './view.ts';

const numberOf = (text: string): number => parseNumber(text) ?? Number.NaN;

/** An infinity is near only to itself. */
const distance = (a: string, b: string): number => exactDistance(a, b) ?? (numberOf(a) === numberOf(b) ? 0 : Infinity);

function isClose(found: string, wanted: string, { rtol = 0, atol = 0 }: ValueCheck): boolean {
  const gap = distance(found, wanted);
  return gap === 0 || (Number.isFinite(gap) && gap <= atol + rtol * Math.abs(numberOf(wanted)));
}

/** Two numbers that round to the same double are told apart only if they are whole. */
function isAtMost(low: string, high: string): boolean {
  const areWhole = [low, high].every((text) => /^\s*[+-]?\d+\s*$/.test(text));
  return areWhole ? BigInt(low) <= BigInt(high) : numberOf(low) <= numberOf(high);
}

function holds(found: string, check: ValueCheck): boolean {
  const { equals, min, max } = check;
  return (
    (equals === undefined || isClose(found, equals, check)) &&
    (min === undefined || isAtMost(min, found)) &&
    (max === undefined || isAtMost(found, max))
  );
}

function describeBounds({ equals, min, max, rtol, atol }: ValueCheck): string {
  const tolerances = Object.entries({ rtol, atol }).flatMap(([key, size]) =>
    size === undefined ? [] : `${key} ${size}`,
  );
  const within = tolerances.length > 0 ? ` (${tolerances.join(', ')})` : '';
  return [equals && equals + within, min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(' and ');
}

function lastHit(view: View, pattern: string): Hit | undefined {
  let last: Hit | undefined;
  for (const hit of scan(view.pieces(), [soughtPattern(pattern)], { repeat: true })) last = hit;
  return last;
}

const noValue = (view: View, pattern: string): Message =>
  failed(`${view.name} has no value for ${quote(pattern)}`, whyNoMatch(view, pattern));

/** The finite number in the last match, or why there is none. */
export async function lastNumber(
  { text, pattern }: { text: Text; pattern: string },
  { progress }: TaskContext,
): Promise<number | Message> {
  const view = await View.open(text, progress);
  const last = lastHit(view, pattern);
  if (!last) return noValue(view, pattern);
  const found = last.taken ?? '';
  if (Number.isFinite(numberOf(found))) return numberOf(found);
  return failed(`${quote(found)} is not a finite number`, [lineAt(view, last.start)]);
}

export function value(check: ValueCheck, view: View): Message | undefined {
  const { pattern, equals } = check;
  const last = lastHit(view, pattern);
  if (!last) return noValue(view, pattern);
  const found = last.taken ?? '';
  const isNumber = !Number.isNaN(numberOf(found));
  if (isNumber && holds(found, check)) return undefined;
  const shown = isNumber ? excerpt(found.trim()) : `${quote(found)}, which is not a number`;
  const evidence = [lineAt(view, last.start)];
  if (isNumber && equals !== undefined && !isClose(found, equals, check))
    evidence.push(`it is off by ${Number(distance(found, equals).toPrecision(3))}`);
  return failed(
    `the value of ${quote(pattern)} in ${view.name} is ${shown}, expected ${describeBounds(check)}`,
    evidence,
  );
}
