import type { RunContext } from './context.ts';

/** A time limit that a case file gives or defaults, under --timeout-scale. No limit stays none. */
export function scaled({ options }: RunContext, seconds: number | null | undefined): number | undefined {
  return typeof seconds === 'number' ? seconds * options.timeoutScale : undefined;
}
