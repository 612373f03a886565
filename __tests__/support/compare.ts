import { join } from 'node:path';
import { comparePair } from '../../src/compare/compare.ts';
import { sandbox } from './sandbox.ts';

export function comparePaths(baseline, actual, options = {}) {
  return comparePair(
    { baseline: { path: baseline, name: 'baseline' }, actual: { path: actual, name: 'actual' } },
    options,
  );
}

/** Compares two texts or buffers as files with the given extension. */
export function compareContents(extension, baseline, actual, options = {}) {
  const [first, second] = [`baseline.${extension}`, `actual.${extension}`];
  const folder = sandbox({ [first]: baseline, [second]: actual });
  return comparePaths(join(folder, first), join(folder, second), options);
}
