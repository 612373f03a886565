import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { afterEach, expect, test, vi } from 'vitest';
import { provenanceOf } from '../../src/results/provenance.ts';
import { VERSION } from '../../src/version.ts';
import { cli, readResults } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const SHA = 'ab'.repeat(20);
const AUTHOR = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];

const git = (cwd, ...args) => execaSync('git', [...AUTHOR, ...args], { cwd }).stdout;
const commitOf = async (folder) => (await provenanceOf(realpathSync(folder))).commit;

function commit(folder) {
  git(folder, 'commit', '--allow-empty', '-m', folder);
  return git(folder, 'rev-parse', 'HEAD');
}

function checkout(files = {}, ...flags) {
  const folder = sandbox(files);
  git(folder, 'init', '-b', 'topic/one', ...flags);
  return folder;
}

afterEach(() => vi.unstubAllEnvs());

test.each(['sha1', 'sha256'])('the commit is that of a loose, packed or detached head: %s', async (format) => {
  vi.stubEnv('GITHUB_SHA', SHA);
  const folder = checkout({ 'below/file': '' }, `--object-format=${format}`);
  expect(await commitOf(folder)).toBeUndefined();
  const first = commit(folder);
  expect(await commitOf(join(folder, 'below'))).toBe(first);
  git(folder, 'branch', 'topic/one-more');
  const second = commit(folder);
  git(folder, 'pack-refs', '--all');
  expect(await commitOf(folder)).toBe(second);
  const third = commit(folder);
  expect(await commitOf(folder)).toBe(third);
  git(folder, 'checkout', '--detach', first);
  expect(await commitOf(folder)).toBe(first);
});

test('a worktree has its own commit', async () => {
  const folder = checkout();
  const first = commit(folder);
  git(folder, 'worktree', 'add', 'other');
  const second = commit(join(folder, 'other'));
  git(folder, 'pack-refs', '--all');
  expect([await commitOf(folder), await commitOf(join(folder, 'other'))]).toEqual([first, second]);
});

test('git is asked where there is a reftable', async () => {
  const folder = checkout();
  const first = commit(folder);
  mkdirSync(join(folder, '.git/reftable'));
  expect(await commitOf(folder)).toBe(first);
});

test.each(['', 'ref: HEAD', 'ref: refs/heads/\0', 'not a commit'])('a damaged head is unknown: %j', async (head) => {
  const folder = checkout();
  writeFileSync(join(folder, '.git/HEAD'), head);
  expect(await commitOf(folder)).toBeUndefined();
});

test("with no checkout, the commit is GitHub's or unknown", async () => {
  vi.stubEnv('GITHUB_SHA', SHA);
  expect(await commitOf(sandbox())).toBe(SHA);
  vi.stubEnv('GITHUB_SHA', '');
  expect(await commitOf(sandbox())).toBeUndefined();
});

test("results.json has the workspace's commit, the system and the version", async () => {
  const folder = checkout({ 'cases.yaml': 'test_cases: [{ name: a, command: git --version }]' });
  const head = commit(folder);
  await cli(sandbox(), ['run', join(folder, 'cases.yaml'), '-w', folder]);
  const system = `${process.platform}-${process.arch}`;
  expect(readResults(folder)).toMatchObject({ commit: head, system, tool_version: VERSION });
});
