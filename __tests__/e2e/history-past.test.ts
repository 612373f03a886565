import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const FILE = 'past/cli-test-history.json';
const PAST = ['--history-dir', 'past'];

const suite = (options = 'atol: 1') => `test_cases:
  - { name: beam, run: cat now.txt, expected: { stdout: { baseline: hunter2.txt, ${options} } } }
  - { name: exact, run: cat exact.txt, expected: { stdout: { baseline: exact.txt } } }
`;

function project(cases = suite()) {
  const folder = sandbox({ 'cases.yaml': cases, 'hunter2.txt': '10.0\n', 'exact.txt': '1\n' });
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const call = async (...args) => ({ ...(await cli(folder, args)), ...readCases(folder) });
  const run = (value, ...args) => {
    write('now.txt', `${value.toFixed(1)}\n`);
    return call('run', 'cases.yaml', '--strict', ...args);
  };
  /** Repeats the share of the one run so far. */
  const lengthen = () => {
    const text = readFileSync(join(folder, FILE), 'utf8');
    write(FILE, text.replaceAll(/"values":\[([^\]]+)\]/g, '"values":[$1,$1,$1]'));
  };
  return { folder, write, call, run, lengthen };
}

test('a jump is a note under strict, with masked names, and a failure is new only once', async () => {
  const { folder, run, lengthen } = project();
  const args = [...PAST, '--mask', 'hunter2'];
  const first = await run(10, ...args);
  expect(first.cases.beam.history).not.toHaveProperty('failed_last_time');
  expect(first.cases.exact.history).not.toHaveProperty('tolerances');
  lengthen();
  for (const before of [false, true]) {
    const { history } = (await run(12, ...args)).cases.beam;
    expect([history.failed_last_time, history.tolerances]).toEqual([before, undefined]);
  }
  const { exitCode, cases, results } = await run(10.8, ...args);
  expect([exitCode, cases.beam.warnings]).toEqual([0, []]);
  expect(cases.beam.history.tolerances).toMatchObject([
    { name: '***.txt', values: [0, 0, 0], value: 0.8, rising: true },
  ]);
  expect(JSON.stringify(results) + readFileSync(join(folder, FILE), 'utf8')).not.toContain('hunter2');
});

test.each([
  ['a tighter tolerance', { 'cases.yaml': suite('atol: 0.125') }, []],
  ['a new baseline', { 'hunter2.txt': '11.0\n' }, []],
  ['other line ends in the baseline', { 'hunter2.txt': '10.0\r\n' }, [0.1, 0.1, 0.1]],
  ['an option that only shows more', { 'cases.yaml': suite('error_analysis: true, atol: 1') }, [0.1, 0.1, 0.1]],
])('%s is no drift', async (_, files, values) => {
  const { run, write, lengthen } = project();
  await run(10.1, ...PAST);
  lengthen();
  for (const [name, text] of Object.entries(files)) write(name, text);
  expect((await run(10.1, ...PAST)).cases.beam.history.tolerances).toMatchObject([{ values, rising: false }]);
});

test('each comparison has its own series, of its last try, also under a default tolerance', async () => {
  const { run, write } = project(`test_cases:
  - name: beam
    steps:
      - run: 'if test -e tried; then echo 10.2; else touch tried; echo 10.9; exit 1; fi'
        retry_count: 1
        expected: { return_code: 0, stdout: { baseline: hunter2.txt, atol: 1 } }
      - { run: cat now.txt, expected: { stdout: { baseline: hunter2.txt, atol: 1 } } }
      - { run: cat table.csv, expected: { stdout: { baseline: table.csv, type: csv } } }
`);
  write('table.csv', 'x\n1.5\n');
  await run(10.4, ...PAST);
  expect((await run(10.4, ...PAST)).cases.beam.history.tolerances).toMatchObject([
    { name: 'hunter2.txt (stdout)', values: [0.2], value: 0.2 },
    { name: 'hunter2.txt (stdout)', values: [0.4], value: 0.4 },
    { name: 'table.csv', values: [0], value: 0 },
  ]);
});

test("a merge records the shards' shares, and gives a past to shards that had none", async () => {
  const { run, call, lengthen } = project();
  const merged = async (value, ...args) => {
    await run(value, '--shard', '1/1', '--output-dir', 'leg', ...args);
    return (await call('merge', 'leg', ...PAST)).cases.beam.history;
  };
  expect(await merged(10, ...PAST)).toMatchObject({ runs: 1, tolerances: [{ values: [] }] });
  lengthen();
  expect(await merged(12)).toMatchObject({ runs: 2, failed_last_time: false });
  const rising = [{ values: [0, 0, 0], value: 0.8, rising: true }];
  expect(await merged(10.8, '--history-dir', 'empty')).toMatchObject({ failed_last_time: true, tolerances: rising });
  expect(await merged(10.8, ...PAST)).toMatchObject({
    runs: 4,
    tolerances: [{ values: [0, 0, 0, 0.8], rising: true }],
  });
});
