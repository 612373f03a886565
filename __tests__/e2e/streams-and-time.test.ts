import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readCases, runCases } from '../support/cli.ts';
import { whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const BOTH = 'run: "echo a; echo b >&2; echo c; echo d > /dev/stderr"';
const BLIND = fails('error', 'stderr could not be checked: `merge_stderr` makes one stream');

test('merge_stderr keeps the order, and no check on stderr passes unseen', async () => {
  const merged = `${BOTH}, merge_stderr: true`;
  const inOrder = '{ equals: "a\\nb\\nc\\nd\\n" }';
  const forbids = 'expected: { return_code: 0, stderr: { not_contains: b } }';
  await expectVerdicts([
    [`${merged}, expected: { stdout: ${inOrder}, output: ${inOrder} }`, passes],
    [`${merged}, stdin: x, expected: { stdout: ${inOrder} }`, passes],
    [`merge_stderr: true, steps: [{ ${BOTH}, expected: { stdout: ${inOrder} } }]`, passes],
    [
      `merge_stderr: true, steps: [{ ${BOTH}, merge_stderr: false, expected: { stderr: { equals: "b\\nd\\n" } } }]`,
      passes,
    ],
    [`${merged}, expected: { stdout: { not_contains: b } }`, fails('failed', 'stdout')],
    [`${merged}, ${forbids}`, BLIND],
    [`${merged}, expected: { stderr: { equals: "" } }`, BLIND],
    [`${merged}, expected_failure: true, expected: { stderr: { contains: b } }`, BLIND],
    [`steps: [{ ${merged} }, { command: "true" }], ${forbids}`, BLIND],
    [`steps: [{ ${merged}, background: true, id: job }, { wait: job }, { command: "true" }], ${forbids}`, BLIND],
    [`steps: [{ ${merged}, background: true, id: job }, { wait: job, ${forbids} }]`, BLIND],
  ]);
});

const failsOnce = (name) => `run: "test -e ${name} || { touch ${name}; exit 1; }"`;

test('retry_delay waits between tries, and counts in no duration', async () => {
  const step = `{ ${failsOnce('step')}, retry_count: 1, retry_delay: 2 }`;
  const { cases, results } = await expectVerdicts(
    [
      [`${failsOnce('case')}, retry_delay: 2`, warns('1 of 2 attempts failed')],
      [`steps: [${step}], expected: { max_duration: 1.9 }`, warns('a step was retried')],
      ['command: "false", retry_count: 0, retry_delay: 1000', fails('failed', 'expected 0')],
      [
        'timeout: 1, retry_count: 0, steps: [{ command: "false", retry_count: 1, retry_delay: 1000 }]',
        fails('timeout', 'during the `retry_delay` after this failure: .*expected 0'),
      ],
    ],
    { args: ['--retries', '1'] },
  );
  const [first, second] = cases[0].attempts;
  expect(second.started - first.started).toBeGreaterThan(1.9);
  expect(Math.max(cases[0].duration, cases[1].duration)).toBeLessThan(1.9);
  expect(results.duration).toBeGreaterThan(1.9);
});

test('a cancellation ends a retry_delay, and nothing is tried again', async () => {
  const retries = 'retry_count: 1, retry_delay: 1000';
  const folder = sandbox({
    'cases.yaml': `test_cases:
      - { name: case, command: "false", ${retries} }
      - { name: step, steps: [{ command: "false", ${retries} }] }
      - { name: later, run: "sleep 0.5; echo yes > ready" }`,
  });
  const run = cli(folder, ['run', 'cases.yaml', '-j', '3']);
  await whenWritten(join(folder, 'ready'));
  run.kill('SIGINT');
  expect((await run).exitCode).not.toBe(0);
  const { cases } = readCases(folder);
  expect(cases.case.attempts).toHaveLength(1);
  expect(cases.step).toMatchObject({ status: 'cancelled', command: 'false' });
});

test('a retry_delay that could do nothing is refused', async () => {
  const { exitCode, all } = await runCases(`test_cases:
    - { name: a, steps: [{ command: x, retry_delay: 1 }] }
    - { name: b, command: x, retry_delay: -1 }`);
  expect(exitCode).toBe(2);
  expect(all).toMatch(/:2\b.*needs `retry_count` beside it/);
  expect(all).toMatch(/:3\b.*retry_delay/);
});

test('--timeout-scale multiplies every time limit, given or by default, and not max_duration', async () => {
  const hangs = 'command: sleep 100';
  const stopped = fails('timeout', 'timeout of 0.36 s');
  const script = '{ actual: hang.sh, baseline: cases.yaml, type: script, script: hang.sh, interpreter: sh }';
  const { cases } = await expectVerdicts(
    [
      [hangs, stopped],
      [`${hangs}, timeout: 3600`, stopped],
      [`timeout: 3600, steps: [{ ${hangs} }]`, stopped],
      [`timeout: null, steps: [{ ${hangs}, background: true, timeout: 3600 }, { ${hangs} }]`, stopped],
      [`timeout: null, steps: [{ wait_for: { file: never } }]`, fails('timeout', 'gave up after 0.0')],
      [`command: "true", before: [{ ${hangs} }]`, fails('error', 'timeout of 0.36 s')],
      [`command: "true", timeout: null, expected: { compare_files: [${script}] }`, fails('error', 'after 0.36 s')],
      ['command: sleep 0.5, timeout: null, expected: { max_duration: 60 }', passes],
    ],
    { args: ['--timeout-scale', '0.0001'], files: { 'hang.sh': 'sleep 100' } },
  );
  expect(cases[0].rerun).toContain('--timeout-scale 0.0001');
});

test('--timeout-scale gives a command and a plugin longer', async () => {
  const { statuses, all } = await runCases(
    `setup: { plugins: [{ module: ./slow.mjs, timeout: 0.1 }] }
test_cases: [{ name: slow, command: sleep 0.3, timeout: 0.1 }]`,
    {
      args: ['--timeout-scale', '1e12'],
      files: { 'slow.mjs': 'export default { setup: () => new Promise((done) => setTimeout(done, 300)) };' },
    },
  );
  expect(statuses, all).toEqual({ slow: 'passed' });
});
