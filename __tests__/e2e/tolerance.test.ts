import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from '../../src/results/read.ts';
import { cli, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const files = {
  'a.json': '{"strain": [1e-9], "steps": 1000, "ns:u": [100.0, 0.0]}',
  'b.json': '{"strain": [1e-9], "steps": 1001, "ns:u": [100.0, 0.01]}',
  'out.txt': '100.0 0.0 1000\n',
};

test.each([
  [['--atol', '1e-6', '--rtol', '0.01', '--field', 'ns:u:relative_to=block,atol=0'], 0, 'note: 1 whole number differs'],
  [['--atol', '2', '--output-format', 'html'], 0, 'Note:</strong> all values lie within atol'],
  [['--atol', '2', '--exact-integers'], 1, 'whole numbers get no tolerance'],
  [['--rtol', '0.01', '--relative-to', 'block'], 0, "rtol 0.01 of the block's largest"],
  [['--field', 'steps'], 2, "--field must be like 'NAME:rtol=1e-3,atol=0'"],
  [['--field', 'steps:rtl=1'], 2, 'rtol'],
])('compare %j', async (flags, code, words) => {
  const { exitCode, all } = await cli(sandbox(files), ['compare', 'a.json', 'b.json', ...flags]);
  expect([exitCode, all]).toEqual([code, expect.stringContaining(words)]);
});

test('a case notes what it was blind to, also under strict, and a stream takes the same options', async () => {
  const { statuses, cases, all, folder } = await runCases(
    `
test_cases:
  - name: blind
    command: node -e "fs.copyFileSync('a.json', process.argv[1])" {output_dir}/a.json
    expected:
      compare_files: [{ actual: "{output_dir}/a.json", baseline: a.json, atol: 1e-6 }]
  - name: block
    command: node -p "'100.0 0.01 1001'"
    expected:
      stdout: { baseline: out.txt, rtol: 0.01, relative_to: block, block_start: ^100 }
  - name: exact
    command: node -p "'100.0 0.01 1001'"
    expected:
      stdout: { baseline: out.txt, rtol: 0.01, relative_to: block, exact_integers: true }
  - name: advised
    command: node -p "'100.0 0.01 1000'"
    expected:
      stdout: { baseline: out.txt, rtol: 0.01 }
`,
    { files, args: ['--strict'] },
  );
  expect(statuses).toEqual({ blind: 'passed', block: 'passed', exact: 'failed', advised: 'failed' });
  const note = 'all values lie within atol, so zeros would pass too, in strain[*]';
  expect(cases.blind).toMatchObject({ warnings: [], notes: [{ message: expect.stringContaining(note) }] });
  expect(all).toContain(note);
  expect(cases.advised.failures[0].message).toContain('would pass with atol 0.011');
  const stored = join(folder, '.cli-test/results.json');
  expect(await readResults(stored)).toEqual(JSON.parse(readFileSync(stored, 'utf8')));
});

test('the options need a baseline', async () => {
  const yaml = 'test_cases: [{ name: a, command: node -v, expected: { stdout: { contains: v, relative_to: block } } }]';
  expect((await runCases(yaml)).all).toContain('needs `baseline` for its `relative_to`');
});
