import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { cli, readResults, runCases } from '../support/cli.ts';
import { faults } from '../support/load.ts';
import { sandbox } from '../support/sandbox.ts';
import { expectVerdicts, fails, passes } from '../support/verdicts.ts';

const skips = (reason) => fails('skipped', reason);

test('`requires` skips a case, saying what is missing', async () => {
  const { folder, exitCode } = await expectVerdicts(
    [
      [
        'command: "true", requires: { programs: [sh, ./tool, compare-files], env: SET, files: [data, "data/*.txt"] }',
        passes,
      ],
      [
        'command: touch ran, requires: { programs: [sh, no-such], files: "data/*.csv" }, after: [{ command: touch ran }]',
        skips('^requires the program no-such, the file data/\\*.csv$'),
      ],
      [
        'command: "true", env: { A: "{env.UNSET}" }, requires: { env: [UNSET, EMPTY], files: "{env.UNSET}" }',
        skips('variable UNSET, .* EMPTY$'),
      ],
      ['command: inner, env: { PATH: "{workspace}/data" }, requires: { programs: inner }', passes],
      ['command: "true", expected_failure: true, retry_count: 2, requires: { programs: no-such }', skips('no-such')],
      ['command: "true", depends_on: "1"', skips('"1", which was skipped \\(requires')],
    ],
    { files: { tool: '#!/bin/sh\n', 'data/inner': '#!/bin/sh\n', 'data/a.txt': '' }, env: { SET: '1', EMPTY: '' } },
  );
  expect([exitCode, existsSync(join(folder, 'ran'))]).toEqual([0, false]);
});

test('`skip_return_code` skips a case, and hides no failure', () => {
  const failsFirst = (name) => `run: 'test -e ${name} && exit 77; touch ${name}; exit 1', retry_count: 1`;
  return expectVerdicts(
    [
      [
        'run: echo no GPU >&2; exit 77, expected: { return_code: "!=0", output_contains: x }',
        skips('code 77: no GPU$'),
      ],
      ['before: [{ run: exit 77 }], command: "false", inspect: look', skips('code 77')],
      [
        'steps: [{ command: "true" }, { run: exit 77, retry_count: 3 }, { command: "false" }], expected_failure: true',
        skips('step 2'),
      ],
      ['run: exit 77, expected: { return_code: 77 }', passes],
      ['steps: [{ run: exit 77, expected: { return_code: [1, 77] } }]', passes],
      ['steps: [{ command: "false" }, { run: exit 77 }]', fails('failed', 'code 1')],
      [failsFirst('a'), fails('failed', 'code 1')],
      [`steps: [{ ${failsFirst('b')} }]`, fails('failed', 'code 77, expected 0')],
      ['command: "true", after: [{ run: exit 77 }]', fails('failed', 'after step')],
      ['run: exit 77, after: [{ command: "false" }], expected_failure: true', fails('failed', 'after step')],
      [
        'command: "false", create: { a: "" }, requires: { files: "{output_dir}/a" }',
        fails('error', 'always be skipped'),
      ],
      ['command: ./plain, requires: { programs: ./plain }', fails('error', 'no run bit')],
    ],
    { defaults: 'skip_return_code: 77', files: { plain: 'text' } },
  );
});

test('a run in which everything was skipped says so, also after a merge and in the summary', async () => {
  const yaml =
    'test_cases: [{ name: a, command: x, requires: { programs: no-such } }, { name: b, command: x, skip: later }]';
  const { folder, stdout, exitCode } = await runCases(yaml);
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/SKIP a.*requires the program.*NOTHING WAS TESTED/s)]);
  for (const shard of [1, 2])
    await cli(folder, ['run', 'cases.yaml', '--shard', `${shard}/2`, '--output-dir', `shards/${shard}`]);
  await cli(folder, ['merge', 'shards']);
  expect(readResults(folder).warnings).toEqual([{ message: expect.stringMatching(/^NOTHING WAS TESTED/) }]);
  const { warnings, summary } = await runAction({ cwd: folder, inputs: { cases: 'cases.yaml' } });
  expect([warnings[0].message, summary]).toEqual([
    expect.stringContaining('NOTHING WAS TESTED'),
    expect.stringMatching(/Nothing was tested.*later/s),
  ]);
});

test('{env.NAME:-text} is the text where the variable is unset or empty', () => {
  const prints = (text) => `expected: { return_code: 0, stdout: { equals: ${JSON.stringify(text)} } }`;
  return expectVerdicts(
    [
      [`command: "printf [%s] {env.SET:-a} {env.EMPTY:-b c} {env.UNSET:-}", ${prints('[x y][b c][]')}`, passes],
      [`command: "printf [%s] {env.UNSET:-{case_dir}/{n}}", variables: { n: 1 }, ${prints('[{workspace}/1]')}`, passes],
      [`command: "echo {{env.SET:-a}}", expected: { stdout: { matches: '^.env.SET:-a.$' } }`, passes],
      ['command: sleep 900, timeout: "{env.UNSET:-0.01}"', fails('timeout', '0.01')],
    ],
    { env: { SET: 'x y', EMPTY: '' } },
  );
});

test('an alias splices a list of steps into another', async () => {
  const { cases, results } =
    await runCases(`x-greet: &greet [{ command: echo a }, { command: echo b, expected: { output_contains: b } }]
setup: { steps: [*greet] }
test_cases:
  - { name: a, before: [*greet], steps: [*greet, { command: echo c }, [*greet]], expected: { stdout: { equals: "a\\nb\\nc\\na\\nb" } } }
  - { name: b, steps: [*greet, { command: "false" }] }`);
  expect([cases.a.status, cases.b.message, results.errors]).toEqual([
    'passed',
    expect.stringMatching(/^step 3 of 3/),
    [],
  ]);
});

test('with no file, the case files under tests/ are run, and their data is passed over', async () => {
  const folder = sandbox({
    'tests/a.yaml': 'test_cases: [{ name: a, command: "true" }]',
    'tests/deep/b.json': '{"test_cases": [{"name": "b", "command": "true"}]}',
    'tests/golden/result.json': '{"cases": 3}',
    'tests/golden/list.yaml': '- 1',
    'other.yaml': 'test_cases: [{ name: c, command: "false" }]',
  });
  expect((await cli(folder, ['run'])).exitCode).toBe(0);
  expect(readResults(folder).details.map(({ id }) => id)).toEqual(['a', 'b']);
  const [misspelt, none] = await Promise.all(
    [{ 'tests/a.yaml': 'testcases: []' }, {}].map((files) => cli(sandbox(files), ['run'])),
  );
  expect([misspelt.exitCode, none.exitCode, none.stderr]).toEqual([
    2,
    2,
    expect.stringContaining('no case file matches "tests"'),
  ]);
});

test.each([
  ['timout: 1', 'did you mean `timeout`?'],
  ['retryCount: 1', 'did you mean `retry_count`?'],
  ['workdir: a', 'did you mean `cwd`?'],
  ['expected: { exit_code: 1 }', 'did you mean `return_code`?'],
  ['expect: {}', 'did you mean `expected`?'],
  ['parallel: true', 'the keys here are abstract, after'],
  ['skip: "{env.A:-false}"', 'is decided before the run'],
])('%s gets a suggestion that is near, or none', async (keys, hint) => {
  expect(await faults(`test_cases: [{ name: a, command: x, ${keys} }]`)).toEqual([expect.stringContaining(hint)]);
});
