import { exactDistance, parseNumber } from '../../../compare/decimal.ts';
import type { TaskContext } from '../../../offload/task.ts';
import type { Message } from '../../types.ts';
import { textCheck } from '../define.ts';
import { excerpt, failed, lineAt, quote, whyNoMatch } from '../evidence.ts';
import { type Hit, patternFinder } from '../finder.ts';
import { type Text, TextReader } from '../reader.ts';
import { scan } from '../scan.ts';

type Bounds = Partial<Record<'equals' | 'min' | 'max', string> & Record<'rtol' | 'atol', number>>;

const numberOf = (text: string): number => parseNumber(text) ?? Number.NaN;

/** An infinity is near only to itself. */
const distance = (a: string, b: string): number => exactDistance(a, b) ?? (numberOf(a) === numberOf(b) ? 0 : Infinity);

function isClose(found: string, wanted: string, { rtol = 0, atol = 0 }: Bounds): boolean {
  const gap = distance(found, wanted);
  return gap === 0 || (Number.isFinite(gap) && gap <= atol + rtol * Math.abs(numberOf(wanted)));
}

/** Two numbers that round to the same double are told apart only if they are whole. */
function isAtMost(low: string, high: string): boolean {
  const areWhole = [low, high].every((text) => /^\s*[+-]?\d+\s*$/.test(text));
  return areWhole ? BigInt(low) <= BigInt(high) : numberOf(low) <= numberOf(high);
}

function holds(found: string, bounds: Bounds): boolean {
  const { equals, min, max } = bounds;
  return (
    (equals === undefined || isClose(found, equals, bounds)) &&
    (min === undefined || isAtMost(min, found)) &&
    (max === undefined || isAtMost(found, max))
  );
}

function describeBounds({ equals, min, max, rtol, atol }: Bounds): string {
  const tolerances = Object.entries({ rtol, atol }).flatMap(([key, size]) =>
    size === undefined ? [] : `${key} ${size}`,
  );
  const within = tolerances.length > 0 ? ` (${tolerances.join(', ')})` : '';
  return [equals && equals + within, min && `at least ${min}`, max && `at most ${max}`].filter(Boolean).join(' and ');
}

function lastHit(reader: TextReader, pattern: string): Hit | undefined {
  let last: Hit | undefined;
  for (const hit of scan(reader.pieces(), [patternFinder(pattern)], { repeat: true })) last = hit;
  return last;
}

const noValue = (reader: TextReader, pattern: string): Message =>
  failed(`${reader.name} has no value for ${quote(pattern)}`, whyNoMatch(reader, pattern));

/** The finite number in the last match, or why there is none. */
export async function lastNumber(
  { text, pattern }: { text: Text; pattern: string },
  { progress }: TaskContext,
): Promise<number | Message> {
  const reader = await TextReader.open(text, progress);
  const last = lastHit(reader, pattern);
  if (!last) return noValue(reader, pattern);
  const found = last.taken ?? '';
  if (Number.isFinite(numberOf(found))) return numberOf(found);
  return failed(`${quote(found)} is not a finite number`, [lineAt(reader, last.start)]);
}

export const value = textCheck({
  description: 'A number in the text must be within bounds.',
  schema: ({ map, scanned, bound, tolerance, whole }) =>
    map({
      pattern: scanned.describe(
        'Finds the number. The last match counts: its group `value`, else its first group, else all of it.',
      ),
      equals: bound.describe('The number must equal this, within `rtol` and `atol`.'),
      min: bound.describe('The number must be at least this.'),
      max: bound.describe('The number must be at most this.'),
      rtol: tolerance.optional().describe('The relative tolerance for `equals`.'),
      atol: tolerance.optional().describe('The absolute tolerance for `equals`.'),
    }).superRefine(
      whole(({ equals, min, max, rtol, atol }) => {
        if ((equals ?? min ?? max) === undefined) return 'checks nothing: add `equals`, `min` or `max`';
        if (equals === undefined && (rtol ?? atol) !== undefined) return 'needs `equals` for its `rtol` or `atol`';
        const isCrossed = (parseNumber(min ?? '') ?? -Infinity) > (parseNumber(max ?? '') ?? Infinity);
        return isCrossed ? 'has a `min` above its `max`' : undefined;
      }),
    ),
  takesList: true,
  patternOf: ({ pattern }) => pattern,
  check(wanted, reader) {
    const { pattern, equals } = wanted;
    const last = lastHit(reader, pattern);
    if (!last) return noValue(reader, pattern);
    const found = last.taken ?? '';
    const isNumber = !Number.isNaN(numberOf(found));
    if (isNumber && holds(found, wanted)) return undefined;
    const shown = isNumber ? excerpt(found.trim()) : `${quote(found)}, which is not a number`;
    const evidence = [lineAt(reader, last.start)];
    if (isNumber && equals !== undefined && !isClose(found, equals, wanted))
      evidence.push(`it is off by ${Number(distance(found, equals).toPrecision(3))}`);
    return failed(
      `the value of ${quote(pattern)} in ${reader.name} is ${shown}, expected ${describeBounds(wanted)}`,
      evidence,
    );
  },
});
