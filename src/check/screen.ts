// Checks on what a terminal shows.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkStream } from './output.ts';
import type { TextChecks } from './text/schema.ts';
import type { Check } from './types.ts';

export const checkScreen: Check<TextChecks> = async (checks, input) => {
  const screens = await Promise.all(input.logs.flatMap(({ screen }) => screen?.now() ?? []));
  if (screens.length === 0) {
    if (input.onlyProhibitions) return [];
    throw new Error(
      'its command has no terminal. Add `terminal: true`. For a background step, put the check on its `wait` or `stop`',
    );
  }
  const path = join(await mkdtemp(join(input.folder, 'screen-')), 'screen.txt');
  await writeFile(path, screens.join(''));
  return checkStream('stdout', 'the screen')(checks, { ...input, logs: [{ stdout: path, stderr: path }] });
};
