import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scriptCommand } from '../../src/process/script.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';

function command(script, options = {}) {
  const pathWithoutExtension = join(sandbox({ 'package.json': '{"type": "module"}' }), "it's $& {0}");
  return scriptCommand({ script, pathWithoutExtension, env: process.env, ...options });
}

function run(script, shell) {
  const { program, args } = command(script, { shell });
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8' });
  return [status, stdout.trim()];
}

test.skipIf(process.platform === 'win32').each([
  [undefined, 'echo a; (exit 4) | cat; echo b', [4, 'a']],
  ['sh', 'echo a; false; echo b', [1, 'a']],
  ['bash {0}', 'false; echo b', [0, 'b']],
  ['{0}', '#!/bin/sh\necho a', [0, 'a']],
  ['node', 'console.log(require("os").EOL.length)', [0, '1']],
  ['node', 'import { EOL } from "os";\nconsole.log(await EOL.length)', [0, '1']],
])('shell %s runs %j', (shell, script, outcome) => {
  expect(run(script, shell)).toEqual(outcome);
});

needs(
  'python3',
  'python3',
  '-V',
)('runs Python under either of its names', () => {
  expect(run('print(6 * 7)\nraise SystemExit(3)', 'python')).toEqual([3, '42']);
});

test('falls back on the shell that every system has', () => {
  const env = { PATH: sandbox() };
  expect(command('', { env, platform: 'linux' })).toEqual({
    program: 'sh',
    args: ['-e', expect.stringMatching(/\.sh$/)],
  });
  expect(command('', { env, platform: 'win32' }).program).toBe('powershell');
});

test('PowerShell scripts stop at an error and pass on the exit code of a program', () => {
  const { program, args } = command('tool', { env: { Path: sandbox({ 'pwsh.exe': '' }) }, platform: 'win32' });
  expect([program, ...args.slice(-2)]).toEqual(['pwsh', '-File', expect.stringMatching(/\.ps1$/)]);
  expect(readFileSync(args.at(-1), 'utf8')).toMatch(
    /^\ufeff\$ErrorActionPreference = 'Stop'\ntool\n.*exit \$LASTEXITCODE/,
  );
});

test('batch files get CRLF, and UTF-8 where they need it', () => {
  const textOf = (script) => {
    const pathWithoutExtension = join(sandbox(), 'script');
    command(script, { shell: 'cmd', platform: 'win32', pathWithoutExtension });
    return readFileSync(`${pathWithoutExtension}.cmd`, 'utf8');
  };
  expect(textOf('a\nb\r\nc')).toBe('@echo off\r\na\r\nb\r\nc\r\n');
  expect(textOf('é温')).toMatch(/^@echo off\r\n.*chcp.* 65001 .*\r\né温\r\n$/);
});

test('an unknown shell is refused with the known ones', () => {
  expect(() => command('', { shell: 'zsh' })).toThrow(/"zsh": the shell must be one of bash, .*\{0\}/);
});
