// Puts `compare-files` on the PATH of commands, with nothing installed.
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bundleFile } from '../bundle-file.ts';
import { mergeEnvironments } from '../process/environment.ts';
import type { Environment } from '../process/launcher.ts';
import { quoteCommand } from '../process/words.ts';

/** cmd reads a script in the console's code page, which may lack a path's characters. Variables hold any. */
const toolVariables = () => ({
  CLI_TEST_NODE: process.execPath,
  CLI_TEST_COMPARE_FILES: bundleFile('compare-files.js'),
});

export function installTools(folder: string): void {
  const words = Object.values(toolVariables());
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'compare-files'), `#!/bin/sh\nexec ${quoteCommand(words, 'linux')} "$@"\n`, {
    mode: 0o755,
  });
  if (process.platform !== 'win32') return;
  writeFileSync(join(folder, 'compare-files.cmd'), '@"%CLI_TEST_NODE%" "%CLI_TEST_COMPARE_FILES%" %*\r\n');
}

/** Ours comes first, since cli-test-framework installs a program of the same name. */
export function withTools(environment: Environment, folder: string): Environment {
  const isWindows = process.platform === 'win32';
  const name = isWindows ? (Object.keys(environment).find((key) => /^path$/i.test(key)) ?? 'Path') : 'PATH';
  const path = environment[name];
  if (path === undefined) return environment;
  return mergeEnvironments(environment, isWindows ? toolVariables() : {}, { [name]: `${folder}${delimiter}${path}` });
}
