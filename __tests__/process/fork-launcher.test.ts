// What only the fork server can do or suffer. launcher.test.ts has the rest.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listProcesses } from '../../src/process/process-table.ts';
import { sandbox } from '../support/sandbox.ts';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const LIBRARY = new URL('../../dist/index.js', import.meta.url);

// More than a pipe holds, so it returns only once the run has heard of the command.
const UNTIL_REPORTED = 'head -c 2000000 /dev/zero';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 20 });
const sh = (name, script, expected = {}) => ({ name, command: 'sh', args: ['-c', script], expected });
const living = (pids) => listProcesses().filter(({ pid }) => pids.includes(pid));

function start(cases, env = {}, args = [CLI, 'run', 'cases.json']) {
  const cwd = sandbox({ 'cases.json': JSON.stringify({ test_cases: cases }) });
  const run = execa(process.execPath, args, { cwd, env: { TMPDIR: cwd, ...env }, reject: false, timeout: 25_000 });
  onTestFinished(() => void run.kill());
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const pidsIn = (file) =>
    read(file)
      .match(/\d+(?=\s)/g)
      .map(Number);
  const details = async () => {
    await run;
    return JSON.parse(read('.cli-test/results.json')).details;
  };
  return { run, cwd, pidsIn, details };
}

describe.runIf(process.platform === 'linux' && existsSync('/usr/bin/python3'))('the fork server', () => {
  const automatic = { CLI_TEST_LAUNCHER: '' };

  test("sees death by a real-time signal, whatever Python's settings are", async () => {
    const env = { ...automatic, PYTHONHOME: '/no/such', LC_ALL: 'no_SUCH' };
    const [result] = await start([sh('a', 'echo ok; kill -40 $$', { output_contains: ['ok'] })], env).details();
    expect(result).toMatchObject({ status: 'crashed', return_code: -40, message: expect.stringContaining('SIG40') });
  });

  test('sees that too in a command that can be sent input, or reads a device', async () => {
    const dies = { run: 'echo ok; kill -40 $$' };
    const steps = [{ ...dies, id: 'x', background: true }, { wait: 'x' }];
    const cases = [
      { name: 'piped', steps },
      { name: 'device', ...dies, stdin_file: '/dev/zero' },
    ];
    const crashed = { status: 'crashed', message: expect.stringContaining('SIG40') };
    expect(await start(cases, automatic).details()).toMatchObject([crashed, crashed]);
  });

  test('when it dies, the running command is stopped and an error, and the next one runs', async () => {
    const { run, details, pidsIn } = start(
      [
        sh('signals', 'kill -TERM $PPID; kill -INT $PPID'),
        sh('kills', `sleep 90 & echo $$ $! > pids; ${UNTIL_REPORTED}; kill -KILL $PPID; wait`, { return_code: -9 }),
        sh('later', 'echo $PPID > parent'),
      ],
      automatic,
    );
    expect(await details()).toMatchObject([
      { status: 'passed' },
      { status: 'error', message: expect.stringContaining('how the command ended is not known') },
      { status: 'passed' },
    ]);
    expect(living(pidsIn('pids'))).toEqual([]);
    expect(pidsIn('parent')).toEqual([run.pid]);
  });

  test.each([false, true])(
    'when we are killed, it kills the commands and ends (background: %s)',
    async (background) => {
      const script = 'trap "" TERM; sleep 90 & a=$!; timeout 90 sleep 90 & echo $PPID $$ $a $! > pids; wait';
      const steps = [{ command: 'sh', args: ['-c', script], background }, { command: 'sleep 90' }];
      const { run, pidsIn, cwd } = start([{ name: 'a', steps }], automatic);
      const pids = await eventually(() => pidsIn('pids'));
      const pipeFolders = () => readdirSync(cwd).filter((name) => name.startsWith('cli-test-pipes-'));
      expect([living(pids).length, pipeFolders().length]).toEqual([4, 1]);
      run.kill('SIGKILL');
      await eventually(() => expect([living(pids), pipeFolders()]).toEqual([[], []]));
    },
  );

  test('does not keep a user of the library alive', async () => {
    const script = `import { runSuite } from '${LIBRARY}'; await runSuite({ cases: ['cases.json'] });`;
    const { run, pidsIn } = start([sh('a', 'echo $PPID > parent')], automatic, ['--input-type=module', '-e', script]);
    expect(await run).toMatchObject({ exitCode: 0, stderr: '' });
    expect(pidsIn('parent')).not.toEqual([run.pid]);
    await eventually(() => expect(living(pidsIn('parent'))).toEqual([]));
  });

  test('CLI_TEST_LAUNCHER turns it off, and takes no other value', async () => {
    const cases = [sh('a', 'echo $PPID > parent')];
    const { run, pidsIn } = start(cases, { CLI_TEST_LAUNCHER: 'execa' });
    await run;
    expect(pidsIn('parent')).toEqual([run.pid]);
    expect(await start(cases, { CLI_TEST_LAUNCHER: 'exca' }).run).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('CLI_TEST_LAUNCHER is "exca"'),
    });
  });
});
