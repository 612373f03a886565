// What users of cli-test-framework have in their files and scripts.
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { posixTest, STACK_TRACE } from '../support/faults.ts';
import { needs } from '../support/needs.ts';
import { isAlive, whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';

const NOTHING = { command: 'node -e 0' };
const comparing = (name, entry, more = {}) => ({ name, ...NOTHING, expected: { compare_files: [entry] }, ...more });
const suite = (test_cases, top = {}) => JSON.stringify({ ...top, test_cases });
const byNode = (script, keys = {}) => ({ type: 'script', interpreter: 'node', script, ...keys });

const SAYS = "console.log('first\\n' + process.argv[2]); console.error('noise'); process.exitCode = process.argv[3];";
const HANGS = `const child = require('child_process').spawn('node', ['-e', 'setTimeout(() => {}, 1e5)']);
require('fs').writeFileSync('ready', process.pid + ' ' + child.pid);`;

test('a script passes or fails by its exit code and its stdout', async () => {
  const says = (name, text, code, keys) => comparing(name, byNode('says.cjs', { args: [text, code], ...keys }));
  const { statuses, cases } = await runCases(
    suite([
      says('zero', 'x', 0, { pass_pattern: null, fail_pattern: '', timeout: null }),
      says('one', 'too far', 1, {}),
      says('own code', 'x', 3, { pass_exit_code: 3 }),
      says('not own code', 'x', 0, { pass_exit_code: 3 }),
      says('pass pattern', 'PASS', 0, { pass_pattern: 'PAS{2}', type: 'Script' }),
      says('pass pattern, wrong code', 'PASS', 1, { pass_pattern: 'PASS' }),
      says('stderr does not count', 'x', 0, { pass_pattern: 'noise' }),
      says('fail pattern wins', 'PASS BAD', 0, { pass_pattern: 'PASS', fail_pattern: 'BAD' }),
      says('^ is the start of all', 'BAD', 0, { fail_pattern: '^BAD' }),
    ]),
    { files: { 'says.cjs': SAYS } },
  );
  expect(statuses).toEqual({
    zero: 'passed',
    one: 'failed',
    'own code': 'passed',
    'not own code': 'failed',
    'pass pattern': 'passed',
    'pass pattern, wrong code': 'failed',
    'stderr does not count': 'failed',
    'fail pattern wins': 'failed',
    '^ is the start of all': 'passed',
  });
  expect(cases.one.message).toMatch(/says.cjs has failed: it exited with code 1, expected 0\n.*too far.*noise/s);
});

test("a script gets its arguments, the baseline, the actual file and the setup's environment", async () => {
  const tells = "require('fs').writeFileSync('told', JSON.stringify([process.env.A, ...process.argv.slice(2)]))";
  const entry = byNode('tells.cjs', { args: ['./x y'], cwd: 'sub', actual: 'a', baseline: 'b' });
  const { folder, exitCode } = await runCases(
    suite([comparing('c', entry)], { setup: { environment_variables: { A: 'set' } } }),
    { files: { 'tells.cjs': tells, a: '', b: '', 'sub/keep': '' } },
  );
  expect(exitCode).toBe(0);
  const told = JSON.parse(readFileSync(join(folder, 'sub/told'), 'utf8'));
  expect(told).toEqual(['set', './x y', join(folder, 'b'), join(folder, 'a')]);
});

posixTest('a script that gives no verdict is an error, also where a failure is expected', async () => {
  const entries = {
    'the script none.cjs does not exist': byNode('none.cjs', { pass_exit_code: 1 }),
    'Cannot start "no-such-interpreter"': byNode('ok.cjs', { interpreter: 'no-such-interpreter' }),
    'the baseline none does not exist': byNode('ok.cjs', { actual: 'a', baseline: 'none' }),
    'the check cannot fail': byNode('ok.cjs', { actual: 'a', baseline: 'a' }),
    'killed by SIGKILL': byNode('dies.cjs'),
    'it was stopped after 2': byNode('hangs.cjs', { timeout: 2 }),
    'output limit of 1 MB': byNode('floods.cjs'),
  };
  const files = {
    a: '',
    'ok.cjs': '',
    'hangs.cjs': HANGS,
    'dies.cjs': "process.kill(process.pid, 'SIGKILL')",
    'floods.cjs': "console.log('x'.repeat(2e6)); setTimeout(() => {}, 1e5)",
  };
  const { cases, folder } = await runCases(
    suite(Object.entries(entries).map(([name, entry]) => comparing(name, entry, { expected_failure: true }))),
    { files, args: ['--max-output-mb', '1'] },
  );
  for (const name of Object.keys(entries))
    expect(cases[name]).toMatchObject({ status: 'error', message: expect.stringContaining(name) });
  expect(readFileSync(join(folder, 'ready'), 'utf8').split(' ').filter(isAlive)).toEqual([]);
});

posixTest('cancelling the run ends a script and its children', async () => {
  const folder = sandbox({ 'cases.json': suite([comparing('c', byNode('hangs.cjs'))]), 'hangs.cjs': HANGS });
  const run = cli(folder, ['run', 'cases.json']);
  const pids = await whenWritten(join(folder, 'ready'));
  run.kill('SIGTERM');
  await run;
  expect(readResults(folder).details[0].status).toBe('cancelled');
  expect(String(pids).split(' ').filter(isAlive)).toEqual([]);
});

needs(
  'python3',
  'python3',
  '-V',
)('Python runs a script; of its exceptions, only an assertion is a verdict', async () => {
  const files = { 'ok.py': 'pass', 'asserts.py': 'assert 1 == 2', 'lacks.py': 'import no_such', 'typo.py': 'if' };
  const { statuses } = await runCases(
    suite(Object.keys(files).map((script) => comparing(script, { type: 'script', script }))),
    { files },
  );
  expect(statuses).toEqual({ 'ok.py': 'passed', 'asserts.py': 'failed', 'lacks.py': 'error', 'typo.py': 'error' });
});

test("a script's baseline is never updated, and a plugin may still take the name", async () => {
  const files = {
    a: 'new',
    b: 'old',
    'no.cjs': 'process.exit(1)',
    'p.mjs': `export default { comparers: { script: { options: ['timeout'],
      compare(_, { timeout }, findings) { findings.differ({ expected: timeout, actual: 'plugin' }); } } } };`,
  };
  const sides = { actual: 'a', baseline: 'b' };
  const own = await runCases(suite([comparing('c', byNode('no.cjs', sides))]), {
    files,
    args: ['--update-baseline', '--yes'],
  });
  expect([own.statuses.c, readFileSync(join(own.folder, 'b'), 'utf8')]).toEqual(['failed', 'old']);
  const taken = await runCases(
    suite([comparing('c', { type: 'script', timeout: 'soon', ...sides })], { setup: { plugins: ['./p.mjs'] } }),
    { files },
  );
  expect(taken.cases.c.message).toContain('plugin, baseline soon');
});

test('`outputs` are removed before each try, and only within the workspace', async () => {
  const outside = sandbox({ precious: '' });
  const absent = (path) => ({ expected: { files: [{ path, exists: false }] } });
  const once = `node -e "fs.writeFileSync('made', '', { flag: 'wx' }); fs.appendFileSync('tries', 'x'); process.exit(fs.readFileSync('tries').length - 2)"`;
  const folder = sandbox({
    'cases.json': suite([
      { name: 'one', execution: { ...NOTHING, outputs: ['a', 'never'] }, ...absent('a') },
      { name: 'case', outputs: ['dir'], steps: [{ ...NOTHING, ...absent('dir') }] },
      { name: 'step', steps: [{ command: once, outputs: ['made'], retry_count: 1 }] },
      { name: 'all', ...NOTHING, outputs: ['.'] },
      { name: 'out', ...NOTHING, outputs: [join(outside, 'precious')] },
      { name: 'through a link', ...NOTHING, outputs: ['link/precious'] },
      { name: 'the link', ...NOTHING, outputs: ['link'], ...absent('link') },
    ]),
    a: '',
    'dir/b': '',
  });
  symlinkSync(outside, join(folder, 'link'), 'junction');
  await cli(folder, ['run', 'cases.json']);
  const statuses = readResults(folder).details.map(({ status }) => status);
  expect(statuses).toEqual(['passed', 'passed', 'passed', 'error', 'error', 'error', 'passed']);
  expect(existsSync(join(outside, 'precious'))).toBe(true);
});

test('its keys and flags are taken', async () => {
  const pair = { actual: 'a.dat', baseline: 'b.dat', type: 'CSV', rtol: 0.5 };
  const cases = [
    comparing('plain', pair),
    comparing('analysed', { ...pair, error_analysis: true }),
    { name: 'known', command: 'node -e process.exit(1)', expected_failure: true },
    { name: 'mended', ...NOTHING, expected_failure: true },
  ];
  const folder = sandbox({
    'w/c.json': suite(cases, { version: 1.0, description: 'All of it' }),
    'w/a.dat': '1.3\n2.4\n',
    'w/b.dat': '1.0\n2.4\n',
  });
  const run = (flags) => cli(folder, `run c.json -w w --output-format json ${flags}`.split(' '));
  const showsErrors = ({ stdout }) =>
    JSON.parse(stdout).details.map(({ notes }) => /RMS 0.21/.test(notes?.[0].message));
  const read = (name) => readFileSync(join(folder, 'w', name), 'utf8');

  const first = await run(
    '-p --workers 4 --no-parallel --with-deps --no-config --error-analysis --html-report r/a.html --text-report r/a.txt',
  );
  expect(JSON.parse(first.stdout)).toMatchObject({ passed: 2, xfailed: 1, xpassed: 1, schedule: { workers: 1 } });
  expect(showsErrors(first)).toEqual([false, true, false, false]);
  expect(read('r/a.html')).toBe(read('.cli-test/report.html'));
  expect(read('r/a.txt').trim()).toBe(first.stderr.trim());
  expect(showsErrors(await run('--error-analysis-all --no-with-deps'))).toEqual([true, true, false, false]);

  writeFileSync(join(folder, 'w/c.json'), '{');
  await run('--html-report r/a.html --text-report r/a.txt');
  expect(['a.html', 'a.txt'].filter((name) => existsSync(join(folder, 'w/r', name)))).toEqual([]);
  const compared = await cli(folder, 'compare w/b.dat w/a.dat --file-type CSV --csv-rtol 0.5'.split(' '));
  expect(compared.exitCode).toBe(0);
});

test('what is left out says so, and names our way', async () => {
  const sides = { actual: 'a', baseline: 'b' };
  const entries = [
    { ...sides, type: 'script_extract' },
    { ...sides, channels: {} },
    { ...sides, script: 'x.py' },
    { type: 'script', script: 'x.py', rtol: 1 },
    { type: 'script' },
  ];
  const folder = sandbox({
    'c.json': suite(entries.map((entry, index) => comparing(`c${index}`, entry))),
    'p.json': suite([], { setup: { plugins: ['p.py'] } }),
    'p.py': '',
  });
  const said = {
    'tui c.json -w .': /leaves out symtest's `tui`.*cli-test list/,
    'migrate c.json --in-place': /`migrate`.*both read/,
    'run c.json --resume': /leaves out symtest's `--resume`.*--last-failed/,
    'run c.json --plugin-dir x': /`--plugin-dir`.*type: script/,
    'validate p.json': /p.json:1: .*Python plugins are left out/,
    'validate c.json':
      /script_extract are left out.*`channels`.*`fields`.*`script` needs `type: script`.*`rtol` means nothing.*`script` is missing/s,
  };
  for (const [line, message] of Object.entries(said)) {
    const { exitCode, stderr } = await cli(folder, line.split(' '));
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(STACK_TRACE);
  }
});

test('results from before the totals of expected failures still merge, and gain them', async () => {
  const known = (name, code) => ({ name, command: `node -e process.exit(${code})`, expected_failure: true });
  const folder = sandbox({ 'c.json': suite([known('a', 1), known('b', 1), known('c', 0)]) });
  for (const index of [1, 2]) {
    await cli(folder, ['run', 'c.json', '--shard', `${index}/2`]);
    const { xfailed: _, xpassed: __, ...older } = readResults(folder);
    writeFileSync(join(folder, `${index}.json`), JSON.stringify(older));
  }
  await cli(folder, ['merge', '1.json', '2.json']);
  expect(readResults(folder)).toMatchObject({ shards: [{}, {}], total: 3, xfailed: 2, xpassed: 1 });
});
