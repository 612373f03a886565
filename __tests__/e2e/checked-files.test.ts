import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findFiles } from '../../src/io/glob.ts';
import { cli, readResults, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const after = (script, path, checks) =>
  `run: 'cd "$output_dir"; ${script}', expected: { files: [{ path: "{output_dir}/${path}", ${checks} }] }`;
const absent = (path) => `expected: { files: [{ path: "${path}", exists: false }] }`;
const NONE = 'exists: false';

test('a path may be a glob', () =>
  expectVerdicts(
    [
      [after('touch core.123', 'core.*', NONE), fails('failed', 'core.123 exists')],
      [after('touch core', 'core.*', NONE), passes],
      [after('true', '**', NONE), passes],
      [after('touch .a.tmp', '*.tmp', NONE), fails('failed', 'a.tmp exists')],
      [after('mkdir core.d', 'core.*', NONE), fails('failed', 'core.d exists')],
      [after('ln -s nowhere core.1', 'core.?', NONE), fails('failed', 'core.1 exists')],
      [after('mkdir -p a/b; touch a/b/core', '**/core', NONE), fails('failed', 'a/b/core exists')],
      [after('mkdir .a; touch .a/core; ln -s .a b', '*/core', NONE), fails('failed', '^b/core exists')],
      [after('mkdir a; ln -s no a/core; ln -s a b', 'b/co*', NONE), fails('failed', 'b/core exists')],
      [after('touch a.err', 'a.{log,err}', NONE), fails('failed', 'a.err exists')],
      [after('touch a', 'a/b/*', NONE), passes],
      [after('touch 1 2 3 4 5 6 7', '[0-9]', NONE), fails('failed', '4, 5 and 2 more exist')],
      [after('touch a1', 'a[1]', NONE), warns('brackets')],
      [after('touch a1', 'a[1]', 'exists: true'), fails('failed', 'was not written')],
      [after('touch .keep; mkdir a', '*', 'exists: true'), fails('failed', 'no file matches')],
      [after('true', '*.log', 'not_contains: E'), fails('failed', 'no file matches')],
      [after('echo ok > a.log; echo E > b.log', '*.log', 'not_contains: E'), fails('failed', 'b.log contains')],
      [after('echo ok > a.log; ln -s no b.log', '*.log', 'contains: ok'), fails('failed', 'b.log was not written')],
      [after('echo ok | tee a.log b.log; mkdir c.log', '*.log', 'equals: ok'), passes],
      [after('echo ok > a.log', '*.log', 'baseline: golden'), passes],
      [after('echo ok | tee a.log b.log', '*.log', 'baseline: golden'), fails('error', 'for one file')],
    ],
    { files: { golden: 'ok\n' } },
  ));

test.each(['a[1]', 'c++ {x,y}', 'b*'])('a workspace named %s is literal in every glob', async (name) => {
  const cases = `test_cases:
  - { name: a, run: 'touch "$output_dir/core.1"', ${absent('{output_dir}/core.*')} }
  - { name: b, command: "true", ${absent('{workspace}/*.{txt,md}')} }
  - { name: c, command: "true", ${absent('{workspace}/sub/x.txt')} }`;
  const root = sandbox({ [`${name}/cases.yaml`]: cases, [`${name}/x.txt`]: '', 'a1/sub/x.txt': '', 'bb/y.txt': '' });
  const workspace = join(root, name);
  await cli(workspace, ['run', 'cases.yaml']);
  expect(readResults(workspace).details.map(({ status }) => status)).toEqual(['failed', 'failed', 'passed']);
  for (const pattern of ['*.txt', join(workspace, '*.{txt,md}')])
    expect(await findFiles(pattern, workspace)).toEqual([join(workspace, 'x.txt')]);
});

test('a prohibition says when it may look in the wrong place', () =>
  expectVerdicts(
    [
      [`cwd: sub, run: touch one, ${absent('one')}`, warns('sub/one exists.*cwd')],
      [`run: 'touch "$output_dir/two.1"', ${absent('two.*')}`, warns('start it with {output_dir}')],
      [`command: "true", ${absent('~/x')}`, warns('no shell')],
      [`command: "true", ${absent('$HOME/x')}`, warns('no shell')],
      [`command: "true", ${absent('sub/file\\n')}`, warns('white space')],
      [`command: "true", ${absent('sub/other~')}`, passes],
      [
        String.raw`steps: [{ id: a, background: true, run: 'printf "\033[1mERROR\n"; exec sleep 100', wait_for: { output: ERROR } }, { command: "true" }], expected: { stdout: { not_matches: ^ERROR } }`,
        warns('colour codes'),
      ],
    ],
    { files: { 'sub/file': '' } },
  ));

test('a group named value is the one judged', async () => {
  const [step, pattern] = ['command: echo step 3 took 350', String.raw`pattern: 'step (\d+) took (?P<value>\S+)'`];
  const run = await expectVerdicts([
    [`${step}, expected: { stdout: { value: { ${pattern}, max: 60 } } }`, fails('failed', 'is 350')],
    [`${step}, metrics: { name: time, ${pattern} }`, passes],
  ]);
  expect(run.cases[1].metrics).toMatchObject([{ value: 350 }]);
});

test('no filter hides a result that has blown up', () => {
  const row = (filter, baseline, actual, verdict) => [
    `run: 'cd "$output_dir"; printf "t,x\\n2,${baseline}\\n" > b.csv; printf "t,x\\n2,${actual}\\n" > a.csv', expected: { compare_files: { actual: "{output_dir}/a.csv", baseline: "{output_dir}/b.csv", data_filter: "${filter}" } }`,
    verdict,
  ];
  const differs = fails('failed', 'differs from');
  return expectVerdicts([
    ...['abs>1e-9', '>1', '>=2', '<9', 'abs<=2', '==2'].map((filter) => row(filter, 0, 'nan', differs)),
    ...['-inf', 'text', ''].map((actual) => row('abs>1e-9', 0, actual, differs)),
    row('abs>1e-9', 'NaN', 0, differs),
    row('abs>1e-9', 'nan', 'NaN', passes),
    row('abs<1e30', '1e36', 'inf', passes),
  ]);
});

const compared = (actual, baseline, more = '') =>
  `expected: { compare_files: { actual: ${actual}, baseline: ${baseline}, ${more} } }`;
const filesIn = (folders, names) =>
  Object.fromEntries(folders.flatMap((folder) => names.map((name) => [`${folder}/${name}`, 'x\n'])));

test('stale files are named, also among fresh ones', () =>
  expectVerdicts(
    [
      [`run: echo x > a/new, ${compared('a', 'golden')}`, warns('^a/old is stale')],
      [`run: echo x > b/new, ${compared('b', 'golden', 'ignore: old')}`, passes],
      [`run: "true", ${compared('c', 'golden')}`, fails('failed', '^c is stale')],
      [`run: touch d/tmp; rm d/tmp, ${compared('d', 'golden')}`, warns('d/new, d/old are stale')],
      [`run: chmod +x e/old, ${compared('e/old', 'golden/old')}`, warns('may be stale')],
      [`run: ln -s c/old link, ${compared('link', 'golden/old')}`, warns('may be stale')],
      [`run: cp -p c/old copy, ${compared('copy', 'golden/old')}`, passes],
      ['run: echo x > f/new, expected: { files: { path: f/*, contains: x } }', warns('^f/old is stale')],
      ['run: "true", expected: { files: { path: c/*, contains: x } }', fails('failed', 'are stale')],
    ],
    { files: filesIn(['golden', ...'abcdef'], ['new', 'old']) },
  ));

test('an update copies no stale file, also into a new baseline', async () => {
  const { folder, statuses } = await runCases(
    `test_cases:
  - { name: a, run: echo y > a/new, ${compared('a', 'golden')} }
  - { name: b, run: echo y > b/new, ${compared('b', 'created')} }`,
    {
      args: ['--update-baseline', '--yes'],
      files: { ...filesIn(['a', 'b'], ['new', 'old', 'sub/old']), 'golden/old': 'kept\n' },
    },
  );
  expect(statuses).toEqual({ a: 'passed', b: 'passed' });
  expect(['new', 'old'].map((name) => readFileSync(join(folder, 'golden', name), 'utf8'))).toEqual(['y\n', 'kept\n']);
  expect(existsSync(join(folder, 'golden/sub'))).toBe(false);
  expect(readdirSync(join(folder, 'created'))).toEqual(['new']);
});
