import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, repository, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

/** A script that succeeds when its count of calls passes the test. */
const counting = (name, when) => `'echo x >> ${name}; n=$(wc -l < ${name}); echo try $n; test $n ${when}'`;

test('every attempt is kept, and a pass after a failure is flaky', async () => {
  const { cases, results, folder } = await runCases(
    `test_cases:
  - { name: flaky, retry_count: 5, run: ${counting('a', '-ge 3')} }
  - { name: broken, run: ${counting('b', '-ge 9')} }
  - { name: once, retry_count: 0, command: "false" }
  - { name: step, steps: [{ command: echo first }, { retry_count: 1, run: ${counting('c', '-ge 2')} }], expected: { stdout: { equals: "first\\ntry 2" } } }`,
    { args: ['--retries', '1'] },
  );
  const tried = ({ attempts }) => attempts.map(({ status }) => status);
  expect(Object.values(cases).map(tried)).toEqual([
    ['failed', 'failed', 'passed'],
    ['failed', 'failed'],
    ['failed'],
    ['passed'],
  ]);
  expect(cases).toMatchObject({
    flaky: {
      status: 'passed',
      flaky: true,
      warnings: [{ line: 2, message: expect.stringMatching(/^flaky: passed, but 2 of 3 attempts failed/) }],
    },
    broken: { status: 'failed', flaky: false, output: 'try 1\n' },
    step: { status: 'passed', flaky: true },
  });
  expect(results).toMatchObject({ passed: 2, failed: 2, flaky: 2 });
  const junit = readFileSync(join(folder, '.cli-test/junit.xml'), 'utf8');
  expect([/<flakyFailure/g, /<rerunFailure/g].map((tag) => junit.match(tag).length)).toEqual([2, 1]);
  expect((await unzip(join(folder, '.cli-test/archives/flaky.zip')))['attempt-2/stdout.log'].text).toBe('try 2\n');
});

test('--repeat runs a case up to its first failure', async () => {
  const { cases, folder } = await runCases(
    `test_cases:\n  - { name: steady, command: "true" }\n  - { name: rare, run: ${counting('a', '-ne 3')} }`,
    { args: ['--repeat', '5'] },
  );
  expect([cases.steady.attempts.length, cases.rare.attempts.length]).toEqual([5, 3]);
  expect(cases.rare).toMatchObject({
    status: 'failed',
    output: 'try 3\n',
    rerun: expect.stringContaining('--repeat 5'),
  });
  expect(readdirSync(join(folder, '.cli-test/cases/rare'))).toEqual(['attempt-3']);
});

test('--repeat keeps the logs of a round in which a step was retried', async () => {
  const { cases, folder } = await runCases(
    `test_cases:\n  - { name: rare, steps: [{ retry_count: 1, run: ${counting('a', '-ne 2')} }] }`,
    { args: ['--repeat', '4'] },
  );
  expect(cases.rare).toMatchObject({ status: 'passed', flaky: true });
  expect(readdirSync(join(folder, '.cli-test/cases/rare'))).toEqual(['attempt-2', 'attempt-4']);
  expect(readFileSync(join(folder, '.cli-test/cases/rare/attempt-2/step-1.stdout.log'), 'utf8')).toBe('try 2\n');
});

test('--fail-fast starts nothing after a failure', async () => {
  const { statuses, exitCode } = await runCases(
    'test_cases: [{ name: a, command: "false", expected_failure: true }, { name: b, command: "false" }, { name: c, command: "true" }]',
    { args: ['--fail-fast'] },
  );
  expect([statuses, exitCode]).toEqual([{ a: 'xfailed', b: 'failed', c: 'skipped' }, 1]);
});

test('--last-failed takes what failed, also before a run of other cases, and then all', async () => {
  const { folder } = await runCases(
    'test_cases: [{ name: base, command: "true" }, { name: other, command: "true" }, { name: a, depends_on: base, command: test -e mended }]',
  );
  const ran = async (...args) => {
    await cli(folder, ['run', 'cases.yaml', ...args]);
    return readResults(folder).details.map(({ id }) => id);
  };
  expect(await ran('-t', 'other')).toEqual(['other']);
  writeFileSync(join(folder, 'mended'), '');
  expect(await ran('--last-failed')).toEqual(['base', 'a']);
  expect(await ran('--last-failed')).toEqual(['base', 'other', 'a']);
});

test('the stored sample of last-failed.json is read', async () => {
  const { folder } = await runCases(
    'test_cases: [{ name: cantilever, matrix: { mesh: [coarse, fine] }, command: "true" }]',
  );
  cpSync(join(repository, 'fixtures/formats/last-failed-v1.json'), join(folder, '.cli-test/last-failed.json'));
  await cli(folder, ['run', 'cases.yaml', '--last-failed']);
  expect(readResults(folder).details).toMatchObject([{ id: 'cantilever~fine' }]);
});

test('the coverage example collects from passing cases, and merges in its teardown', async () => {
  const folder = sandbox();
  cpSync(join(repository, 'fixtures/examples/coverage'), folder, { recursive: true });
  const { exitCode } = await cli(folder, [
    'run',
    'cases.yaml',
    '-p',
    '--collect',
    'coverage/*.json',
    '--collect',
    '*.gcda',
  ]);
  const { collected, warnings } = readResults(folder);
  const zip = await unzip(join(folder, '.cli-test', collected.path));
  expect(zip['coverage.txt'].text).toBe('toFahrenheit 1\ntoKelvin 1\ntoRankine 0\n');
  expect(Object.keys(zip).filter((name) => /^to-\w+\/coverage\/.*json$/.test(name))).toHaveLength(2);
  expect([exitCode, warnings]).toEqual([0, [{ message: expect.stringContaining('"*.gcda" matched no file') }]]);
});
