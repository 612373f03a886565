import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { cli, readResults, repository, runCases } from '../support/cli.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const VERDICTS = `
defaults: { timeout: 60 }
test_cases:
  - { name: passed, command: echo a b, expected: { output_contains: a b } }
  - { name: passed with no code check, run: echo a; exit 3, expected: { output_contains: a } }
  - { name: failed with no check, command: "false" }
  - { name: failed on scattered letters, command: echo c b a, expected: { output_contains: abc } }
  - { name: crashed, run: echo ok; kill -SEGV $$, expected: { output_contains: ok } }
  - { name: passed on a signal, run: kill -SEGV $$, expected: { return_code: -11 } }
  - { name: failed in a pipe, run: false | cat }
  - { name: error with no program, command: no-such-program }
  - { name: xfailed, command: "false", expected_failure: true, xfail_reason: known }
  - { name: xpassed, command: "true", expected_failure: true }
  - { name: error though expected to fail, command: no-such-program, expected_failure: true }
  - { name: skipped, command: "false", skip: later }
  - { name: failed as not skipped, command: "false", skip: false }
  - { name: skipped elsewhere, command: "false", platforms: [windows] }
  - { name: error with no variable, command: "echo {env.NOT_SET_ANYWHERE}" }
  - { name: passed over all steps, steps: [{ command: echo a }, { run: echo b; exit 3 }], expected: { return_code: 3, output_matches: 'a\\nb' } }
  - { name: failed in a step, steps: [{ command: "false" }, { command: touch later }] }
  - { name: failed after the steps, steps: [{ command: echo a }], expected: { output_contains: b } }
  - { name: timeout over all steps, timeout: 0.5, steps: [{ command: sleep 0.3 }, { command: sleep 0.3 }, { command: sleep 30 }] }
`;

async function expectVerdicts(options) {
  const { statuses, exitCode, folder, results } = await runCases(VERDICTS, options);
  expect(statuses).toEqual(Object.fromEntries(Object.keys(statuses).map((name) => [name, name.split(' ')[0]])));
  expect(results).toMatchObject({ version: 1, total: 19, passed: 4, failed: 12, skipped: 3 });
  expect(existsSync(join(folder, 'later'))).toBe(false);
  expect(exitCode).toBe(1);
}

describe('each case gets the status that its name starts with', () => {
  test('one at a time', () => expectVerdicts());
  needs(
    'node@24 in NODE24',
    process.env.NODE24 ?? 'node24',
    '--version',
  )('in parallel on Node 24', () => expectVerdicts({ args: ['-j', '4'], node: process.env.NODE24 ?? 'node24' }));
});

test('commands get their arguments, variables, environment, folder and input', async () => {
  const { cases, folder } = await runCases(
    `
variables: { a: file, b: file, c: file }
setup: { environment_variables: { SHARED: outer, PATH: "{workspace}/bin:{env.PATH}" } }
test_cases:
  - import: sub/more.yaml
  - { name: variables, variables: { b: case, c: case }, command: "printf [%s] {a} {b} {c} {{a}} {d}" }
  - { name: arguments, command: "printf [%s] 'a b' ./x", args: [1.10, "", $HOME, ../y] }
  - { name: script, variables: { v: "$(touch injected); {{a}}" }, run: 'echo "$v" {a} $cores; ls -A "$output_dir"' }
  - { name: place, cwd: sub, stdin: "in\\n", env: { OWN: "{a}" }, run: 'pwd; cat; echo $OWN $SHARED' }
  - { name: path, command: tool }
  - { name: folder, run: 'test "$CLI_TEST_OUTPUT_DIR" = "$output_dir"; echo "\${OMP_NUM_THREADS-unset}"' }`,
    {
      args: ['--var', 'c=flag'],
      env: { OMP_NUM_THREADS: undefined },
      files: {
        'sub/more.yaml':
          'setup: { environment_variables: { SHARED: inner } }\ntest_cases: [{ name: dir, command: "echo {case_dir}" }]',
        'bin/tool': '#!/bin/sh\necho mine',
      },
    },
  );
  expect(Object.fromEntries(Object.values(cases).map(({ id, output }) => [id, output]))).toEqual({
    dir: `${folder}/sub\n`,
    variables: '[file][case][flag][{a}][{d}]',
    arguments: expect.stringMatching(/^\[a b\]\[\/.*\/x\]\[1\.10\]\[\]\[\$HOME\]\[\/.*\/y\]$/),
    script: '$(touch injected); {a} {a} 1\n',
    place: `${folder}/sub\nin\nfile inner\n`,
    path: 'mine\n',
    folder: 'unset\n',
  });
});

test('a failure lies on the line of its check, also when inherited from an import', async () => {
  const base =
    'test_cases:\n  - name: base\n    abstract: true\n    expected:\n      output_contains:\n        - a\n        - b';
  const { cases } = await runCases(
    'test_cases:\n  - import: base.yaml\n  - name: c\n    extends: base\n    command: echo a\n    expected:\n      return_code: 1',
    {
      files: { 'base.yaml': base },
    },
  );
  expect(cases.c).toMatchObject({
    file: 'cases.yaml',
    line: 3,
    failures: [
      { file: 'cases.yaml', line: 7 },
      { file: 'base.yaml', line: 7 },
    ],
  });
});

test('only failing cases keep a folder, with their artifacts as they were', async () => {
  const { folder, cases } = await runCases(`
test_cases:
  - { name: bad, run: 'mkdir logs; echo first > logs/a.log; echo s > logs/.env; exit 1', artifacts: [logs/*, none/*] }
  - { name: good, run: echo second > logs/a.log }`);
  const kept = join(folder, '.cli-test/cases');
  expect(readdirSync(kept)).toEqual(['bad']);
  expect(readdirSync(join(kept, 'bad/attempt-1/artifacts/logs'))).toEqual(['a.log']);
  expect(readFileSync(join(kept, 'bad/attempt-1/artifacts/logs/a.log'), 'utf8')).toBe('first\n');
  expect(cases.bad.warnings).toMatchObject([{ message: 'the artifact "none/*" matches no file' }]);
});

test('a case that is flaky by the retry of a step keeps its artifacts too, and passes `strict`', async () => {
  const { folder, cases, exitCode } = await runCases(
    `test_cases:
  - name: flaky
    artifacts: [tries.log, none.log]
    steps: [{ run: 'echo try >> tries.log; test $(wc -l < tries.log) -gt 1', retry_count: 1 }]`,
    { args: ['--strict'] },
  );
  expect([exitCode, cases.flaky.flaky]).toEqual([0, true]);
  const zip = unzip(join(folder, '.cli-test', cases.flaky.archive.path));
  expect(zip['artifacts/tries.log']?.text).toBe('try\ntry\n');
});

test('the rerun command runs just that case again', async () => {
  const cases = `test_cases:\n  - { name: other, command: "true" }\n  - { name: "-it's $HOME", command: "test {v} = x" }`;
  const folder = sandbox({
    'work space/cases.yaml': cases,
    'bin/cli-test': `#!/bin/sh\nexec "${process.execPath}" "${repository}/dist/cli.js" "$@"`,
  });
  await cli(folder, ['run', 'cases.yaml', '-w', 'work space', '--var', 'v=y']);
  const { rerun } = readResults(join(folder, 'work space')).details[1];
  await execa('sh', ['-c', rerun], { cwd: folder, reject: false, env: { PATH: `${folder}/bin:${process.env.PATH}` } });
  expect(readResults(join(folder, 'work space')).details).toMatchObject([
    { id: "-it's $HOME", command: "test y '=' x" },
  ]);
});

describe('the command line', () => {
  const good = 'test_cases: [{ name: a, command: echo a }]';

  test('keeps stdout for JSON, also with a glob', async () => {
    const { stdout, stderr, exitCode } = await cli(sandbox({ 'a.yaml': good }), [
      'run',
      '*.yaml',
      '--output-format',
      'json',
      '--execution-mode',
      'process',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      total: 1,
      passed: 1,
      details: [{ name: 'a', return_code: 0, output: 'a\n' }],
    });
    expect([stderr.includes('PASS a'), exitCode]).toEqual([true, 0]);
  });

  test.each([
    [['run', 'good.yaml', '--workers', '0'], '--workers must be'],
    [['run', 'good.yaml', '--tag', 'none'], 'no case has the tag'],
    [['run', 'good.yaml', '--var', 'novalue'], 'NAME=VALUE'],
    [['run', 'good.yaml', '--paralel'], 'Did you mean --parallel'],
    [['run', 'good.yaml', '--output-dir', '.'], 'output'],
    [['run', 'gone.yaml'], 'no case file matches'],
    [['run', 'bad.yaml'], 'bad.yaml:1: unknown key `nmae`'],
    [['validate', 'bad.yaml'], 'bad.yaml:1: unknown key `nmae`'],
    [[], 'Usage'],
  ])('%j exits 2 and says why', async (args, words) => {
    const { exitCode, stderr } = await cli(
      sandbox({ 'good.yaml': good, 'bad.yaml': 'test_cases: [{ nmae: a }]' }),
      args,
    );
    expect(stderr).toContain(words);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(exitCode).toBe(2);
  });

  test('validates without running', async () => {
    const folder = sandbox({ 'a.yaml': 'test_cases: [{ name: a, command: touch ran }]' });
    expect(await cli(folder, ['validate', 'a.yaml'])).toMatchObject({
      exitCode: 0,
      stdout: 'Valid: 1 case in 1 file.',
    });
    expect(readdirSync(folder)).toEqual(['a.yaml']);
  });

  test("gives the package's version", async () => {
    const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
    expect((await cli(repository, ['--version'])).stdout).toBe(version);
  });
});
