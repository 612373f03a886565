import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { claimOutputFolder } from '../../src/output/folder.ts';
import { sandbox } from '../support/sandbox.ts';

test.each([
  ['.', /is the workspace/],
  ['..', /is the workspace, or holds it/],
  ['link', /is the workspace/],
  ['mine', /did not write, such as results.json/],
  ['mine/results.json', /it is a file/],
])('refuses %s and touches nothing', async (path, message) => {
  const workspace = join(sandbox({ 'w/mine/results.json': 'precious' }), 'w');
  symlinkSync(workspace, join(workspace, 'link'), 'junction');
  const claim = claimOutputFolder(path, workspace);
  await expect(claim).rejects.toThrow(message);
  await expect(claim).rejects.toBeInstanceOf(InputError);
  expect(readdirSync(workspace).sort()).toEqual(['link', 'mine']);
  expect(readdirSync(join(workspace, 'mine'))).toEqual(['results.json']);
});

test('removes what an earlier run wrote, and only that', async () => {
  const workspace = sandbox({ 'data/keep.txt': 'x' });
  const { path, release } = await claimOutputFolder('out', workspace);
  mkdirSync(join(path, 'cases/a/locked'), { recursive: true });
  for (const name of ['cases/a/locked/f', 'junit.xml', '.junit.xml.0a.tmp', 'notes.txt'])
    writeFileSync(join(path, name), '');
  for (const name of ['archives', 'cases/a/link']) symlinkSync(join(workspace, 'data'), join(path, name), 'junction');
  chmodSync(join(path, 'cases/a/locked'), 0o500);
  await release();
  await (await claimOutputFolder('out', workspace)).release();
  expect(readdirSync(path).sort()).toEqual(['.cli-test-output', '.gitignore', 'notes.txt']);
  expect(readFileSync(join(path, '.gitignore'), 'utf8')).toBe('*\n');
  expect(existsSync(join(workspace, 'data/keep.txt'))).toBe(true);
});

test('refuses a second live run, and leaves the files of the first', async () => {
  const workspace = sandbox({ 'out/.cli-test-output': '', 'out/junit.xml': '', [`out/.lock-${process.ppid}-ab`]: '' });
  await expect(claimOutputFolder('out', workspace)).rejects.toThrow(`Another run (process ${process.ppid})`);
  expect(existsSync(join(workspace, 'out/junit.xml'))).toBe(true);
});

test('of runs that start together, one gets the folder', async () => {
  const workspace = sandbox();
  const claims = await Promise.allSettled([1, 2, 3].map(() => claimOutputFolder('out', workspace)));
  expect(claims.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

test('takes over from a dead run, also one that had our process id', async () => {
  const { pid } = spawnSync(process.execPath, ['-v']);
  const workspace = sandbox({
    'out/.cli-test-output': '',
    [`out/.lock-${pid}-ab`]: '',
    [`out/.lock-${process.pid}-ab`]: '',
  });
  const { path, release } = await claimOutputFolder('out', workspace);
  await release();
  expect(readdirSync(path).sort()).toEqual(['.cli-test-output', '.gitignore']);
});
