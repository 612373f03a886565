import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { isAlive, whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const SERVER = `
let asked = 0;
require('node:http')
  .createServer((request, response) => response.writeHead(++asked < 3 ? 503 : 200).end('asked ' + asked))
  .listen(process.argv[2], '127.0.0.1', () => console.log('listening as', process.pid));`;

/** Records its id, and notes in `order` when it is stopped. */
const SERVICE = `#!/bin/sh
trap 'echo "stop $1" >> order; exit' TERM
echo $$ >> pids; echo "$1 is up"
while :; do sleep 900 & wait; done`;

const files = { 'server.cjs': SERVER, service: SERVICE };
const service = (id) => `{ id: ${id}, background: true, command: ./service ${id}, wait_for: { output: is up } }`;
const linesOf = (folder, name) => readFileSync(join(folder, name), 'utf8').trim().split('\n');
const saying = (status, ...words) => ({ status, message: expect.stringMatching(new RegExp(words.join('.*'), 's')) });

test('steps talk to background processes', async () => {
  const { cases, results } = await runCases(
    `test_cases:
  - name: server
    steps:
      - { id: web, background: true, command: "node server.cjs {port.web}", wait_for: { port: "{port.web}" } }
      - { wait_for: { http: "http://127.0.0.1:{port.web}/" }, capture: { times: 'asked (\\d+)' } }
      - { wait_for: { output: '^listening as \\d+$', of: web } }
      - { run: 'test "$times $port_web" = "$1"', shell: 'sh {0} "3 {port.web}"' }
      - { signal: { to: web, name: KILL } }
      - { id: web, background: true, command: "node server.cjs {port.web}", wait_for: { http: "http://127.0.0.1:{port.web}/", status: 503 } }
      - { stop: web, expected: { stdout: { line_count: 1 } } }
  - name: filter
    steps:
      - { id: cat, background: true, command: cat, expected: { output_contains: b } }
      - { write: { to: cat, text: "a\\na\\n" } }
      - { wait_for: { output: a, count: 2 } }
      - { write: { to: cat, text: "b c\\n" } }
      - { wait: cat, capture: { rest: ^b.* } }
      - { command: "printf [%s] {rest}", expected: { stdout: { equals: "[b c]" } } }
  - name: inputs
    copy: [data, "*.cjs"]
    cwd: "{output_dir}"
    steps:
      - { command: cat data/in.txt server.cjs }
      - { command: cat, stdin_file: data/in.txt, encoding: cp1252, expected: { output_contains: é } }
      - { command: wc -c, stdin: é, encoding: cp1252, expected: { output_matches: '^ *1$' } }
      - { background: true, run: 'echo done > log; exec sleep 900', wait_for: { file: "{output_dir}/log", output: done } }`,
    { files: { ...files, 'data/in.txt': Buffer.from([0xe9]) }, args: ['-j', '3'] },
  );
  expect(Object.values(cases).map(({ message, warnings }) => [message, warnings])).toEqual(Array(3).fill(['', []]));
  expect(results.passed).toBe(3);
});

test('a wait that fails says what it awaited and what it saw', async () => {
  const { cases, folder } = await runCases(
    `defaults: { background: true, id: app }
test_cases:
  - { name: dies, run: 'echo no config; exit 3', wait_for: { port: "{port}", timeout: 900 } }
  - { name: error, run: 'echo FATAL disk; exec sleep 900', wait_for: { output: ready, error_if: ^FATAL, timeout: 900 } }
  - { name: few, run: 'echo tick; exec sleep 900', wait_for: { output: tick, count: 2, timeout: 4 } }
  - { name: closed, command: sleep 900, wait_for: { http: "http://127.0.0.1:{port}/", timeout: 2 } }
  - { name: no file, command: sleep 900, wait_for: { file: never, timeout: 0.2 } }
  - { name: early, steps: [{ id: app, background: true, run: echo bye }, { command: sleep 900 }] }
  - { name: hangup, steps: [{ id: app, background: true, command: sleep 900 }, { signal: { to: app, name: HUP } }, { command: sleep 900 }] }
  - { name: ended, steps: [{ id: app, background: true, command: "true" }, { wait_for: { output: x, timeout: 900 } }, { wait: app }] }
  - { name: bad end, steps: [{ id: app, background: true, command: "false" }, { wait: app }] }
  - { name: bad log, run: 'echo ERROR; exec sleep 900', wait_for: { output: E }, expected: { stdout: { not_contains: ERROR } } }
  - { name: no capture, steps: [{ command: echo a, capture: { b: b } }] }`,
    { args: ['-j', '4'] },
  );
  expect(cases).toMatchObject({
    dies: saying('failed', 'waiting for port \\d+', 'exited with code 3', 'no config'),
    error: saying('failed', 'waiting for "ready"', '`error_if` matched: FATAL disk'),
    few: saying('timeout', '"tick" 2 times in the output of "app"', 'seen 1 time', 'last lines', 'tick'),
    closed: saying('timeout', 'an answer from http', 'refused'),
    'no file': saying('timeout', 'never', 'does not exist'),
    early: saying('failed', '"app" exited with code 0', 'bye', 'wait: app'),
    hangup: saying('crashed', 'SIGHUP'),
    ended: saying('failed', 'waiting for "x"', 'exited with code 0'),
    'bad end': saying('failed', 'exited with code 1, expected 0'),
    'bad log': saying('failed', 'ERROR'),
    'no capture': saying('failed', 'nothing to capture as \\{b\\}'),
  });
  expect((await unzip(join(folder, '.cli-test/archives/dies.zip')))['app.stdout.log'].text).toContain('no config');
});

test('running cases never share a port', async () => {
  const { results } = await runCases(
    `test_cases:
  - name: ports
    matrix: { n: [1, 2, 3, 4, 5, 6] }
    variables: { url: "{port.b}" }
    run: echo $port $port_a $url; touch at-$n; until test "$(ls at-* | wc -l)" -eq 6; do sleep 0.02; done`,
    { args: ['-j', '6'] },
  );
  const ports = results.details.flatMap(({ output }) => output.trim().split(' ').map(Number));
  expect(new Set(ports.filter((port) => port > 1024)).size).toBe(18);
});

describe('clean-up runs in reverse order and leaves no process', () => {
  const suite = (step) => `
setup: { steps: [${service('shared1')}] }
teardown: { steps: [{ run: echo teardown1 >> order }] }
test_cases:
  - import: more.yaml
  - name: a
    before: [${service('first')}]
    steps: [${service('second')}, ${step}]
    after: [{ run: echo after1 >> order; exit 1 }, { run: echo after2 >> order }]`;
  const more = `setup: { steps: [${service('shared2')}] }\nteardown: { steps: [{ run: echo teardown2 >> order }] }\ntest_cases: []`;
  const ORDER = [
    'after1',
    'after2',
    'stop second',
    'stop first',
    'teardown2',
    'teardown1',
    'stop shared2',
    'stop shared1',
  ];

  test.each([
    ['a pass', '{ command: "true" }', 'failed', 1],
    ['a failure', '{ run: kill -SEGV $$ }', 'crashed', 2],
    ['a timeout', '{ command: sleep 900, timeout: 0.1 }', 'timeout', 2],
  ])('after %s', async (_, step, status, failures) => {
    const { cases, folder } = await runCases(suite(step), { files: { ...files, 'more.yaml': more } });
    expect([cases.a.status, cases.a.failures.length]).toEqual([status, failures]);
    expect(linesOf(folder, 'order')).toEqual(ORDER);
    expect(linesOf(folder, 'pids').filter(isAlive)).toEqual([]);
    const logs = Object.keys(await unzip(join(folder, '.cli-test/archives/a.zip')));
    expect(logs).toEqual(
      expect.arrayContaining(['first.stdout.log', 'second.stdout.log', 'shared.shared1.stdout.log']),
    );
  });

  test('after a cancellation', async () => {
    const folder = sandbox({ ...files, 'more.yaml': more, 'cases.yaml': suite('{ run: echo go > ready; sleep 900 }') });
    const run = cli(folder, ['run', 'cases.yaml']);
    await whenWritten(join(folder, 'ready'));
    run.kill('SIGINT');
    await run;
    expect(readResults(folder).details[0].status).toBe('cancelled');
    expect(linesOf(folder, 'order').sort()).toEqual(ORDER.toSorted());
    expect(linesOf(folder, 'pids').filter(isAlive)).toEqual([]);
  });
});

describe('a setup', () => {
  test('shares its ports, captures and folder', async () => {
    const { statuses, results, folder } = await runCases(
      `setup:
  environment_variables: { URL: "http://127.0.0.1:{port.web}/" }
  steps:
    - { id: web, background: true, command: "node server.cjs {port.web}", wait_for: { output: listening }, capture: { pid: 'as (\\d+)' } }
    - { run: touch "$output_dir/made" }
test_cases:
  - name: a
    matrix: { n: [1, 2] }
    steps: [{ wait_for: { http: "{env.URL}" } }, { run: kill -0 $pid }, { command: "test -e {setup_dir}/made" }]`,
      { files, args: ['-j', '2'] },
    );
    expect([statuses, results.errors]).toEqual([{ 'a~1': 'passed', 'a~2': 'passed' }, []]);
    expect(existsSync(join(folder, '.cli-test/setup/cases.yaml'))).toBe(false);
  });

  test('that fails makes its cases errors, even expected failures, and is torn down', async () => {
    const { cases, folder } = await runCases(`setup:
  steps: [{ run: echo no licence; exit 1 }]
teardown: { steps: [{ command: touch torn }] }
test_cases: [{ name: a, command: touch ran, expected_failure: true }]`);
    expect(cases.a).toMatchObject({
      ...saying('error', 'the setup failed'),
      output: 'no licence\n',
      failures: [{ line: 2 }],
    });
    expect(['ran', 'torn'].map((name) => existsSync(join(folder, name)))).toEqual([false, true]);
  });

  test('whose service dies ends the cases that rely on it', async () => {
    const { statuses } = await runCases(
      `setup: { steps: [${service('db')}] }
test_cases: [{ name: a, run: kill -KILL $(cat pids); sleep 900 }, { name: b, command: "true" }]`,
      { files },
    );
    expect(statuses).toEqual({ a: 'error', b: 'error' });
  });

  test('whose teardown fails fails the run', async () => {
    const { results, exitCode } = await runCases(
      'teardown: { steps: [{ run: echo stuck; exit 1 }] }\ntest_cases: [{ name: a, command: "true" }]',
    );
    expect(results).toMatchObject({
      passed: 1,
      conclusion: 'failure',
      errors: [{ line: 1, message: expect.stringMatching(/teardown step 1.*stuck/s) }],
    });
    expect(exitCode).toBe(1);
  });
});

test('a failed `before` is an error, and `after` still runs', async () => {
  const { statuses, folder } = await runCases(
    'test_cases: [{ name: a, before: [{ command: "false" }], command: touch ran, after: [{ command: touch cleaned }] }]',
  );
  expect([statuses.a, ...['ran', 'cleaned'].map((name) => existsSync(join(folder, name)))]).toEqual([
    'error',
    false,
    true,
  ]);
});

test('`wait` with no check needs exit code 0, wherever it stands', async () => {
  const { statuses, results } = await runCases(`
setup: { steps: [{ id: shared, background: true, run: cat; exit 4 }] }
teardown: { steps: [{ wait: shared }] }
test_cases:
  - { name: after, steps: [{ id: x, background: true, run: cat; exit 3 }], after: [{ wait: x }] }
  - { name: empty, steps: [{ id: x, background: true, run: exit 3 }, { wait: x, expected: {} }] }
  - { name: well, steps: [{ id: x, background: true, command: cat }], after: [{ wait: x, expected: {} }] }
  - { name: stopped, steps: [{ id: x, background: true, command: sleep 900 }], after: [{ stop: x }] }`);
  expect(statuses).toEqual({ after: 'failed', empty: 'failed', well: 'passed', stopped: 'passed' });
  expect(results.errors).toMatchObject([
    { line: 3, message: expect.stringContaining('exited with code 4, expected 0') },
  ]);
});

test.runIf(process.platform === 'linux')('a death is not forgiven because the next step comes first', async () => {
  const dying = '{ id: x, background: true, run: head -c 1; exit 3 }';
  const large = `{ write: { to: x, text: ${'x'.repeat(2e6)} } }`;
  // Its parent is held up, so the news is late.
  const release = `setsid -f sh -c "until grep -q Z /proc/$$/stat; do sleep 0.01; done; touch $output_dir/dead; sleep 0.3; kill -CONT $PPID"`;
  const unheard = `{ id: x, background: true, run: 'read; ${release}; kill -STOP $PPID; exit 3' },
      { write: { to: x, text: "\\n" } },
      { wait_for: { file: "{output_dir}/dead" } }`;
  const { cases } = await runCases(
    `test_cases:
  - { name: write, steps: [${dying}, ${large}] }
  - { name: write and stop, steps: [${dying}, ${large}, { stop: x }] }
  - { name: end, steps: [${unheard}] }
  - { name: stop, steps: [${unheard}, { stop: x }] }
  - name: awaited
    matrix: { n: [1, 2, 3, 4, 5, 6] }
    steps: [{ id: x, background: true, command: "true" }, { write: { to: x, text: a } }, { wait: x }]`,
    { args: ['-j', '4'], env: { CLI_TEST_LAUNCHER: '' } },
  );
  for (const [id, result] of Object.entries(cases))
    expect.soft(result).toMatchObject(id.startsWith('awaited') ? { status: 'passed' } : saying('failed', 'code 3'));
});
