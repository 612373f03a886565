import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resolveCommand } from '../../src/process/command.ts';
import { checkLaunch } from '../../src/process/diagnose.ts';
import { exitOf } from '../../src/process/exit.ts';
import { quoteCommand, splitCommand } from '../../src/process/words.ts';
import { sandbox } from '../support/sandbox.ts';

const SCRIPT = '#!/bin/sh\n';

function resolverIn(files, envOf, platform) {
  const workspace = sandbox({ 'sub/.keep': '', ...files });
  const context = { workspace, cwd: join(workspace, 'sub'), env: envOf(workspace), platform };
  return {
    ...context,
    resolve: (command, ...args) =>
      resolveCommand({ words: [...splitCommand(command, context.platform), ...args], ...context }),
  };
}

describe.skipIf(process.platform === 'win32')('POSIX', () => {
  const posix = (files = {}) => resolverIn(files, (workspace) => ({ PATH: `/no/such:${workspace}/bin` }), 'linux');

  test('looks on PATH, then in the workspace, then in cwd', () => {
    const names = ['bin/a', 'a', 'b', 'sub/b', 'sub/c', 'my tool'];
    const { resolve, workspace } = posix({
      ...Object.fromEntries(names.map((name) => [name, SCRIPT])),
      'bin/b': 'text',
    });
    const programs = ['a', './a', 'b', './b', './c', '"my tool"'].map((command) => resolve(command).program);
    expect(programs).toEqual(['a', ...['a', 'b', 'b', 'sub/c', 'my tool'].map((name) => join(workspace, name))]);
  });

  test('sees a program come and go', () => {
    const { resolve, workspace } = posix({ 'bin/.keep': '', x: SCRIPT });
    expect(resolve('x').program).toBe(join(workspace, 'x'));
    writeFileSync(join(workspace, 'bin/x'), SCRIPT, { mode: 0o755 });
    expect(resolve('x').program).toBe('x');
    rmSync(join(workspace, 'bin/x'));
    expect(resolve('x').program).toBe(join(workspace, 'x'));
  });

  test('makes ./ and ../ arguments absolute, and no others', () => {
    const { resolve, workspace: w } = posix({ x: SCRIPT });
    const plain = ['.', '..', '.a/b', 'a/../b', '--in=./a', '.\\d+', ''];
    expect(resolve('x ./a', '../b', './', './c//./d/../e/', ...plain).args).toEqual([
      `${w}/a`,
      `${w}/../b`,
      w,
      `${w}/c/d/../e`,
      ...plain,
    ]);
  });

  test.each([
    ['nothing', /"nothing": no such program on PATH or in /],
    ['./nothing', /no such program in /],
    ['/no/such', /no such program exists/],
    ['./text', /has no run bit/],
    ['sub', /is a folder/],
    ['  ', /the command is empty/],
    ['a\0b', /no such program/],
  ])('refuses %j', (command, message) => {
    expect(() => posix({ text: '' }).resolve(command)).toThrow(message);
  });

  test.each([
    [['echo']],
    [['echo', 'a  b', '$HOME', '*', '-n']],
    [['echo', 'a\\nb']],
    [['echo', '-n', 'a']],
    [['echo', '-e', 'a']],
    [['echo', '--version']],
    [['pwd']],
    [['cd', '/no/such']],
    [['export', 'A=b']],
    [['source', 'x']],
  ])('the built-in %j does as in /bin/sh', (words) => {
    const { resolve, cwd, env } = posix();
    const outcome = (program, args) => {
      const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
      return { status, stdout, stderr };
    };
    const { program, args } = resolve(...words);
    expect(outcome(program, args)).toEqual(outcome('/bin/sh', ['-c', quoteCommand(words)]));
  });
});

describe('Windows', () => {
  const files = { 'bin/gen': SCRIPT, 'bin/gen.cmd': '', 'bin/a.exe': '', 'bin/a.bat': '', 'v1.2.bat': '', 'x.py': '' };
  const windows = (extra = {}) =>
    resolverIn(files, (workspace) => ({ Path: `;"${join(workspace, 'bin')}"`, ...extra }), 'win32');

  test.each([
    ['gen', {}, 'bin/gen.cmd'],
    ['gen.cmd', {}, 'bin/gen.cmd'],
    ['a', {}, 'bin/a.exe'],
    ['a', { PathExt: '.BAT;.EXE' }, 'bin/a.bat'],
    ['./v1.2', {}, 'v1.2.bat'],
  ])('finds %s with %j', (command, env, file) => {
    const { resolve, workspace } = windows(env);
    expect(resolve(command).program).toBe(join(workspace, file));
  });

  test('hands built-ins to cmd, and reads both separators', () => {
    const { resolve, workspace } = windows({ ComSpec: 'C:\\cmd.exe' });
    expect(resolve('TYPE a&b', '%OS%', 'say "a"')).toEqual({
      program: 'C:\\cmd.exe',
      args: ['/d', '/e:on', '/v:off', '/s', '/c', '"TYPE "a&b" "%%cd:~,%OS%%cd:~,%" "say ""a""""'],
      isVerbatim: true,
    });
    expect(resolve('a', '.\\a\\b').args).toEqual([join(workspace, 'a', 'b')]);
  });

  test('refuses what would not run as written', () => {
    const { resolve, cwd, env } = windows();
    expect(() => resolve('x.py')).toThrow('not in PATHEXT');
    const launch = { ...resolve('gen', 'a\nb'), cwd, env, stdin: { kind: 'none' } };
    expect(() => checkLaunch(launch, 'win32')).toThrow('line break');
  });

  test.each([
    [0xc0000005, { code: 0xc0000005, signal: 'SIGSEGV' }],
    [-1073741819, { code: 0xc0000005, signal: 'SIGSEGV' }],
    [0xc0000094, { code: 0xc0000094, signal: 'SIGFPE' }],
    [0xffffffff, { code: 0xffffffff, signal: null }],
    [3, { code: 3, signal: null }],
  ])('reads exit code %i', (code, exit) => {
    expect(exitOf(code, null, 'win32')).toEqual(exit);
  });
});
