import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { runCases } from '../support/cli.ts';
import { faults, load, specOf } from '../support/load.ts';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const suite = (matrix, more = '') => `test_cases:\n  - name: c\n    matrix: ${matrix}\n    command: x\n    ${more}`;
const withFiles = (yaml, ...names) => ({ 'cases.yaml': yaml, ...Object.fromEntries(names.map((name) => [name, ''])) });

describe('a matrix of files', () => {
  test.each([
    ['"d/*.inp"', ['d/b.inp', 'd/a.inp', 'd/.hidden.inp', 'd/c.txt'], ['a', 'b']],
    ['"d/*"', ['d/a.inp.gz', 'd/folder/x', 'd/v1.2.inp'], ['a', 'folder', 'v1.2']],
    ['"**/*.inp"', ['p/x/a.inp', 'q/x/a.inp', 'q/y/a.inp', 'q/b.inp'], ['p/x/a', 'b', 'q/x/a', 'q/y/a']],
    ['"**/a.*"', ['a.inp', 'd/a.inp', 'd/a.geo'], ['a', 'd/a.geo', 'd/a.inp']],
    ['["{case_dir}/d/*", "e/*", "!d/b*"]', ['d/a', 'd/b', 'e/c'], ['a', 'c']],
  ])('%s among %j', async (glob, files, names) => {
    const { cases } = await load(withFiles(suite(`{ deck: { files: ${glob} } }`), ...files));
    expect(cases.map(({ variant }) => variant)).toEqual(names);
  });

  test('combines with other dimensions, and leaves a set that is called `files` alone', async () => {
    const matrix = '{ deck: { files: "*.inp" }, mode: { files: { n: 1 }, net: }, exclude: [{ deck: a, mode: net }] }';
    const { cases } = await load(withFiles(suite(matrix), 'a.inp', 'b.inp'));
    expect(cases.map(({ id }) => id)).toEqual(['c~a_files', 'c~b_files', 'c~b_net']);
  });

  test("takes a file's name as it is, and names the file in a failure", async () => {
    const odd = "it's (a) [1] {port}";
    const { cases } = await runCases(
      `test_cases:
  - name: c
    matrix: { deck: { files: "decks/*.inp" } }
    copy: "{deck}"
    steps:
      - command: printf %s, {deck} {deck.dir} {deck.name} {deck.stem}
        expected: { stdout: { equals: "{deck},decks,{deck.stem}.inp,{deck.stem},", matches: "^{deck}," } }
      - { run: 'cat "$output_dir/$deck_name"', expected: { return_code: 0, files: { path: "{output_dir}/{deck.name}", contains: good } } }`,
      { files: { [`decks/${odd}.inp`]: 'good', 'decks/bad.inp': 'bad' }, args: ['--strict'] },
    );
    expect(cases).toMatchObject({ [`c~${odd}`]: passes, 'c~bad': fails('failed', 'good.*\n  input: decks/bad.inp') });
  });

  test.each([
    ['{ deck: { files: "d/*.inp" } }', '', '3: `files` finds nothing for "d/*.inp"'],
    ['{ deck: { files: [a.inp, "typo/*"] } }', '', '3: `files` finds nothing for "typo/*"'],
    ['{ deck: { files: ["*.inp", "!a*"] } }', '', '3: `files` leaves no file'],
    ['{ deck: { files: [] } }', '', '3: `files` leaves no file'],
    ['{ deck: { files: "*.inp", b: c } }', '', '3: unknown key `b` in `deck`'],
    [
      '{ deck: { files: "*.inp" } }',
      'overrides: { "b*": { timeout: 1 } }',
      '5: "b*" in `overrides` matches no variant',
    ],
    ['{ deck: { files: "*.inp" } }', 'overrides: { a: { timeot: 1 } }', '5: unknown key `timeot`'],
    ['{ deck: { files: "*.inp" } }', 'overrides: { a: { name: b } }', '5: `name` cannot be overridden'],
    ['{ deck: { files: "*.inp" } }', 'overrides: { timeout: 1 }', '5: `timeout` in `overrides` must be a glob'],
  ])('%s %s is refused', async (matrix, more, message) => {
    expect(await faults(withFiles(suite(matrix, more), 'a.inp'))).toEqual([expect.stringContaining(message)]);
  });
});

describe('overrides', () => {
  test('apply in order, over the case and its matrix', async () => {
    const overrides = `env: { A: a }
    args: ["{n}"]
    overrides:
      "big*": { timeout: 9, env: { B: b }, tags: slow, variables: { n: 3 } }
      "*2": { timeout: 5, run: y, skip: broken }`;
    const { cases } = await load(suite('{ size: { small: { n: 1 }, big1: { n: 2 }, big2: } }', overrides));
    expect(cases.map(specOf)).toMatchObject([
      { command: 'x', args: ['1'], env: { A: 'a' } },
      { timeout: 9, args: ['3'], env: { A: 'a', B: 'b' } },
      { timeout: 5, run: 'y', skip: 'broken' },
    ]);
    expect(cases.map(({ tags, place }) => [tags, place.line])).toEqual([
      [[], 2],
      [['slow'], 2],
      [['slow'], 2],
    ]);
  });

  test('that are inherited need to match in one case only', async () => {
    const defaults = 'defaults: { command: x, overrides: { big: { timeout: 9 } } }\ntest_cases:\n  - { name: a }\n';
    expect((await load(`${defaults}  - { name: b, matrix: { size: [big] } }`)).cases.map(specOf)[1].timeout).toBe(9);
    expect(await faults(defaults)).toEqual([expect.stringContaining('the case has no `matrix`')]);
  });
});

describe('an optional baseline', () => {
  const compares = (baseline, more = 'return_code: 0, ') =>
    `run: echo new > $output_dir/a, expected: { ${more}compare_files: { actual: "{output_dir}/a", baseline: ${baseline}, optional: true } }`;
  const files = { 'golden/old': 'old\n', 'golden/packed.gz': gzipSync('old\n') };

  test('is compared where it exists, and never leaves a case unchecked', async () => {
    const { cases, all } = await expectVerdicts(
      [
        [compares('golden/none'), passes],
        [compares('golden/old'), fails('failed', 'differs')],
        [compares('golden/packed'), fails('failed', 'differs from golden/packed.gz')],
        [compares('golden/old.gz'), fails('failed', 'differs from golden/old')],
        [compares('glden/old'), warns('folder of glden/old does not exist')],
        [compares('golden/none', ''), fails('error', 'no check was made')],
        [`${compares('golden/none', '')}, expected_failure: true`, fails('error', 'no check was made')],
        [
          `${compares('golden/none', '')}, before: [{ command: "true", expected: { return_code: 0 } }]`,
          fails('error', 'no check was made'),
        ],
      ],
      { files },
    );
    const note = 'a was not compared: its optional baseline golden/none does not exist';
    expect([cases[0].notes[0].message, all]).toEqual([note, expect.stringContaining(note)]);
  });

  test('is not created by an update', async () => {
    const { folder } = await expectVerdicts([[compares('golden/none'), passes]], {
      files,
      args: ['--update-baseline', '--yes'],
    });
    expect(readdirSync(join(folder, 'golden'))).toEqual(['old', 'packed.gz']);
  });
});
