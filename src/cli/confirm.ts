import { createInterface } from 'node:readline/promises';
import { InputError } from '../errors.ts';

/** Asks on a terminal. Anywhere else nobody can answer, so --yes is needed. */
export async function confirmBaselineUpdate(): Promise<void> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new InputError('--update-baseline overwrites the baselines that differ. Add --yes to confirm that');
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Overwrite the baselines that differ? [y/N] ').finally(() => terminal.close());
  if (!/^\s*y(es)?\s*$/i.test(answer)) throw new InputError('nothing was run, and no baseline was changed');
}
