import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS, MIB } from '../../src/limits.ts';
import { cli, runCases } from '../support/cli.ts';
import { outcomes, posixTest, STACK_TRACE, UNLESS_HUNG } from '../support/faults.ts';
import { sandbox } from '../support/sandbox.ts';

const CAPPED = { ...UNLESS_HUNG, env: { NODE_OPTIONS: '--max-old-space-size=256' } };
const CASE = 'test_cases: [{ name: a, command: x }]\n';
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth, open, close) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const matrix = (dimensions) => `{ ${times(dimensions, (n) => `d${n}: [${times(10, String)}]`)} }`;
const imports = (depth, width, last = CASE) => ({
  'cases.yaml': 'test_cases: [{ import: 0.yaml }]',
  ...Object.fromEntries(
    times(depth, (n) => [`${n}.yaml`, `test_cases: [${times(width, () => `{ import: ${n + 1}.yaml }`)}]`]),
  ),
  [`${depth}.yaml`]: last,
});
const multiplied = (levels, line) => times(levels, (n) => line(n + 1, n)).join('\n');

const REFUSALS = {
  'a large file': [() => `${CASE}#${'x'.repeat(LIMITS.caseFileBytes)}`, /limit is 16 MB/],
  'nesting just too deep': [() => `${CASE}x-a: ${nested(LIMITS.caseFileNesting + 1, '[', ']')}`, /64/],
  '100,000 levels of lists': [() => `${CASE}x-a: ${nested(100_000, '[', ']')}`, /nested.*64/],
  '100,000 levels of maps': [() => `${CASE}x-a: ${nested(100_000, '{a: ', '}')}`, /nested.*64/],
  '100,000 levels of block lists': [() => `${CASE}x-a:\n  ${nested(100_000, '- ', '')}`, /nested.*64/],
  '100,000 levels of JSON': [() => `{"test_cases": ${nested(100_000, '[', ']')}}`, /nested.*64/],
  'a file that is all nesting': [() => `${CASE}x-a: ${'['.repeat(15 * MIB)}`, /nested.*64/],
  'aliases that multiply': [
    () => `x-0: &a0 [x]\n${multiplied(12, (n, m) => `x-${n}: &a${n} [${times(10, () => `*a${m}`)}]`)}\n${CASE}`,
    /aliases.*2,000,000/,
  ],
  'variables that multiply': [
    () =>
      `variables:\n  v0: xxxxxxxxxx\n${multiplied(12, (n, m) => `  v${n}: "${`{v${m}}`.repeat(10)}"`)}\ntest_cases: [{ name: a, command: x, args: ["{v12}"] }]`,
    /16,000,000/,
  ],
  'a long chain of imports': [() => imports(40, 1), /nested more than 32 deep/],
  'imports that double': [() => imports(30, 2), /more than 250,000 cases/],
  'imports that double, and end in a fault': [() => imports(40, 2), /more than (250,000 cases|32 deep)/],
  'a large matrix': [
    () => `test_cases: [{ name: a, command: x, matrix: ${matrix(30)} }]`,
    /more than 100,000 combinations/,
  ],
  'many matrices': [
    () => `test_cases: [${times(30, (n) => `{ name: a${n}, command: x, matrix: ${matrix(5)} }`)}]`,
    /more than 250,000 cases/,
  ],
};

test.each(Object.keys(REFUSALS))('%s is refused in a few lines, with little memory', async (name) => {
  const [make, message] = REFUSALS[name];
  const made = make();
  const folder = sandbox(typeof made === 'string' ? { 'cases.yaml': made } : made);
  const { exitCode, stderr } = await cli(folder, ['run', 'cases.yaml'], CAPPED);
  expect(stderr.slice(0, 1000)).toMatch(/^error: \w+\.yaml(:\d+)?: /);
  expect([exitCode, stderr.length < 1000, stderr.slice(0, 1000)]).toEqual([2, true, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(STACK_TRACE);
});

posixTest('patterns that would take years are stopped and named, also as a filter', async () => {
  const [text, pattern] = [`x${'a'.repeat(60)}!`, 'x(a+)+$'];
  const yaml = `test_cases: [{ name: "${text}", command: "echo ${text}", expected: { output_matches: '${pattern}' } }]`;
  const [check, filter] = await Promise.all([
    runCases(yaml, CAPPED),
    runCases(yaml, { ...CAPPED, args: ['--filter', pattern] }),
  ]);
  expect([check.exitCode, filter.exitCode]).toEqual([1, 2]);
  for (const { all } of [check, filter]) expect(all).toContain(`"${pattern}" was stopped after 5`);
});

posixTest('output and zips stop at their limits', async () => {
  const { results, cases, folder } = await runCases(
    `test_cases:
  - { name: endless, command: "yes" }
  - { name: just over, command: head -c 2097153 /dev/zero }
  - { name: just within, command: head -c 2097152 /dev/zero }
  - { name: large file, run: 'head -c 3000000 /dev/urandom > "$output_dir/big"; exit 1' }`,
    { ...CAPPED, args: ['--max-output-mb', '2', '--max-archive-mb', '1'] },
  );
  const stopped = expect.stringMatching(/^error: stopped at the output limit of 2 MB.*max-output-mb/);
  expect(outcomes(results)).toMatchObject({ endless: stopped, 'just over': stopped });
  expect(cases['just within'].status).toBe('passed');
  expect(cases['large file'].archive.left_out).toEqual([expect.stringMatching(/big.*max-archive-mb/)]);
  for (const name of ['endless', 'large file'])
    expect(statSync(join(folder, '.cli-test', cases[name].archive.path)).size).toBeLessThanOrEqual(MIB);
});

posixTest('600 MB of output, more than a string can hold, passes on its last line', async () => {
  const { statuses } = await runCases(
    `test_cases: [{ name: a, run: 'head -c 600000000 /dev/zero; echo END', expected: { output_contains: END } }]`,
    CAPPED,
  );
  expect(statuses).toEqual({ a: 'passed' });
});

posixTest('once the reports hold much output, passes keep less, and failures all of theirs', async () => {
  // Stored as JSON, these bytes take six characters each.
  const loud = 'head -c 20000 /dev/zero';
  const { results, folder } = await runCases(
    `test_cases:
  - { name: passes, command: ${loud}, matrix: { n: [${times(180, String)}] } }
  - { name: fails, command: ${loud}, expected: { return_code: 1 } }`,
    CAPPED,
  );
  const kept = [0, 179, 180].map((index) => results.details[index].output.split('\0').length - 1);
  expect(kept).toEqual([16_384, 2048, 16_384]);
  expect(readFileSync(join(folder, '.cli-test/junit.xml'), 'utf8')).toContain('tests="181"');
});

posixTest('a case that wants more memory than there is runs alone, with a warning', async () => {
  const { cases, exitCode } = await runCases(
    `defaults: { run: 'mkdir busy; sleep 0.1; rmdir busy' }
test_cases: [{ name: small }, { name: huge, resources: { min_memory_mb: 500 } }]`,
    { ...CAPPED, args: ['-j', '2', '--memory-mb', '100'] },
  );
  expect([exitCode, cases.huge.warnings[0].message]).toEqual([
    0,
    'wants 500 MB, but the run has 100 MB, so it ran alone',
  ]);
});

posixTest('when many large comparisons fail, later ones keep their message and their diff file', async () => {
  const lines = (side) => Array.from({ length: 400 }, (_, line) => `${line} ${side} ${'x'.repeat(180)}\n`).join('');
  const { results, folder } = await runCases(
    `test_cases:
  - name: a
    matrix: { n: [${[...Array(150).keys()]}] }
    command: "true"
    expected: { compare_files: { actual: a.txt, baseline: b.txt } }`,
    { files: { 'a.txt': lines('a'), 'b.txt': lines('b') }, args: ['--max-archives', '1'] },
  );
  const [first, last] = [results.details[0], results.details.at(-1)];
  expect([results.failed, first.failures[0].comparison.difference_count]).toEqual([150, 400]);
  expect(last.failures).toEqual([{ ...first.failures[0], comparison: undefined }]);
  expect(statSync(join(folder, '.cli-test', last.folder, 'attempt-1/comparison-1/diff.txt')).size).toBeGreaterThan(0);
});
