// Puts `compare-files` on the PATH of commands, with nothing installed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bundleFile } from '../bundle-file.ts';
import type { Environment } from '../process/launcher.ts';
import { quoteCommand } from '../process/words.ts';

export function installTools(folder: string): void {
  const words = [process.execPath, bundleFile('compare-files.js')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'compare-files'), `#!/bin/sh\nexec ${quoteCommand(words, 'linux')} "$@"\n`, {
    mode: 0o755,
  });
  if (process.platform !== 'win32') return;
  writeFileSync(
    join(folder, 'compare-files.cmd'),
    `@${words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ')} %*\r\n`,
  );
}

/** Ours comes first, since cli-test-framework installs a program of the same name. */
export function withTools(environment: Environment, folder: string): Environment {
  const name =
    process.platform === 'win32' ? (Object.keys(environment).find((key) => /^path$/i.test(key)) ?? 'Path') : 'PATH';
  const path = environment[name];
  return path === undefined ? environment : { ...environment, [name]: `${folder}${delimiter}${path}` };
}
