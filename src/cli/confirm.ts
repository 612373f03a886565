import { createInterface } from 'node:readline/promises';
import { InputError } from '../errors.ts';

/** Anywhere but on a terminal nobody can answer, so --yes is needed. */
export const canAsk = (): boolean => Boolean(process.stdin.isTTY && process.stderr.isTTY);

export async function ask(question: string, signal?: AbortSignal): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve, reject) => {
    const giveUp = () => reject(new InputError('there was no answer, so nothing was changed'));
    terminal.once('close', giveUp).question(`${question} [y/N] `, { signal }).then(resolve, giveUp);
  }).finally(() => terminal.close());
  return /^\s*y(es)?\s*$/i.test(answer);
}

export async function confirmBaselineUpdate(): Promise<void> {
  if (!canAsk())
    throw new InputError(
      '--update-baseline creates the missing baselines, and overwrites those that differ. Add --yes to confirm that',
    );
  if (!(await ask('Create the missing baselines, and overwrite those that differ?')))
    throw new InputError('nothing was run, and no baseline was changed');
}
