import { formatSeconds } from '../text/format.ts';
import type { Check } from './types.ts';

export const checkMaxDuration: Check<number> = (most, { duration }) => {
  if (duration <= most) return [];
  const evidence = [`that is ${Number((duration - most).toPrecision(2))} s too long`];
  return [
    { kind: 'failed', headline: `the command took ${formatSeconds(duration)}, expected at most ${most} s`, evidence },
  ];
};
