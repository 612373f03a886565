import type { Expected } from './schema.ts';
import type { TextChecks } from './text/schema.ts';

export const STREAMS = ['stdout', 'stderr', 'output'] as const;

const isNever = ({ is }: { is: string }): boolean => /^\s*((==|<=)?\s*0|<\s*1)\s*$/.test(is);

/** Items keep their positions, and so their lines. */
function prohibitionsIn({ not_contains, not_matches, count, transform }: TextChecks = {}): TextChecks | undefined {
  const never = count?.some(isNever) ? count.map((item) => (isNever(item) ? item : { ...item, is: '>=0' })) : undefined;
  return (not_contains ?? not_matches ?? never) && { not_contains, not_matches, count: never, transform };
}

/** The checks on what must not be printed. Undefined if there are none. */
export function prohibitionsOf(expected: Expected): Expected | undefined {
  const [stdout, stderr, output] = STREAMS.map((stream) => prohibitionsIn(expected[stream]));
  return (stdout ?? stderr ?? output) && { stdout, stderr, output };
}
