import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { sandbox } from './sandbox.ts';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

/** Starts the bundled command line. The result is a promise that can also be signalled. */
export function cli(cwd, args, { node = process.execPath, ...options } = {}) {
  return execa(node, [join(repository, 'dist/cli.js'), ...args], {
    cwd,
    reject: false,
    all: true,
    ...options,
    env: { GITHUB_ACTIONS: undefined, FORCE_COLOR: undefined, ...options.env },
  });
}

export function readResults(folder) {
  const file = join(folder, '.cli-test/results.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** `statuses` and `cases` are keyed by case id. */
export function readCases(folder) {
  const results = readResults(folder);
  const details = results?.details ?? [];
  const cases = Object.fromEntries(details.map((result) => [result.id, result]));
  const statuses = Object.fromEntries(details.map((result) => [result.id, result.status]));
  return { results, cases, statuses };
}

/** Runs `cases.yaml` in a new folder. */
export async function runCases(yaml, { args = [], files = {}, ...options } = {}) {
  const folder = sandbox({ 'cases.yaml': yaml, ...files });
  const { exitCode, stdout, stderr, all } = await cli(folder, ['run', 'cases.yaml', ...args], options);
  return { folder, exitCode, stdout, stderr, all, ...readCases(folder) };
}
