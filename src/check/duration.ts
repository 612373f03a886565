import { formatSeconds } from '../text/format.ts';
import { HELD } from './results.ts';
import type { Check } from './types.ts';

export const checkMaxDuration: Check<number> = (most, { seconds: duration }) => {
  if (duration === undefined) throw new Error('no command has ended by this step');
  if (duration <= most) return [HELD];
  const evidence = [`that is ${Number((duration - most).toPrecision(2))} s too long`];
  return [
    { kind: 'failed', headline: `the command took ${formatSeconds(duration)}, expected at most ${most} s`, evidence },
  ];
};
