import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { cli, repository, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const ROD = readFileSync(join(repository, 'fixtures/demo/golden/rod.h5'));

describe('compare-files', () => {
  const files = {
    'a.csv': 'x\n1.0\n2.0\n',
    'b.csv': 'x\n1.0\n2.002\n',
    'a.txt': 'one\ntwo\n',
    'b.txt': 'two\none\n',
    'a.h5': ROD,
    'cut.h5': ROD.subarray(0, 900),
    'sub/f': '',
  };
  const compare = (...args) =>
    execa(process.execPath, [join(repository, 'dist/compare-files.js'), ...args], {
      cwd: sandbox(files),
      reject: false,
      all: true,
    });

  test.each([
    [['a.csv', 'a.csv', '-v'], 0, ['Files are identical.', 'comparison completed']],
    [
      ['a.csv', 'b.csv'],
      1,
      [
        'Files are different.',
        '1 of 2 values differs',
        'worst at row 3: 2.002, baseline 2.0 (relative error 1e-3)',
        'would pass with rtol 1e-3 or atol 2.1e-3',
      ],
    ],
    [['a.csv', 'b.csv', '--rtol', '0', '--csv-rtol', '2e-3', '--h5-rtol', '0'], 0, ['using 50% of the tolerance']],
    [['a.txt', 'b.txt'], 1, ['first difference at a.txt:1', '--- a.txt\n+++ b.txt\n@@']],
    [['a.txt', 'b.txt', '--transform', 'sort'], 0, []],
    [['a.txt', 'b.txt', '--file-type', 'binary', '--similarity'], 1, ['Similarity Index: 0.']],
    [['a.txt', 'b.txt', '--output-format', 'html'], 1, ['</html>']],
    [['a.h5', 'a.h5', '--h5-table', 'rod/x'], 0, []],
    [['a.h5', 'cut.h5'], 2, ['cut.h5']],
    [['a.h5', 'a.h5', '--h5-table', 'rod/temprature'], 2, ['rod/temperature']],
    [['a.txt', 'gone.txt'], 2, ['gone.txt does not exist']],
    [['sub', 'sub', '--csv-rtol', '0.5'], 0, ['warning: in a folder, --csv-rtol applies to every type']],
    [['a.txt', 'sub'], 2, ['a.txt is a file, not a folder']],
    [['a.csv', 'a.csv', '--csv-data-filter', '=>1'], 2, ['--csv-data-filter must be']],
    [['a.txt', 'a.txt', '--start-line', '9'], 2, []],
    [['a.txt', 'a.txt', '--file-type', 'jsno'], 2, ['did you mean "json"']],
  ])('%j exits %d', async (args, code, words) => {
    const { exitCode, all } = await compare(...args);
    for (const word of words) expect(all).toContain(word);
    expect(all).not.toMatch(/^\s+at .*\.js/m);
    expect(exitCode).toBe(code);
  });

  test('gives JSON, also for an error and as `cli-test compare`', async () => {
    const { stdout } = await cli(sandbox(files), ['compare', 'a.csv', 'b.csv', '--output-format', 'json']);
    expect(JSON.parse(stdout)).toMatchObject({
      identical: false,
      similarity: null,
      error: null,
      differences: [{ expected: '2.0', actual: '2.002', diff_type: 'value' }],
    });
    expect(JSON.parse((await compare('a.csv', 'gone', '--output-format', 'json')).stdout)).toMatchObject({
      identical: false,
      error: 'gone does not exist',
    });
  });
});

describe('in a case', () => {
  const writes = (name, content, baseline, more = '') =>
    `  - name: ${name}\n    run: printf '${content}' > "$output_dir/out.csv"\n    expected:\n      compare_files:\n        - { actual: "{output_dir}/out.csv", baseline: ${baseline} }\n${more}`;
  const files = { 'golden.csv': 'x\n1\n', 'old.csv': 'x\n1\n', 'a.h5': ROD, 'cut.h5': ROD.subarray(0, 900) };
  const STALE =
    '  - { name: stale, command: "true", expected: { compare_files: { actual: old.csv, baseline: golden.csv } } }\n';

  test('each outcome has its status, its line and its evidence', async () => {
    const { cases, folder } = await runCases(
      `test_cases:\n${writes('differs', 'x\\n2\\n', 'golden.csv')}${writes('close', 'x\\n1.000005\\n', 'golden.csv')}${writes('no baseline', 'x', 'gone.csv')}${STALE}
  - { name: unwritten, command: "true", expected: { compare_files: { actual: out.csv, baseline: golden.csv } } }
  - { name: itself, command: "true", expected: { compare_files: { actual: golden.csv, baseline: ./golden.csv } } }
  - { name: damaged, command: cp cut.h5 b.h5, expected: { compare_files: { actual: b.h5, baseline: a.h5 } } }
  - { name: sound, command: cp -p a.h5 b.h5, expected: { compare_files: { actual: b.h5, baseline: a.h5 } } }
  - { name: on the path, command: compare-files a.h5 b.h5, expected: { output_contains: Files are identical. } }`,
      { files },
    );
    expect(cases).toMatchObject({
      differs: {
        status: 'failed',
        failures: [{ line: 6, comparison: { difference_count: 1 } }],
        message: expect.stringMatching(/^out.csv differs from golden.csv \(rtol 1e-5, atol 1e-8\)\n.*golden.csv:2/),
      },
      close: {
        status: 'passed',
        warnings: [],
        notes: [{ message: expect.stringContaining('using 50% of the tolerance') }],
      },
      'no baseline': { status: 'error', message: expect.stringContaining('--update-baseline') },
      stale: { status: 'passed', warnings: [{ message: expect.stringContaining('old.csv is stale') }] },
      unwritten: { status: 'failed', message: expect.stringContaining('out.csv was not written') },
      itself: { status: 'error' },
      damaged: { status: 'error', message: expect.stringContaining('b.h5') },
      sound: { status: 'passed', warnings: [] },
      'on the path': { status: 'passed' },
    });
    const zipped = Object.keys(await unzip(join(folder, '.cli-test/archives/differs.zip')));
    expect(zipped).toEqual(
      expect.arrayContaining([
        'output/out.csv',
        'comparison-1/baseline/golden.csv',
        'comparison-1/diff.txt',
        'comparison-1/diff.html',
      ]),
    );
  });

  test('a stale file fails under --strict', async () => {
    expect((await runCases(`test_cases:\n${STALE}`, { files, args: ['--strict'] })).statuses).toEqual({
      stale: 'failed',
    });
  });

  test('--update-baseline needs --yes', async () => {
    const { exitCode, stderr } = await runCases(`test_cases:\n${STALE}`, { files, args: ['--update-baseline'] });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('--yes')]);
  });

  test('--update-baseline writes only what differs, and only for cases that otherwise pass', async () => {
    const kept = ['close', 'code', 'later', 'known', 'stale'];
    const { statuses, folder, stdout } = await runCases(
      `test_cases:
${writes('new', '5', 'g/sub/new.csv')}${writes('changed', '5', 'g/changed.csv')}${writes('close', '1.0000001', 'g/close.csv')}
${writes('code', '5', 'g/code.csv', '      return_code: 1\n')}${writes('known', '5', 'g/known.csv', '    expected_failure: true\n')}
  - { name: stale, command: "true", expected: { compare_files: { actual: old.csv, baseline: g/stale.csv } } }
  - name: later
    steps:
      - { run: echo 5 > a.csv, expected: { compare_files: { actual: a.csv, baseline: g/later.csv } } }
      - { command: "false" }
  - name: tree
    run: echo new > "$output_dir/new.txt"
    expected: { compare_files: { actual: "{output_dir}", baseline: tree, ignore: "*.md" } }`,
      {
        args: ['--update-baseline', '--yes'],
        files: {
          ...files,
          'tree/old.txt': '',
          'tree/notes.md': '',
          ...Object.fromEntries([...kept, 'changed'].map((name) => [`g/${name}.csv`, '1'])),
        },
      },
    );
    const baseline = (name) => readFileSync(join(folder, `g/${name}.csv`), 'utf8');
    expect(statuses).toEqual({
      new: 'passed',
      changed: 'passed',
      close: 'passed',
      code: 'failed',
      known: 'xfailed',
      stale: 'failed',
      later: 'failed',
      tree: 'passed',
    });
    expect(['sub/new', 'changed', ...kept].map(baseline)).toEqual(['5', '5', ...kept.map(() => '1')]);
    expect(readdirSync(join(folder, 'tree'))).toEqual(['new.txt', 'notes.md']);
    expect(stdout).toContain('Updated 3 baselines:\n  g/sub/new.csv\n  g/changed.csv\n  tree\n');
  });
});
