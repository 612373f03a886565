// What a command finds around it, and what is kept of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { isAlive } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';
import { expectVerdicts, fails, passes } from '../support/verdicts.ts';

const printing = (text) => `expected: { return_code: 0, stdout: { equals: ${JSON.stringify(text)} } }`;
const kept = (folder, name) =>
  Object.entries(unzip(join(folder, `.cli-test/archives/${name}.zip`))).map(([path, { text }]) => `${path}: ${text}`);

test('the environment is what the file says', () =>
  expectVerdicts(
    [
      [`run: 'echo "[\${HOME-unset}]"', env: { HOME: null }, ${printing('[unset]')}`, passes],
      [`env: { HOME: ~ }, steps: [{ run: 'echo "[\${HOME-unset}]"' }], ${printing('[unset]')}`, passes],
      [`run: 'echo "[$A][\${B-unset}]"', env: { A: "null", B: }, ${printing('[null][]')}`, passes],
      ['command: printenv PWD, cwd: sub, expected: { stdout: { equals: "{workspace}/sub" } }', passes],
      [`command: printenv PWD, env: { PWD: /mine }, ${printing('/mine')}`, passes],
      [`command: "sh -c 'workspace=abc; port=d; echo \${workspace}\${port}'", ${printing('abcd')}`, passes],
      [`command: "echo '\${price}'", variables: { price: 3 }, ${printing('$3')}`, passes],
    ],
    { files: { 'sub/a': '' } },
  ));

test.each(['', 'execa'])('standard input is a real pipe, with the launcher "%s"', (launcher) =>
  expectVerdicts(
    [
      [`command: test -p /dev/stdin, stdin: abc`, passes],
      [`run: sleep 0.1; cat /dev/stdin, stdin: abc, ${printing('abc')}`, passes],
      [`command: cat, stdin: "", ${printing('')}`, passes],
      [`run: wc -c | tr -d ' ', stdin: ${'x'.repeat(300_000)}, ${printing('300000')}`, passes],
      [`steps: [{ command: "true", stdin: unread }, { command: cat, stdin: b }], ${printing('b')}`, passes],
      [
        `steps: [{ id: a, background: true, command: cat /dev/stdin }, { write: { to: a, text: b } }, { wait: a, ${printing('b')} }]`,
        passes,
      ],
    ],
    { env: { CLI_TEST_LAUNCHER: launcher } },
  ),
);

test('a built-in path is literal in a pattern', async () => {
  const folder = sandbox({
    'c++ (x)/cases.yaml': `variables: { out: "{output_dir}/a" }
defaults: { command: "echo {output_dir}/a" }
test_cases:
  - { name: found, expected: { output_matches: "{out}", stdout: { matches: "^{output_dir}/a$", count: { pattern: "{workspace}", is: 1 } } } }
  - { name: captured, capture: { name: "{output_dir}/(.)" } }
  - { name: replaced, expected: { stdout: { transform: { replace: { pattern: "{output_dir}", with: OUT } }, equals: OUT/a } } }
  - { name: text, expected: { output_contains: "{out}" } }
  - { name: forbidden, expected: { stdout: { not_matches: "{case_dir}" } } }`,
  });
  await cli(join(folder, 'c++ (x)'), ['run', 'cases.yaml']);
  const statuses = readResults(join(folder, 'c++ (x)')).details.map(({ status }) => status);
  expect(statuses).toEqual(['passed', 'passed', 'passed', 'passed', 'failed']);
});

test('a daemon lives until its case ends, or the teardown', async () => {
  const start = (name) => `{ run: 'sleep 900 & echo $! > ${name}' }`;
  const signal = (name, number = 0) => `{ run: 'kill -${number} $(cat ${name})' }`;
  const { cases, results, folder } = await runCases(`setup: { steps: [${start('shared')}] }
teardown: { steps: [${signal('shared')}] }
test_cases:
  - { name: left, steps: [${start('a')}, ${signal('a')}, ${signal('shared')}], after: [${signal('a')}] }
  - { name: stopped, steps: [${start('b')}], after: [${signal('b', 15)}] }`);
  const warning = { message: expect.stringMatching(/^left 1 process running/) };
  expect(cases).toMatchObject({ left: { status: 'passed', warnings: [warning] }, stopped: passes });
  expect(results).toMatchObject({ errors: [], warnings: [warning] });
  expect(['a', 'b', 'shared'].filter((name) => isAlive(readFileSync(join(folder, name), 'utf8')))).toEqual([]);
});

test('the zip has the evidence as it was before the cleanup', async () => {
  const writes = (name) => `run: 'mkdir ${name}; echo evidence > ${name}/a.log'`;
  const { folder } = await expectVerdicts([
    [
      `${writes('w0')}, artifacts: w0/*.log, expected: { return_code: 1 }, after: [{ command: rm -rf w0 }]`,
      { status: 'failed', warnings: [] },
    ],
    [
      `${writes('w1')}, artifacts: w1/*.log, after: [{ run: 'rm w1/a.log; echo late > w1/b.log; exit 1' }]`,
      fails('failed', 'after'),
    ],
    [
      `${writes('w2')}, expected: { files: { path: w2/a.log, contains: [x, y] } }, after: [{ run: echo changed > w2/a.log }]`,
      fails('failed', 'does not contain'),
    ],
    [
      `${writes('w3')}, cwd: "{output_dir}", expected: { files: { path: "{output_dir}/w3/a.log", exists: false } }, after: [{ command: rm -r w3 }]`,
      fails('failed', 'must not'),
    ],
  ]);
  const logs = (name) =>
    kept(folder, name)
      .filter((entry) => /^\S*[ab]\.log:/.test(entry))
      .sort();
  expect(['0', '1', '2', '3'].map(logs)).toEqual([
    ['artifacts/w0/a.log: evidence\n'],
    ['artifacts/w1/a.log: evidence\n', 'artifacts/w1/b.log: late\n'],
    ['checked-1/a.log: evidence\n'],
    ['checked-1/a.log: evidence\n'],
  ]);
});
