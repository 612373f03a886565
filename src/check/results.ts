import type { Path } from '../schema/located.ts';
import type { CheckResult } from './types.ts';

export const HELD: CheckResult = { kind: 'held' };

export const isFault = ({ kind }: Pick<CheckResult, 'kind'>): boolean =>
  kind === 'failed' || kind === 'crashed' || kind === 'error';

/** For a check that was made: it has held unless one of its results is a fault. */
export const orHeld = (results: readonly CheckResult[]): CheckResult[] =>
  results.some(isFault) ? [...results] : [HELD, ...results];

export const under = (path: Path, results: readonly CheckResult[]): CheckResult[] =>
  results.map((result) => ({ ...result, path: [...path, ...(result.path ?? [])] }));
