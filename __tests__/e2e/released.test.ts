import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { cli, readResults, repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const RELEASED = join(repository, 'fixtures/released/1.0.0');
const verdicts = JSON.parse(readFileSync(join(RELEASED, 'verdicts.json'), 'utf8'));

/** A copy of the released files, with this repository installed in it. */
function project() {
  const folder = sandbox({ 'package.json': '{"type": "module"}' });
  cpSync(RELEASED, folder, { recursive: true });
  cpSync(join(folder, 'data'), join(folder, 'copy'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(repository, join(folder, 'node_modules/cli-test-action'), 'junction');
  return folder;
}

const statusesIn = (folder) =>
  Object.fromEntries(readResults(folder)?.details.map(({ id, status }) => [id, status]) ?? []);

test.for([
  { flags: [], statuses: verdicts.cases },
  { flags: ['--strict'], statuses: { ...verdicts.cases, ...verdicts.changed_by_strict } },
])('the case files and the plugin keep their verdicts, with flags $flags', async ({ flags, statuses }) => {
  const folder = project();
  const { exitCode, all } = await cli(folder, ['run', 'cases/*.*', '-j', '4', ...flags], { env: { TRIES: '1' } });
  expect(exitCode, all).toBe(1);
  expect(statusesIn(folder)).toEqual(statuses);
  expect(readResults(folder).errors).toEqual([]);
  expect(readFileSync(join(folder, 'plugin.log'), 'utf8')).toBe(verdicts.plugin_log);
});

test('the command lines keep their exit codes and verdicts', async () => {
  const folder = project();
  for (const { line, exit_code, statuses } of verdicts.command_lines) {
    rmSync(join(folder, '.cli-test/results.json'), { force: true });
    const { exitCode, all } = await cli(folder, line.split(' '));
    expect.soft([exitCode, statusesIn(folder)], `${line}\n${all}`).toEqual([exit_code, statuses ?? {}]);
  }
});

test('the library program gets the same answers', async () => {
  const { stdout } = await execa(process.execPath, ['program.mjs'], { cwd: project() });
  expect(JSON.parse(stdout)).toMatchObject(verdicts.library);
});

test('the typed program still compiles', async () => {
  const cwd = project();
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], noEmit: true };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['types.ts'] }));
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  const { exitCode, stdout } = await execa(process.execPath, [tsc], { cwd, reject: false });
  expect(exitCode, stdout).toBe(0);
});
