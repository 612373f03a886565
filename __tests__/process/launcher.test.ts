// What every launcher must do. A new one joins the table.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { launchWithExeca } from '../../src/process/execa-launcher.ts';
import { launchWithForkServer } from '../../src/process/fork-launcher.ts';
import { listWithPs } from '../../src/process/process-table.ts';
import { StartError } from '../../src/process/start-error.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';

const LAUNCHERS = [
  { name: 'launchWithExeca', module: 'execa-launcher.ts', launcher: launchWithExeca },
  ...(process.platform !== 'linux'
    ? []
    : [{ name: 'launchWithForkServer', module: 'fork-launcher.ts', launcher: launchWithForkServer }]),
];

const posix = test.skipIf(process.platform === 'win32');
const linux = test.runIf(process.platform === 'linux');
const withPs = needs('procps', '/bin/ps', '-A');
const eventually = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 });

function isAlive(pid) {
  if (process.platform === 'linux') {
    return existsSync(`/proc/${pid}`) && !/\) [ZX] /.test(spawnSync('cat', [`/proc/${pid}/stat`]).stdout.toString());
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe.each(LAUNCHERS)('$name', ({ name, module, launcher }) => {
  function launchIn(cwd, [program, ...args], overrides = {}) {
    const files = { stdoutFile: join(cwd, 'out'), stderrFile: join(cwd, 'err') };
    return { program, args, cwd, env: { ...process.env }, stdin: { kind: 'none' }, ...files, ...overrides };
  }

  async function start(words, overrides = {}, cwd = sandbox()) {
    const started = await launcher(launchIn(cwd, words, overrides));
    onTestFinished(started.stop);
    const read = (file = 'out') => readFileSync(join(cwd, file), 'utf8');
    const printed = (pattern) => eventually(() => pattern.exec(read())[0]);
    return { ...started, cwd, read, printed };
  }

  const node = (script, ...args) => [process.execPath, '-e', script, '--', ...args];
  const sh = (script) => ['sh', '-c', script];

  test('passes arguments, folder and environment as they are, and keeps the streams apart', async () => {
    const args = ['', 'a b', '$HOME', '"\'\\', '*', 'é\n日本'];
    const script = `console.log(JSON.stringify([process.argv.slice(1), process.cwd(), process.env.A, process.env.VITEST]));
      process.stderr.write('oops'); process.exitCode = 3`;
    const run = await start(node(script, ...args), { env: { A: 'x=y\nz' } });
    expect(await run.exited).toEqual({ code: 3, signal: null });
    expect(JSON.parse(run.read())).toEqual([args, run.cwd, 'x=y\nz', null]);
    expect(run.read('err')).toBe('oops');
    expect(await run.stop()).toEqual([]);
  });

  posix('interleaves the streams in one file, emptied first', async () => {
    const cwd = sandbox({ out: 'from an earlier run' });
    const run = await start(sh('echo 1; echo 2 >&2; echo 3'), { stderrFile: join(cwd, 'out') }, cwd);
    await run.exited;
    expect(run.read()).toBe('1\n2\n3\n');
  });

  posix('tells death by a signal from exit code 128 + n', async () => {
    const killed = await start(sh('ulimit -c 0; echo fine; kill -SEGV $$'));
    expect(await killed.exited).toEqual({ code: null, signal: 'SIGSEGV' });
    expect(killed.read()).toBe('fine\n');
    expect(await (await start(sh('kill -TERM $$'))).exited).toEqual({ code: null, signal: 'SIGTERM' });
    expect(await (await start(sh('ulimit -c 0; kill -ABRT $$'))).exited).toEqual({ code: null, signal: 'SIGABRT' });
    for (const code of [127, 139, 143, 255])
      expect(await (await start(sh(`exit ${code}`))).exited).toEqual({ code, signal: null });
  });

  posix.each([
    [{}],
    [{ Z: '', PYTHONHOME: '/no/such', LC_ALL: 'no_SUCH', 'a b.é': '\x01\r\n😀', A: '' }],
    [{ 'A=B': 'c' }],
  ])('passes the environment %j byte for byte, in order and with nothing added', async (env) => {
    const run = await start(['/usr/bin/env'], { env });
    await run.exited;
    const lines = Object.entries(env).map(([key, value]) => `${key}=${value}\n`);
    expect([run.read(), run.read('err')]).toEqual([lines.join(''), '']);
  });

  posix('passes any arguments byte for byte, to many commands at once', async () => {
    const word = fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', ''));
    const lists = [...fc.sample(fc.array(word), 20), ['é'.repeat(50_000), '', 'x'.repeat(100_000), '']];
    const runs = await Promise.all(lists.map((args) => start(['printf', '%s\\0', 'first', ...args])));
    await Promise.all(runs.map(({ exited }) => exited));
    expect(runs.map((run) => run.read().split('\0').slice(1, -1))).toEqual(lists);
  });

  posix('gives a lone word to no shell', async () => {
    const cwd = sandbox({ 'a b;$c': '#!/bin/sh\necho ran' });
    const run = await start(['./a b;$c'], {}, cwd);
    await run.exited;
    expect(run.read()).toBe('ran\n');
  });

  linux('leaves no descriptor open, and no signal ignored or blocked, in a session of its own', async () => {
    const runs = [await start(['ls', '/proc/self/fd']), await start(['cat', '/proc/self/status', '/proc/self/stat'])];
    await Promise.all(runs.map(({ exited }) => exited));
    const [descriptors, status] = runs;
    // Whatever started the tests may have left some open.
    expect(descriptors.read()).toBe(spawnSync('ls', ['/proc/self/fd']).stdout.toString());
    expect(status.read()).toMatch(/SigBlk:\s0+\nSigIgn:\s0+\n/);
    expect(status.read()).toMatch(new RegExp(`\\(cat\\) R \\d+ ${status.pid} ${status.pid} `));
  });

  linux('wipes nothing when a script opens /dev/stderr or /dev/stdout', async () => {
    const run = await start(sh('echo 1 >&2; echo 2 > /dev/stderr; echo 3; sleep 0.05; echo 4 > /dev/stdout'));
    await run.exited;
    expect([run.read('err'), run.read(), run.fault()]).toEqual(['1\n2\n', '3\n4\n', undefined]);
  });

  posix('gives stdin that is empty, a file or a pipe', async () => {
    const cwd = sandbox({ in: 'from a file' });
    const empty = await start(['cat']);
    const file = await start(['cat'], { stdin: { kind: 'file', path: join(cwd, 'in') } });
    const pipe = await start(['cat'], { stdin: { kind: 'pipe' } });
    await pipe.write('one\n');
    await pipe.printed(/one/);
    await pipe.write('two');
    pipe.closeStdin();
    for (const run of [empty, file, pipe]) expect(await run.exited).toEqual({ code: 0, signal: null });
    expect([empty.read(), file.read(), pipe.read()]).toEqual(['', 'from a file', 'one\ntwo']);
    await expect(empty.write('x')).rejects.toThrow('no pipe');
  });

  posix.each(['true', 'exec <&-; sleep 0.1', 'exec 3<&0; sleep 90 <&3 & sleep 0.1'])(
    'feeds 5 MB to "%s", which does not read it',
    async (script) => {
      const run = await start(sh(script), { stdin: { kind: 'pipe' } });
      await run.write('x'.repeat(5e6));
      expect(await run.exited).toEqual({ code: 0, signal: null });
      await run.write('late');
      run.closeStdin();
    },
  );

  posix('sends a large output straight to disk', async () => {
    const run = await start(sh('head -c 30000000 /dev/zero; echo END'));
    await run.exited;
    expect(statSync(join(run.cwd, 'out')).size).toBe(30_000_004);
  });

  posix('signals the main process', async () => {
    const run = await start(sh('trap "exit 7" USR1; echo ready; while :; do sleep 0.02; done'));
    await run.printed(/ready/);
    run.signal('SIGUSR1');
    expect(await run.exited).toEqual({ code: 7, signal: null });
    run.signal('SIGUSR1');
  });

  posix('ends with the main process, then stops and names the leftover', async () => {
    const run = await start(sh('sleep 90 & printf $!'));
    expect(await run.exited).toEqual({ code: 0, signal: null });
    const pid = Number(run.read());
    expect(isAlive(pid)).toBe(true);
    expect(await run.stop()).toEqual([`sleep 90 (pid ${pid})`]);
    expect(isAlive(pid)).toBe(false);
    expect(await run.stop()).toEqual([`sleep 90 (pid ${pid})`]);
  });

  linux.each([0, 80])('finds a leftover in a group of its own, %i processes later', async (count) => {
    const run = await start(['bash', '-c', `for i in $(seq ${count}); do (:); done; set -m; sleep 90 & printf $!`]);
    await run.exited;
    expect(await run.stop()).toEqual([`sleep 90 (pid ${run.read()})`]);
    expect(isAlive(Number(run.read()))).toBe(false);
  });

  posix('lets a process clean up after TERM, even a suspended one', async () => {
    const run = await start(
      sh('trap "echo bye; exit 5" TERM; echo ready; kill -STOP $$; while :; do sleep 0.02; done'),
    );
    await run.printed(/ready/);
    expect(await run.stop()).toEqual([]);
    expect(await run.exited).toEqual({ code: 5, signal: null });
    expect(run.read()).toBe('ready\nbye\n');
  });

  posix('kills a tree that ignores TERM, and keeps its output', async () => {
    const run = await start(sh('trap "" TERM; sleep 90 & echo $!; wait'));
    const pid = Number(await run.printed(/\d+\n/));
    await run.stop();
    expect(await run.exited).toEqual({ code: null, signal: 'SIGKILL' });
    expect(isAlive(pid)).toBe(false);
    expect(run.read()).toBe(`${pid}\n`);
  });

  test('stops a detached descendant that outlasts its parent, and spares a neighbour', async () => {
    const stubborn = "process.on('SIGTERM', () => {}); console.log(process.pid + ''); setTimeout(() => {}, 90000)";
    const parent = `child_process.spawn(process.execPath, ['-e', process.argv[1]], { detached: true, stdio: 'inherit' })`;
    const run = await start(node(parent, stubborn));
    const neighbour = await start(node('setTimeout(() => {}, 90000)'));
    const pid = Number(await run.printed(/\d+\n/));
    await run.stop();
    expect([pid, run.pid, neighbour.pid].map(isAlive)).toEqual([false, false, true]);
  });

  posix('kills what still runs when we exit', async () => {
    const launch = launchIn(sandbox(), sh('trap "" TERM; sleep 90 & echo $!; wait'));
    const script = `import { statSync } from 'node:fs';
      import { ${name} as launcher } from '${new URL(`../../src/process/${module}`, import.meta.url)}';
      const launch = JSON.parse(process.argv[1]);
      await launcher(launch);
      setInterval(() => statSync(launch.stdoutFile).size > 0 && process.exit(0), 10);`;
    await execa(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, JSON.stringify(launch)]);
    const pid = Number(readFileSync(launch.stdoutFile, 'utf8'));
    expect(pid).toBeGreaterThan(0);
    await eventually(() => expect(isAlive(pid)).toBe(false));
  });

  withPs('is seen by ps, which stands in for /proc on macOS', async () => {
    const { pid } = await start(['sleep', '90']);
    expect(listWithPs().find((entry) => entry.pid === pid)).toMatchObject({ group: pid, name: 'sleep 90' });
  });

  posix.each([
    ['a missing program', ['no-such-program'], {}, /no such program on PATH/],
    ['no run bit', ['./plain'], {}, /has no run bit.*chmod \+x/],
    ['a folder', ['./folder'], {}, /is a folder/],
    ['a CRLF #! line', ['./crlf'], {}, /CRLF.*LF line ends/],
    ['a CRLF #! line that uses env', ['./crlf-env'], {}, /CRLF/],
    ['a byte-order mark', ['./marked'], {}, /byte-order mark/],
    ['an empty program', ['./empty'], {}, /is empty/],
    ['a script with no #! line', ['./bare'], {}, /no #! line/],
    ['a missing interpreter', ['./orphan'], {}, /interpreter \/no\/such\/shell/],
    ['an interpreter that env would not find', ['./orphan-env'], {}, /interpreter no-such-shell/],
    ['a missing cwd', ['true'], { cwd: '/no/such/folder' }, /working folder \/no\/such\/folder does not exist/],
    [
      'a missing stdin file',
      ['cat'],
      { stdin: { kind: 'file', path: '/no/such/file' } },
      /input \/no\/such\/file does not/,
    ],
    ['a folder as stdin', ['cat'], { stdin: { kind: 'file', path: '/' } }, /is not a file/],
    ['an output file that cannot be made', ['true'], { stderrFile: '/no/such/err' }, /\/no\/such\/err/],
    ['NUL in an argument', ['true', 'a', 'b\0'], {}, /argument 2 holds a NUL/],
    ['NUL in a variable', ['true'], { env: { A: '\0' } }, /variable "A" holds a NUL/],
    ['arguments that are too long', ['true', 'x'.repeat(3e6)], {}, /^.{0,200}too long.{0,200}$/],
  ])('explains %s', async (_, words, overrides, message) => {
    const cwd = sandbox({
      plain: 'echo',
      empty: '',
      bare: 'echo',
      'folder/file': '',
      crlf: '#!/bin/sh\r\necho\r\n',
      'crlf-env': '#!/usr/bin/env sh\r\necho\r\n',
      marked: '\ufeff#!/bin/sh\n',
      orphan: '#!/no/such/shell\n',
      'orphan-env': '#!/usr/bin/env no-such-shell\n',
    });
    for (const file of ['marked', 'empty', 'bare']) chmodSync(join(cwd, file), 0o755);
    const error = await start(words, overrides, cwd).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartError);
    expect(error.message).toMatch(message);
  });

  needs(
    'perl',
    '/usr/bin/perl',
    '-e1',
  )('runs a CRLF script whose interpreter does not mind', async () => {
    const run = await start(['./x'], {}, sandbox({ x: '#!/usr/bin/perl -w\r\nprint 42;\r\n' }));
    await run.exited;
    expect(run.read()).toBe('42');
  });
});
