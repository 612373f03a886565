import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { outcomes, posixTest, STACK_TRACE, UNLESS_HUNG, wholeReports } from '../support/faults.ts';
import { whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const QUIET = 'expected: { stdout: { not_contains: bad } }';
const compared = (name) => `expected: { compare_files: { actual: "{output_dir}/${name}", baseline: golden.txt } }`;
const NO_FILE = /^error: .*(pipe|not a (regular )?file)/s;

const MISCHIEF = {
  'no output folder': [`run: 'rm -r "$output_dir"'`, /^passed/],
  'no output folder to compare': [`run: 'rm -r "$output_dir"', ${compared('a.txt')}`, /^failed: .*a\.txt/],
  'no logs': [`run: 'echo bad; rm -r "$(dirname "$output_dir")"', ${QUIET}`, /^error: .*stdout\.log has been deleted/],
  'no logs, and no need of them': [`run: 'rm -r "$(dirname "$output_dir")"'`, /^passed/],
  'a step after the logs went': [
    `steps: [{ run: 'rm -r "$(dirname "$output_dir")"' }, { command: echo on, cwd: ., expected: { output_contains: on } }]`,
    /^passed/,
  ],
  'a FIFO for a log': [`run: 'echo bad; rm ../stdout.log; mkfifo ../stdout.log', ${QUIET}`, NO_FILE],
  'a FIFO to capture from': [`run: 'rm ../stdout.log; mkfifo ../stdout.log', capture: { a: x }`, NO_FILE],
  'a FIFO to measure': [`run: 'rm ../stdout.log; mkfifo ../stdout.log', metrics: [{ name: a, pattern: (1) }]`, NO_FILE],
  'a FIFO for the next log': [
    `steps: [{ run: 'cd "$output_dir"/..; for f in *1*.log; do mkfifo "$(echo $f | tr 1 2)"; done' }, { command: echo on, expected: { output_contains: on } }]`,
    /^passed/,
  ],
  'a loop for a log': [
    `run: 'echo bad; rm ../stdout.log; ln -s stdout.log ../stdout.log; sleep 0.3', ${QUIET}`,
    /^error: .*ELOOP/,
  ],
  'a FIFO to compare': [`command: mkfifo a.txt, ${compared('a.txt')}`, NO_FILE],
  'a FIFO of no known type': [`command: mkfifo a, ${compared('a')}`, NO_FILE],
  'a FIFO to check': [`command: mkfifo a, expected: { files: [{ path: "{output_dir}/a", not_contains: x }] }`, NO_FILE],
  'a FIFO in a compared folder': [
    `command: mkfifo a.txt, expected: { compare_files: { actual: "{output_dir}", baseline: golden } }`,
    /^(failed|error): .*a\.txt/s,
  ],
  'a FIFO to search': [
    'steps: [{ command: "mkfifo {output_dir}/a" }, { wait_for: { file: "{output_dir}/a", output: x } }]',
    NO_FILE,
  ],
  'a FIFO to wait for': [
    'steps: [{ command: "mkfifo {output_dir}/a" }, { wait_for: { file: "{output_dir}/a" } }]',
    /^passed/,
  ],
  'a FIFO to feed': [
    'steps: [{ command: "mkfifo {output_dir}/a" }, { command: cat, stdin_file: "{output_dir}/a" }]',
    NO_FILE,
  ],
  'a loop to compare': [`command: ln -s a.txt a.txt, ${compared('a.txt')}`, /^failed: a\.txt .*leads to no file/s],
  litter: [`run: 'mkfifo pipe.dat; ln -s loop.dat loop.dat; ln -s . here; echo kept > a.dat; exit 1'`, /^failed/],
  'litter in the workspace': [
    `run: 'cd "$workspace"; mkdir in; cd in; mkfifo pipe; ln -s loop loop; ln -s . here; echo kept > a; exit 1', artifacts: [in, in/pipe, in/loop, "in/**"]`,
    /^failed/,
  ],
  'a littered folder to copy': ['copy: [in], command: cat in/a', /^passed/],
  'litter to copy by a glob': ['copy: ["in/*"], command: cat a', /^(passed|error: cannot copy in\/\*: .*(ELOOP|loop))/],
  'a FIFO to copy': ['copy: [in/pipe], command: "true"', NO_FILE],
};

posixTest('a case that deletes its folders, or leaves a FIFO or a link loop, costs only itself', async () => {
  const lines = Object.entries(MISCHIEF).map(
    ([name, [keys]]) => `  - { name: "${name}", ${keys.startsWith('steps') ? '' : 'cwd: "{output_dir}", '}${keys} }`,
  );
  const { folder, exitCode, all, cases } = await runCases(`test_cases:\n${lines.join('\n')}`, {
    ...UNLESS_HUNG,
    args: ['--collect', '*.dat'],
    files: { 'golden.txt': '', 'golden/a.txt': '' },
  });
  expect(exitCode, all).toBe(1);
  expect(all).not.toMatch(STACK_TRACE);
  expect(outcomes(wholeReports(folder))).toEqual(
    Object.fromEntries(Object.entries(MISCHIEF).map(([name, [, outcome]]) => [name, expect.stringMatching(outcome)])),
  );
  const zipOf = (name) => unzip(join(folder, '.cli-test', cases[name].archive.path));
  expect(zipOf('litter')).toMatchObject({ 'output/a.dat': { text: 'kept\n' }, 'output/loop.dat': { isLink: true } });
  expect(cases.litter.archive.left_out).toEqual(['output/pipe.dat: not a regular file']);
  expect(zipOf('litter in the workspace')).toMatchObject({ 'artifacts/in/a': { text: 'kept\n' } });
  expect(readdirSync(join(folder, '.cli-test/collected/litter'))).toEqual(['a.dat']);
});

posixTest('the whole output folder may be deleted in mid-run, and the next run still takes it', async () => {
  const { folder, statuses, results } = await runCases(
    `test_cases:
  - { name: earlier, command: "false" }
  - { name: cleans, command: rm -r .cli-test }
  - { name: later, command: compare-files cases.yaml cases.yaml, expected: { output_contains: Files are identical } }
  - { name: cleans again, command: rm -r .cli-test }`,
    UNLESS_HUNG,
  );
  expect(statuses).toEqual({ earlier: 'failed', cleans: 'passed', later: 'passed', 'cleans again': 'passed' });
  expect(results.warnings).toMatchObject([{ message: expect.stringMatching(/1 case got no zip: .*deleted/) }]);
  expect((await cli(folder, ['run', 'cases.yaml', '-t', 'later'])).exitCode).toBe(0);
});

posixTest('FIFOs in place of the reports and the history hold nothing up', async () => {
  const { folder, exitCode, results } = await runCases(
    `test_cases: [{ name: a, run: 'mkdir h; mkfifo h/cli-test-history.json; cd .cli-test; mkfifo results.json junit.xml last-failed.json' }]`,
    { ...UNLESS_HUNG, args: ['--history-dir', 'h'] },
  );
  expect([exitCode, wholeReports(folder).passed]).toEqual([0, 1]);
  expect(JSON.stringify(results.warnings)).toMatch(/last-failed\.json.*history\.json/);
});

posixTest('of two runs at once, the second needs its own output folder, and both reach the history', async () => {
  const folder = sandbox({
    'cases.yaml': `test_cases:
  - { name: first, run: 'echo up > started; until test -e go; do sleep 0.02; done; echo mine', expected: { output_contains: mine } }
  - { name: second, command: "true" }`,
  });
  const run = (...args) => cli(folder, ['run', 'cases.yaml', '--history-dir', 'h', ...args], UNLESS_HUNG);
  const first = run('-t', 'first');
  await whenWritten(join(folder, 'started'));
  const [same, other] = await Promise.all([run('-t', 'second'), run('-t', 'second', '--output-dir', 'other')]);
  writeFileSync(join(folder, 'go'), '');
  expect([(await first).exitCode, same.exitCode, other.exitCode]).toEqual([0, 2, 0]);
  expect(same.stderr).toContain(`Another run (process ${first.pid}) is using the output folder`);
  expect(readResults(folder).details).toMatchObject([{ id: 'first' }]);
  expect(existsSync(join(folder, 'other/results.json'))).toBe(true);
  const history = readFileSync(join(folder, 'h/cli-test-history.json'), 'utf8');
  expect(history.match(/"(first|second)"/g)?.sort()).toEqual(['"first"', '"second"']);
});

test.runIf(process.platform === 'linux')('a command that deletes its log still meets the output limit', async () => {
  const { results } = await runCases(
    `test_cases: [{ name: a, run: 'rm "$output_dir"/../stdout.log; head -c 3000000 /dev/zero' }]`,
    { args: ['--max-output-mb', '2'] },
  );
  expect(outcomes(results).a).toMatch(/^error: stopped at the output limit/);
});

posixTest("removing a passing case's folder follows no link", async () => {
  const test_cases = [
    'ln -s "$PWD/mine" "$output_dir/link"',
    'rm -r "$output_dir"; ln -s "$PWD/mine" "$output_dir"',
    'a=$(dirname "$output_dir"); rm -r "$a"; ln -s "$PWD/mine" "$a"',
    'a=$(dirname "$(dirname "$output_dir")"); rm -r "$a"; ln -s "$PWD/mine" "$a"',
  ].map((run, index) => ({ name: `case ${index}`, run }));
  const { results, folder } = await runCases(JSON.stringify({ test_cases }), { files: { 'mine/kept': 'text' } });
  expect(results.passed).toBe(4);
  expect([readdirSync(join(folder, 'mine')), readdirSync(join(folder, '.cli-test/cases'))]).toEqual([['kept'], []]);
});
