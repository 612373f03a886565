import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

/** A plugin that notes its setup and teardown in `log`, and then runs the given code. */
const logging = (name, { setup = '', teardown = '' } = {}) => `import { appendFileSync } from 'node:fs';
export default {
  async setup({ options }) { appendFileSync('log', '+${name} '); ${setup} },
  async teardown() { appendFileSync('log', '-${name} '); ${teardown} },
};`;
const HANG = 'await new Promise(() => setInterval(() => {}, 1000))';

test('only a clear answer passes a check', async () => {
  const answers = {
    true: 'passed',
    "[{ kind: 'note', headline: 'fine' }]": 'passed',
    false: 'failed',
    "'too few'": 'failed',
    "[{ kind: 'failed', headline: 'bad' }]": 'failed',
    ...Object.fromEntries(
      [
        'undefined',
        'null',
        "''",
        '0',
        '1',
        '[]',
        '{}',
        "['x']",
        "[{ kind: 'ok', headline: 'x' }]",
        'missing()',
        'new Promise(() => {})',
        '(() => { for (;;); })()',
      ].map((code) => [code, 'error']),
    ),
  };
  const codes = Object.keys(answers);
  const { results } = await runCases(
    `setup: {plugins: {module: p.mjs, timeout: 1}}\ntest_cases:\n${codes.map((_, n) => `  - name: c${n}\n    command: "true"\n    expected: {answer: ${n}}`).join('\n')}`,
    {
      files: {
        'p.mjs': `const all = [${codes.map((code) => `() => (${code})`)}]; export default { checks: { answer: (n) => all[n]() } }`,
      },
    },
  );
  expect(results.details.map(({ status }) => status)).toEqual(Object.values(answers));
  for (const { status, message, failures, line } of results.details) {
    if (status === 'error') expect(message).toContain('the plugin p.mjs failed in its check');
    if (status !== 'passed') expect(failures[0].line).toBe(line + 2);
  }
  expect(results.details.at(-1).message).toContain('did not finish in');
});

test('a check gets the value as written, and what ran', async () => {
  const { cases } = await runCases(
    `setup: {plugins: p.mjs}
test_cases:
  - name: a
    variables: {v: 1.10}
    steps:
      - {run: 'printf "out\\r\\n"; printf err >&2; exit 3', expected: {show: {_id: "{v}", command: "{v}", type: null}}}`,
    {
      files: {
        'p.mjs':
          'export default { checks: { show: async (value, ran) => JSON.stringify([value, ran.exit.code, await ran.stdout(), await ran.stderr()]) } }',
      },
    },
  );
  expect(cases.a.message).toContain('show: [{"_id":"1.10","command":"1.10","type":"null"},3,"out\\n","err"]');
});

test('setup hands over variables, and every teardown runs in reverse order around the steps', async () => {
  const { folder, statuses, results, exitCode } = await runCases(
    `setup:
  plugins: [{module: a.mjs, options: {n: 7}}, b.mjs]
  steps: [{run: 'printf "s$n " >> log'}]
teardown:
  steps: [{run: 'printf "t$n " >> log'}]
test_cases:
  - {name: script, run: 'echo $n $FROM', expected: {output_contains: 7 plugin}}
  - {name: command, command: 'echo {n}', expected: {output_matches: '^7$'}}`,
    {
      files: {
        'a.mjs': logging('a', { setup: 'return { variables: { n: Number(options.n) }, env: { FROM: "plugin" } }' }),
        'b.mjs': logging('b', { teardown: 'throw new Error("stuck")' }),
      },
    },
  );
  expect(statuses).toEqual({ script: 'passed', command: 'passed' });
  expect(read(folder, 'log')).toBe('+a +b s7 t7 -b -a ');
  expect(results.errors).toMatchObject([{ line: 2, message: 'the plugin b.mjs failed in teardown: stuck' }]);
  expect(exitCode).toBe(1);
});

test.each([
  ['throw new Error("no database")', 'no database'],
  [HANG, 'it did not finish in'],
  ['return { port: 1 }', 'unknown key `port`'],
  ['return { variables: { port_of_db: undefined } }', 'must be text'],
])('a setup that does %s makes its cases errors, and is torn down', async (setup, reason) => {
  const { folder, cases } = await runCases(
    'setup: {plugins: [a.mjs, {module: b.mjs, timeout: 1}, c.mjs]}\ntest_cases: [{name: x, command: "true"}]',
    { files: { 'a.mjs': logging('a'), 'b.mjs': logging('b', { setup }), 'c.mjs': logging('c') } },
  );
  expect(cases.x.status).toBe('error');
  expect(cases.x.message).toContain('the plugin b.mjs failed in setup');
  expect(cases.x.message).toContain(reason);
  expect(read(folder, 'log')).toBe('+a +b -b -a ');
});

test('a setup that fails is an error of the run when no case starts to meet it', async () => {
  const folder = sandbox({
    'first.yaml': 'test_cases: [{name: known, command: "false", expected_failure: true}]',
    'second.yaml': 'setup: {plugins: a.mjs}\ntest_cases: [{name: x, command: "true", depends_on: known}]',
    'a.mjs': logging('a', { setup: 'throw new Error("no database")' }),
  });
  const { exitCode } = await cli(folder, ['run', 'first.yaml', 'second.yaml']);
  expect(readResults(folder).errors).toMatchObject([{ line: 1, message: expect.stringContaining('no database') }]);
  expect(exitCode).toBe(1);
});

test('a cancelled run tears down, past a plugin that hangs', async () => {
  const folder = sandbox({
    'cases.yaml': 'setup: {plugins: [a.mjs, b.mjs]}\ntest_cases: [{name: x, run: "touch started; sleep 60"}]',
    'a.mjs': logging('a'),
    'b.mjs': logging('b', { teardown: HANG }),
  });
  const running = cli(folder, ['run', 'cases.yaml']);
  await vi.waitUntil(() => existsSync(join(folder, 'started')), 20_000);
  running.kill('SIGINT');
  await running;
  expect(read(folder, 'log')).toBe('+a +b -b -a ');
  expect(readResults(folder).errors[0].message).toContain('b.mjs was stopped in teardown');
});

test('a plugin cannot end the run with exit code 0', async () => {
  const files = { 'p.mjs': 'export default { setup() { process.exit(0); } }' };
  const { exitCode, stderr } = await runCases('setup: {plugins: p.mjs}\ntest_cases: [{name: x, command: "false"}]', {
    files,
  });
  expect(stderr).toContain('the plugin p.mjs ended the process');
  expect(exitCode).toBe(2);
});

test('nor can it do so between calls', async () => {
  const files = {
    'p.mjs': `import { existsSync } from 'node:fs';
      export default { setup() { setInterval(() => existsSync('started') && process.exit(0), 10); } }`,
  };
  const { exitCode, stderr } = await runCases(
    "setup: {plugins: p.mjs}\ntest_cases: [{name: x, run: 'touch started; sleep 3; false'}]",
    { files },
  );
  expect(exitCode).toBe(2);
  expect(stderr).toContain('a plugin ended the process');
});

test('comparers run off the main thread: by type, by extension and inside folders', async () => {
  const compare = (name, keys) => `  - {name: ${name}, run: 'touch a/*', expected: {compare_files: {${keys}}}}`;
  const pair = 'actual: a/x.len, baseline: b/x.len';
  const { statuses, cases } = await runCases(
    [
      'setup: {plugins: p.mjs}\ntest_cases:',
      compare('differs', pair),
      compare('slack', `${pair}, slack: 2`),
      compare('folder', 'actual: a, baseline: b'),
      compare('folder-slack', 'actual: a, baseline: b, slack: 2'),
      compare('throws', `${pair}, type: broken`),
      compare('returns', `${pair}, type: answers`),
    ].join('\n'),
    {
      args: ['--strict'],
      files: {
        'a/x.len': 'abc',
        'b/x.len': 'z',
        'p.mjs': `import { statSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
export default { comparers: {
  length: { extensions: ['.len'], options: ['slack'], compare({ actual, baseline }, { slack = 0 }, findings) {
    if (isMainThread) throw new Error('on the main thread');
    const [is, was] = [actual, baseline].map(({ path }) => statSync(path).size);
    if (Math.abs(is - was) > Number(slack)) findings.differ({ position: 'size', expected: was, actual: is });
  } },
  broken: { compare() { throw new Error('boom'); } },
  answers: { compare: () => false },
} }`,
      },
    },
  );
  expect(statuses).toEqual({
    differs: 'failed',
    slack: 'passed',
    folder: 'failed',
    'folder-slack': 'passed',
    throws: 'error',
    returns: 'error',
  });
  expect(cases.folder.message).toContain('x.len: size');
  expect(cases.throws.message).toContain('the plugin p.mjs failed in its comparer `broken`: boom');
});

test('reporters hear masked events, and one that fails is named and changes nothing', async () => {
  const { folder, results, exitCode } = await runCases(
    'setup: {plugins: p.mjs}\ntest_cases: [{name: x, command: echo hunter22}]',
    {
      args: ['--mask', 'hunter22'],
      files: {
        'p.mjs': `import { appendFileSync } from 'node:fs';
export default { reporters: [
  { name: 'vandal', onEvent({ result }) { if (result) { result.status = 'failed'; throw new Error('boom'); } } },
  { name: 'log', onEvent: (event) => appendFileSync('log', JSON.stringify(event) + '\\n') },
] }`,
      },
    },
  );
  const events = read(folder, 'log')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(events.map(({ type }) => type)).toEqual(['run-started', 'case-started', 'case-finished', 'run-finished']);
  expect(events[2].result).toMatchObject({ status: 'passed', output: '***\n' });
  expect(results.warnings[0].message).toMatch(/reporter vandal failed: the plugin p.mjs .*boom/);
  expect(exitCode).toBe(0);
});

test('a reporter cannot take a built-in name', async () => {
  const files = { 'p.mjs': 'export default { reporters: [{ name: "console", onEvent() {} }] }' };
  const { stderr, exitCode } = await runCases('setup: {plugins: p.mjs}\ntest_cases: [{name: x, command: "true"}]', {
    files,
  });
  expect(stderr).toContain('cases.yaml:1: the plugin p.mjs is refused: the reporter `console` is already built in');
  expect(exitCode).toBe(2);
});
