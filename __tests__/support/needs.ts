import { spawnSync } from 'node:child_process';
import { test } from 'vitest';

/**
 * `test`, where the probe command succeeds. Elsewhere the test is skipped under the name of the
 * package that it needs, unless NO_SKIPS is set: then it fails.
 */
export function needs(packageName, program, ...args) {
  if (spawnSync(program, args, { stdio: 'ignore' }).status === 0) return test;
  if (!process.env.NO_SKIPS) return (name) => test.skip(`${name} (needs ${packageName})`);
  return (name) =>
    test(name, () => {
      throw new Error(`Install ${packageName}: NO_SKIPS is set`);
    });
}

export const hasTerminals = process.platform === 'linux' && process.arch === 'x64';
