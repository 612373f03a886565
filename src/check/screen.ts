// Checks on what a terminal shows.
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkStream } from './output.ts';
import type { TextChecks } from './text/schema.ts';
import type { Check, CheckInput } from './types.ts';

async function checkScreens(name: string, screens: readonly string[], checks: TextChecks, input: CheckInput) {
  const path = join(await mkdtemp(join(input.folder, 'screen-')), 'screen.txt');
  await writeFile(path, screens.join(''));
  return checkStream('stdout', name)(checks, { ...input, logs: [{ stdout: path, stderr: path }] });
}

export const checkScreen: Check<TextChecks> = async (checks, input) => {
  const terminals = input.logs.flatMap(({ screen }) => screen ?? []);
  if (terminals.length === 0) {
    if (input.onlyProhibitions) return [];
    throw new Error(
      'its command has no terminal. Add `terminal: true`. For a background step, put the check on its `wait` or `stop`',
    );
  }
  const last = await Promise.all(terminals.map((screen) => screen.now()));
  const results = await checkScreens('the screen', last, checks, input);
  // A full-screen program clears its screen as it is stopped, and nothing forbidden is on an empty one.
  const beforeStop = await Promise.all(terminals.map((screen) => screen.beforeStop()));
  const replaced = beforeStop.flatMap((text, index) => (text && text !== last[index] ? text : []));
  if (replaced.length === 0 || results.some(({ kind }) => kind === 'failed')) return results;
  const earlier = await checkScreens('the screen before the stop', replaced, checks, {
    ...input,
    onlyProhibitions: true,
  });
  return [...results, ...earlier.filter(({ kind }) => kind === 'failed' || kind === 'error')];
};
