import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, readCases, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes } from '../support/verdicts.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const printing = (script, checks, more = '') =>
  `${more}run: ${JSON.stringify(script)}, expected: { stdout: { ${checks} } }`;

describe.skipIf(process.platform === 'win32')('snapshots', () => {
  test('a failed `equals` shows every difference, up to a limit', async () => {
    await expectVerdicts([
      [
        printing('seq 9', String.raw`equals: "1\nx\n3\n4\n5\n6\n7\n8"`),
        fails('failed', '--- expected.*-x\n *\\+2.*\\+9'),
      ],
      [printing('seq 2', String.raw`equals: "1\n2\n3"`), fails('failed', 'ends after.*-3')],
      [printing('seq 200', String.raw`equals: "a\nb"`), fails('failed', 'and \\d+ more lines of diff')],
      [printing('seq 500000', String.raw`equals: "1\n2"`), fails('failed', 'no more lines')],
      [printing('echo a', 'equals: b'), { status: 'failed', message: expect.not.stringContaining('---') }],
    ]);
  });

  test('`json` holds only for the very value', async () => {
    const files = {
      'a.json': `{"items": [{"id": 7, "ok": true}, {"id": 8}], "_id": "7", "none": null, "empty": "", "list": [],
        "big": 9007199254740993, "twice": 1, "twice": 2, "command": "hi", "tag": "literal:1"}`,
    };
    const json = (values, more?) => printing('cat a.json', `json: { ${values} }`, more);
    const wrong = (values, words = 'not as expected') => [json(values), fails('failed', words)];
    const noJson = (script) => [printing(script, 'json: { a: 1 }'), fails('failed', 'is not JSON')];
    await expectVerdicts(
      [
        [json('"items[0].id": 7.0, _id: "7", none: null, empty: "", list: [], tag: "literal:1"'), passes],
        [json('"items[0]": { ok: true, id: 7 }, "**.ok": true, $.big: 9007199254740993'), passes],
        [json('"items[0].id": "{n}", _id: "{n}", command: "{w}"', 'variables: { n: 7, w: hi }, '), passes],
        [
          'command: "cp a.json {output_dir}", expected: { files: { path: "{output_dir}/a.json", json: { none: null } } }',
          passes,
        ],
        ['run: ":", expected: { files: [{ path: a.json, json: { _id: 7 } }] }', fails('failed', 'is "7", expected 7')],
        [`terminal: true, run: "echo [1]", expected: { screen: { json: { "[0]": 1 } } }`, passes],
        [`terminal: true, run: "echo [1]", expected: { screen: { json: { "[0]": "1" } } }`, fails('failed', 'screen')],
        wrong('"items[0].id": "7"', 'is 7, expected "7"'),
        wrong('"items[0].ok": "true"'),
        wrong('_id: 8'),
        wrong('$._id: 8'),
        wrong('big: 9007199254740992'),
        wrong('twice: 2'),
        wrong('missing: null', 'matches nothing'),
        wrong('empty: null'),
        wrong('none: ""'),
        wrong('list: {}'),
        wrong('"list[*]": 1', 'matches nothing'),
        wrong('"**.missing": 1', 'matches nothing'),
        wrong('"items[*].id": 7', 'items\\[1\\].id is 8'),
        wrong('"items[*].ok": true', 'matches nothing'),
        wrong('"items[0]": { id: 7 }'),
        wrong('"items[1]": { id: 8, _more: 1 }'),
        noJson(':'),
        noJson(`echo '{"a": 1} oops'`),
        noJson(`echo '{"a": 1,}'`),
        noJson(`echo '{"a": 1'`),
      ],
      { files, defaults: 'expected: { return_code: 0, output: { not_contains: ERROR } }' },
    );
  });

  test('`json` tells numbers from text in a JSON case file', async () => {
    const entry = (name, a) => ({ name, run: `echo '{"a": 1}'`, expected: { stdout: { json: { a } } } });
    const folder = sandbox({ 'c.json': JSON.stringify({ test_cases: [entry('number', 1), entry('text', '1')] }) });
    await cli(folder, ['run', 'c.json']);
    expect(readCases(folder).statuses).toEqual({ number: 'passed', text: 'failed' });
  });

  test.each([
    ['json: { __proto__: 1, a: 1 }', '$.__proto__'],
    ['json: {}', 'checks nothing'],
    ['json: { "a[": 1 }', 'no path'],
    ['json: { _id: 1, _id: 2 }', '_id'],
    ['type: json, contains: a', 'needs `baseline` for its `type`'],
    ['type: jsno, baseline: a', 'json'],
  ])('%s is refused', async (checks, words) => {
    const { exitCode, stderr } = await runCases(`test_cases: [{ name: a, ${printing(':', checks)} }]`);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  test('`type` compares a stream as that type', async () => {
    const files = { 'a.json': '{"a": 1, "at": 5}', 'a.csv': 'id,x\n1,2\n3,4\n', 'a.bin': Buffer.from([0xff, 13, 10]) };
    const asJson = 'baseline: a.json, type: json, ignore: at';
    const asCsv = 'baseline: a.csv, type: csv, key_field: id, atol: 0.1';
    await expectVerdicts(
      [
        [printing(`echo '{"at": 6, "a": 1.0}'`, asJson), passes],
        [printing(`echo '{"at": 5, "a": 2}'`, asJson), fails('failed', 'a.json')],
        [printing('echo oops', asJson), fails('error', 'stdout')],
        [printing(':', asJson), fails('error', 'stdout')],
        [printing(`echo '{"at": 5, "a": 1}'`, 'baseline: a.json'), fails('failed', 'a.json')],
        [`terminal: true, run: "cat a.json", expected: { screen: { ${asJson} } }`, passes],
        [printing(String.raw`printf 'id,x\n3,4.01\n1,2\n'`, asCsv), passes],
        [printing(String.raw`printf 'id,x\n3,5\n1,2\n'`, asCsv), fails('failed', 'a.csv')],
        [printing(String.raw`printf '\377\r\n'`, 'baseline: a.bin, type: binary'), passes],
        [printing(String.raw`printf '\377\n'`, 'baseline: a.bin, type: binary'), fails('failed', 'a.bin')],
        [
          String.raw`run: "printf '\\377'; printf '\\r\\n' >&2", expected: { output: { baseline: a.bin, type: binary } }`,
          passes,
        ],
        [printing('cat a.json', 'baseline: ., type: dir'), fails('error', 'stdout')],
      ],
      { files },
    );
  });

  test('`mask_paths` hides no difference', async () => {
    const files = { 'out.txt': 'in {output_dir}/a\n' };
    const masked = (script, checks, more?) => printing(script, `transform: mask_paths, ${checks}`, more);
    const golden = (script) => masked(script, 'baseline: out.txt');
    await expectVerdicts(
      [
        [golden('echo "in $output_dir/a"'), passes],
        [golden('echo "in $workspace/a"'), fails('failed', 'workspace')],
        [golden('echo "in $output_dir/b"'), fails('failed', '/b')],
        [golden('echo "in /x$output_dir/a"'), fails('failed', '/x')],
        [masked('echo $HOME', 'equals: "{env.HOME}"', 'isolate: true, '), passes],
        [golden('cat out.txt'), fails('failed', 'out.txt')],
        [masked('echo "$output_dir"', 'equals: "{output_dir}", matches: "^{output_dir}$"'), passes],
        [masked('echo "$output_dir"', 'not_contains: "{output_dir}"'), fails('failed', 'output_dir')],
        [masked('echo "$output_dir"', 'not_contains: "{workspace}"'), fails('failed', 'stdout')],
        [masked('echo "$output_dir"', 'not_matches: "{workspace}"'), fails('failed', 'stdout')],
        [masked('echo "$workspace"-old', 'not_contains: "{workspace}"'), fails('failed', 'stdout')],
        [masked(String.raw`echo "[\"$output_dir\"]"`, 'json: { "[0]": "{output_dir}" }'), passes],
      ],
      { files },
    );
  });

  const SUITE = String.raw`
defaults: { isolate: true }
test_cases:
  - name: paths
    run: |
      echo "from $workspace/src to $PWD/a"; echo "in $PWD" >&2
      echo "{\"at\": \"$PWD\"}" > a.json; mkdir tree; pwd > tree/where
    expected:
      stdout: { transform: mask_paths, baseline: golden/out.txt }
      files: { path: "{output_dir}/a.json", transform: mask_paths, type: json, baseline: golden/a.json }
      compare_files: { actual: "{output_dir}/tree", baseline: golden/tree, transform: mask_paths }
  - name: screen
    terminal: true
    run: pwd
    expected:
      screen: { transform: mask_paths, baseline: golden/screen.txt }
  - name: home
    run: echo "$HOME/.config $TMPDIR/x"
    expected:
      stdout: { transform: mask_paths, baseline: golden/home.txt }
`;

  test.each([
    ['--update-baseline', [['run', 'cases.yaml', '--update-baseline', '--yes']]],
    [
      'accept',
      [
        ['run', 'cases.yaml'],
        ['accept', '--yes'],
      ],
    ],
  ])('%s stores a baseline masked, and it holds in another checkout', async (_, commands) => {
    const [first, second] = [sandbox({ 'cases.yaml': SUITE }), sandbox()];
    let log = '';
    for (const args of commands) log += (await cli(first, args)).all;
    cpSync(first, second, { recursive: true });
    const { exitCode, all } = await cli(second, ['run', 'cases.yaml', '--strict']);
    expect(exitCode, log + all).toBe(0);
    expect(['out.txt', 'a.json', 'tree/where', 'screen.txt'].map((name) => read(second, 'golden', name))).toEqual([
      'from {workspace}/src to {output_dir}/a\n',
      '{"at": "{output_dir}"}\n',
      '{output_dir}\n',
      '{output_dir}\n',
    ]);
    expect(read(second, 'golden/home.txt')).toBe('{env.HOME}/.config {env.TMPDIR}/x\n');
    writeFileSync(join(second, 'cases.yaml'), SUITE.replace('$workspace', first));
    expect((await cli(second, ['run', 'cases.yaml'])).exitCode).toBe(1);
  });

  test('`accept` writes a masked `equals` with plain variables', async () => {
    const { folder } = await runCases(
      `test_cases: [{ name: a, ${printing('echo "$output_dir/a, ($workspace)"', 'transform: mask_paths, equals: old')} }]`,
    );
    await cli(folder, ['accept', '--yes']);
    expect(read(folder, 'cases.yaml')).toContain('"{output_dir}/a, ({workspace})"');
    expect((await cli(folder, ['run', 'cases.yaml'])).exitCode).toBe(0);
  });
});
