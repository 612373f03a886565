// The tests in windows/ run Windows' Node: this one on Windows, and one under Wine elsewhere.
import { join } from 'node:path';
import { execa } from 'execa';
import { test } from 'vitest';
import { readCases, repository } from './cli.ts';
import { needs } from './needs.ts';
import { sandbox } from './sandbox.ts';

export const isWine = process.platform !== 'win32';

/** `test`, where Windows' programs can run. */
export const windowsTest = isWine ? needs('wine', 'wine', '--version') : test;

/** An absolute path of this machine, as Windows' programs see it. */
export const windowsPath = (path) => (isWine ? `Z:${path.replaceAll('/', '\\')}` : path);

/** The reverse of `windowsPath`. */
export const hostPath = (path) => (isWine ? path.replace(/^Z:/i, '').replaceAll('\\', '/') : path);

/** Each start costs a second or more under Wine, so give one start many cases. `node` is on the PATH of its children. */
export function windowsNode(cwd, args, { env = {} } = {}) {
  const [program, ...first] = isWine ? [join(repository, 'scripts/wine.sh'), 'node'] : [process.execPath];
  return execa(program, [...first, ...args], {
    cwd,
    reject: false,
    all: true,
    stdin: 'ignore',
    env: { GITHUB_ACTIONS: undefined, FORCE_COLOR: undefined, ...env },
  });
}

export function windowsCli(cwd, args, options?) {
  return windowsNode(cwd, [windowsPath(join(repository, 'dist/cli.js')), ...args], options);
}

/** As `runCases`, on Windows. */
export async function runWindowsCases(yaml, { args = [], files = {}, env = {} } = {}) {
  const folder = sandbox({ 'cases.yaml': yaml, ...files });
  const { exitCode, stdout, stderr, all } = await windowsCli(folder, ['run', 'cases.yaml', ...args], { env });
  return { folder, exitCode, stdout, stderr, all, ...readCases(folder) };
}
