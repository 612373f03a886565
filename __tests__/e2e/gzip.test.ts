import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { cli, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const stamped = (text) => gzipSync(text).fill(7, 4, 8);
const copied = (from) => `run: 'cp -R ${from} "$output_dir"'`;
const compared = (actual, baseline, options = '') =>
  `${copied(actual)}, expected: { compare_files: [{ actual: "{output_dir}/${actual}", baseline: ${baseline}, ${options} }] }`;
const checked = (path, checks) => `${copied(path)}, expected: { files: [{ path: "{output_dir}/${path}", ${checks} }] }`;
const leftIn = (folder) => readdirSync(folder).filter((name) => name.includes('unpacked'));

const FILES = {
  'a.csv.gz': gzipSync('x,y\n1,2\n'),
  'b.csv.gz': stamped('x,y\n1,2\n'),
  'c.csv': 'x,y\n1.0,2.0\n',
  'd.csv.gz': gzipSync('x,y\n1,3\n'),
  'cut.csv.gz': gzipSync('x,y\n1,2\n').subarray(0, -3),
  'run.log.gz': Buffer.concat([gzipSync('start\n'), gzipSync('ERROR disk\n')]),
  'hi.gz': gzipSync('hi\n'),
  unnamed: stamped('hi\n'),
  'one/a.json.gz': gzipSync('{"a":1,"b":2}'),
  'two/a.json.gz': gzipSync('{"b":2,"a":1}'),
};

test('gzip is seen through, and leaves no temporary file', async () => {
  const TMPDIR = sandbox();
  await expectVerdicts(
    [
      [compared('a.csv.gz', 'b.csv.gz'), passes],
      [compared('a.csv.gz', 'c.csv'), passes],
      [compared('c.csv', 'a.csv.gz'), passes],
      [compared('unnamed', 'hi.gz'), passes],
      [compared('one', 'two'), passes],
      [compared('d.csv.gz', 'a.csv.gz'), fails('failed', 'column "y"')],
      [compared('a.csv.gz', 'b.csv.gz', 'type: binary'), fails('failed', 'differs')],
      [compared('a.csv.gz', 'cut.csv.gz'), fails('error', 'cut.csv.gz is gzip, but it is cut short')],
      [checked('run.log.gz', 'not_contains: ERROR'), fails('failed', 'run.log.gz contains')],
      [checked('run.log.gz', 'not_contains: FATAL, contains: disk'), passes],
      [checked('cut.csv.gz', 'not_contains: ERROR'), fails('error', 'cut short')],
      [checked('cut.csv.gz', 'exists: true'), passes],
      ['command: echo hi, expected: { stdout: { baseline: hi.gz } }', passes],
      ['command: echo ho, expected: { stdout: { baseline: hi.gz } }', fails('failed', '-hi')],
    ],
    { files: FILES, env: { TMPDIR } },
  );
  expect(leftIn(TMPDIR)).toEqual([]);
});

const plugin = (extension, body) => `import { readFileSync, writeFileSync } from 'node:fs';
export default { comparers: { mine: { extensions: ['${extension}'], compare({ baseline }, _, findings) { ${body} } } } };`;
const withPlugin = (keys) => `setup: { plugins: [./plugin.mjs] }\ntest_cases: [{ name: a, ${keys} }]`;

test.each([
  ['.gz', 'a.pak.gz', '1f'],
  ['.pak', 'a.pak', '1f'],
  ['.pak', 'a.pak.gz', '68'],
  ['.png', 'a.png', '1f'],
])('a plugin for %s gets %s starting with %s', async (extension, name, byte) => {
  const body = `findings.warn('starts with ' + readFileSync(baseline.path).toString('hex', 0, 1));`;
  const files = { 'plugin.mjs': plugin(extension, body), [name]: gzipSync('hi') };
  const { cases, all } = await runCases(withPlugin(compared(name, name)), { files });
  expect(cases.a, all).toMatchObject(warns(`starts with ${byte}`));
});

test.each([
  ['dies', 'process.exit(3);'],
  ['is cancelled', `writeFileSync('started', ''); for (;;);`],
])('nothing is left when the worker %s', async (_, body) => {
  const TMPDIR = sandbox();
  const cases = withPlugin(compared('a.pak.gz', 'a.pak.gz'));
  const folder = sandbox({ 'cases.yaml': cases, 'plugin.mjs': plugin('.pak', body), 'a.pak.gz': gzipSync('hi') });
  const run = cli(folder, ['run', 'cases.yaml'], { env: { TMPDIR } });
  if (body.includes('started')) {
    await vi.waitUntil(() => existsSync(join(folder, 'started')), 20_000);
    expect(leftIn(TMPDIR)).toHaveLength(1);
    run.kill('SIGTERM');
  }
  expect((await run).all).toMatch(/worker thread ended|cancelled/i);
  expect(leftIn(TMPDIR)).toEqual([]);
});

test('nothing is left when `compare` is cancelled', async () => {
  const TMPDIR = sandbox();
  const large = Buffer.concat(Array(1000).fill(gzipSync('1\n'.repeat(500_000))));
  const run = cli(sandbox({ 'a.gz': large }), ['compare', 'a.gz', 'a.gz'], { env: { TMPDIR } });
  await vi.waitUntil(() => leftIn(TMPDIR).length > 0, 20_000);
  run.kill('SIGINT');
  expect(await run).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('cancelled') });
  expect(leftIn(TMPDIR)).toEqual([]);
});

test('an update keeps a baseline packed or plain', async () => {
  const rows = [
    compared('c.csv', 'old.csv.gz'),
    compared('c.csv', 'new.csv.gz'),
    compared('a.csv.gz', 'plain.csv'),
    compared('a.csv.gz', 'bytes', 'type: binary'),
    compared('unnamed', 'fresh'),
    'command: echo ho, expected: { stdout: { baseline: hi.gz } }',
  ];
  const { folder } = await expectVerdicts(
    rows.map((keys) => [keys, { status: 'passed' }]),
    { files: { ...FILES, 'old.csv.gz': gzipSync('x,y\n0,0\n') }, args: ['--update-baseline', '--yes'] },
  );
  const read = (name) => readFileSync(join(folder, name));
  const packed = ['old.csv.gz', 'new.csv.gz', 'hi.gz'].map((name) => gunzipSync(read(name)).toString());
  expect(packed).toEqual([FILES['c.csv'], FILES['c.csv'], 'ho\n']);
  expect(read('plain.csv').toString()).toBe('x,y\n1,2\n');
  expect([read('bytes'), read('fresh')]).toEqual([FILES['a.csv.gz'], FILES.unnamed]);
});
