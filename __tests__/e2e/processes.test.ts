import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { isAlive, whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';

const LEFTOVER = `  - { name: leftover, run: 'sleep 900 & echo $! > leftover; printf ready', expected: { output_contains: ready } }`;

test('no command can hang the run or outlive it', async () => {
  const { cases, folder } = await runCases(
    `test_cases:
${LEFTOVER}
  - { name: stubborn, timeout: 1, run: 'trap "" TERM; sleep 900 & echo $! > stubborn; echo so far; wait' }
  - { name: reader, command: cat }
  - { name: deaf, command: "true", stdin: ${'x'.repeat(5_000_000)} }
  - { name: endless, command: "yes", expected: { output_contains: "y" } }`,
    { args: ['-j', '5', '--max-output-mb', '5'] },
  );
  expect(cases).toMatchObject({
    leftover: { status: 'passed', warnings: [{ message: expect.stringMatching(/^left 1 process running/) }] },
    stubborn: { status: 'timeout', output: 'so far\n', return_code: null },
    reader: { status: 'passed' },
    deaf: { status: 'passed' },
    endless: { status: 'error', message: expect.stringContaining('output limit of 5 MB') },
  });
  expect(['leftover', 'stubborn'].map((name) => isAlive(readFileSync(join(folder, name), 'utf8')))).toEqual([
    false,
    false,
  ]);
});

test('a warning fails its case under --strict', async () => {
  const { cases } = await runCases(`test_cases:\n${LEFTOVER}`, { args: ['--strict'] });
  expect(cases.leftover).toMatchObject({ status: 'failed', message: expect.stringContaining('left 1 process') });
});

test('cases start by priority, then by length, and share out the cores and the memory', async () => {
  const { cases } = await runCases(
    `defaults: { run: 'echo $OMP_NUM_THREADS $MKL_NUM_THREADS $OPENBLAS_NUM_THREADS $NPROC' }
test_cases:
  - { name: short, resources: { min_memory_mb: 60, estimated_time: 1 }, env: { NPROC: 7 } }
  - { name: long, resources: { min_memory_mb: 60, estimated_time: 9 } }
  - { name: huge, resources: { cpu_cores: 64, priority: 1 } }`,
    { args: ['-p', '--cpu-cores', '3', '--memory-mb', '100'] },
  );
  const [huge, long, short] = ['huge', 'long', 'short'].map((id) => cases[id].attempts[0]);
  expect(long.started).toBeGreaterThanOrEqual(huge.started + huge.duration - 1e-6);
  expect(short.started).toBeGreaterThanOrEqual(long.started + long.duration - 1e-6);
  expect([huge.output, short.output]).toEqual(['3 3 3 3\n', '1 1 1 7\n']);
  expect(cases.huge.warnings).toMatchObject([
    { line: 5, message: 'wants 64 cores, but the run has 3, so it ran alone' },
  ]);
});

test('parallel cases do run at the same time', async () => {
  const meet = (own, other) =>
    `  - { name: ${own}, timeout: 60, run: 'touch ${own}; until test -e ${other}; do sleep 0.02; done' }`;
  const { statuses } = await runCases(`test_cases:\n${meet('a', 'b')}\n${meet('b', 'a')}`, { args: ['-j', '2'] });
  expect(statuses).toEqual({ a: 'passed', b: 'passed' });
});

test.each(['SIGINT', 'SIGTERM'])('%s stops the commands and leaves whole reports', async (signal) => {
  const folder = sandbox({
    'cases.yaml': `test_cases:
  - { name: done, command: "true" }
  - { name: running, expected_failure: true, run: 'echo so far; sleep 900 & echo $! > pid; wait' }
  - { name: waiting, command: "true" }`,
  });
  const run = cli(folder, ['run', 'cases.yaml']);
  const pid = await whenWritten(join(folder, 'pid'));
  run.kill(signal);
  expect((await run).exitCode).toBe(1);
  expect(isAlive(pid)).toBe(false);
  expect(readResults(folder).details).toMatchObject([
    { status: 'passed' },
    { status: 'cancelled', output: 'so far\n' },
    { status: 'cancelled' },
  ]);
  expect(readFileSync(join(folder, '.cli-test/junit.xml'), 'utf8')).toContain('errors="2"');
});

test('output that is sent to /dev/stdout or /dev/stderr wipes nothing', async () => {
  const { cases } = await runCases(`test_cases:
  - { name: a, run: 'echo 1; echo 2 > /dev/stdout; echo 4 >&2; echo 5 | tee /dev/stderr > /dev/null; echo 3' }`);
  expect(cases.a.output).toBe('1\n2\n3\n4\n5\n');
});

test('a command that looks meant for a shell, or misspells a variable, gets a warning', async () => {
  const { cases } = await runCases(`test_cases:
  - { name: pipe, command: echo a | grep b }
  - { name: typo, command: "echo {ouput_dir}" }
  - { name: meant, command: "echo '|' \\"a > b\\" {{output_dir}} {other}" }`);
  expect(Object.values(cases).map(({ warnings }) => warnings.map(({ message }) => message))).toEqual([
    [expect.stringContaining('so | was passed as an argument')],
    [expect.stringContaining('did you mean {output_dir}?')],
    [],
  ]);
});
