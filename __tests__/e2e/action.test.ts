import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { readManifest } from '../../scripts/local-runner/manifest.ts';
import { newJob, runAction } from '../support/action.ts';
import { repository } from '../support/cli.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const FAILS = { command: 'git --version', expected: { output_contains: 'absent' } };
const printing = (text) => ({ ...FAILS, command: 'node', args: ['-p', JSON.stringify(text)] });

/** Case number N is on line N + 1. */
function run(cases, inputs = {}, options = {}) {
  const cwd =
    options.cwd ??
    sandbox({ 'cases.yaml': `test_cases:\n${cases.map((item) => `  - ${JSON.stringify(item)}\n`).join('')}` });
  return runAction({ ...options, cwd, inputs: { cases: 'cases.yaml', ...inputs } });
}

const places = (annotations) => annotations.map(({ file, line }) => `${file}:${line}`);

const SUITE = {
  'project/tests/main.yaml': `test_cases:
  - import: ../shared/more.json
  - name: base
    abstract: true
    command: git --version
    expected:
      return_code: 7
      output_contains:
        - git
        - absent
  - { name: heir, extends: base }
  - { name: fine, command: git --version }
  - { name: later, command: git --version, skip: not yet }
  - { name: known, command: git nonsense, expected_failure: true, xfail_reason: a known bug }
  - { name: wide, command: git --version, resources: { cpu_cores: 9999 } }
`,
  'project/shared/more.json': `{"test_cases": [{
  "name": "imported", "command": "git --version",
  "expected": {"output_matches": "^never"}}]}`,
};

async function checkWholeStep(node) {
  const cwd = sandbox(SUITE);
  const step = await runAction({ cwd, node, inputs: { cases: 'tests/**/*.yaml', workspace: 'project' } });
  expect(step.exitCode).toBe(1);
  expect(places(step.errors)).toEqual([
    'project/shared/more.json:3',
    'project/tests/main.yaml:7',
    'project/tests/main.yaml:10',
  ]);
  expect(step.errors[2]).toMatchObject({
    title: 'FAIL heir',
    message: expect.stringMatching(/absent.*rerun: cli-test run/s),
  });
  expect(places(step.warnings)).toEqual(['project/tests/main.yaml:15']);
  expect(step.notices).toMatchObject([{ line: 14, message: expect.stringContaining('a known bug') }]);

  // Only a plan has a matrix.
  expect([...Object.keys(step.outputs), 'matrix'].sort()).toEqual(Object.keys(readManifest().outputs).sort());
  expect(step.outputs).toMatchObject({
    conclusion: 'failure',
    total: '6',
    passed: '2',
    failed: '2',
    skipped: '2',
    flaky: '0',
  });
  expect(readFileSync(step.outputs['junit-xml'], 'utf8')).toContain('<failure');

  const { details } = JSON.parse(readFileSync(step.outputs['results-json'], 'utf8'));
  const listed = JSON.parse(step.outputs.artifacts);
  expect(listed.map((item) => item.case)).toEqual(['imported', 'heir']);
  for (const item of listed) {
    const received = step.artifacts.find(({ name }) => name === item.name);
    const local = join(cwd, 'project/.cli-test', details.find(({ id }) => id === item.case).archive.path);
    expect(readFileSync(received.path), 'the zip arrives as it is, not inside another').toEqual(readFileSync(local));
    expect(item.url).toBe(`http://github.localhost/local/repository/actions/runs/1/artifacts/${received.id}`);
    expect(step.summary).toContain(`<a href="${item.url}">`);
  }
  const page = step.artifacts.find(({ name }) => /^cli-test-report-\w+$/.test(name));
  expect(unzip(page.path)['report.html'].bytes).toEqual(readFileSync(join(cwd, 'project/.cli-test/report.html')));
  expect(step.outputs['report-url']).toMatch(new RegExp(`/artifacts/${page.id}$`));
  expect(step.summary).toContain(`<a href="${step.outputs['report-url']}">`);
  expect(step.summary).toMatch(/Cores.*Memory.*Failures.*imported.*never.*heir.*absent.*Slowest cases/s);
  expect(step.log).not.toContain('blob storage');
}

test('failing cases get marks on their checks, reports, a summary and zips', () => checkWholeStep());

needs(
  'Node 24, named by NODE24',
  process.env.NODE24 || 'node24',
  '--version',
)('the same holds on Node 24', () => checkWholeStep(process.env.NODE24 || 'node24'));

test('70 failures give ten annotations, the last with the count, and all are in the summary', async () => {
  const twice = { ...FAILS, expected: { output_contains: ['absent', 'x'.repeat(5000)] } };
  const step = await run(
    Array.from({ length: 70 }, (_, index) => ({ name: `case-${index}`, ...twice })),
    { 'max-archives': 3 },
  );
  expect(step.errors.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(step.errors[9].message).toContain('10 of 140 errors');
  expect(step.dropped).toEqual([]);
  expect(new Set(step.summary.match(/<b><code>case-\d+/g)).size).toBe(70);
  expect(JSON.parse(step.outputs.artifacts)).toHaveLength(3);
  expect(step.summary).toContain('67 cases got no zip');
});

test('a long message is cut so that its rerun command survives', async () => {
  const { errors } = await run([
    { name: 'wordy', ...printing(`${'y'.repeat(400)}\n`.repeat(15)), expected: { output_contains: 'z'.repeat(5000) } },
  ]);
  expect(errors[0].message).toMatch(/rerun: .*wordy$/);
});

test('names and output stay text in the log and the summary', async () => {
  const text = '::error::x\n  ::warning::x\r::add-mask::a\nsay ##[error]x\n::stop-commands::t';
  const names = ['::error::x', 'a\r::add-mask::a', '##[error]x', '<script>|`', '../x'];
  const step = await run(
    names.map((name) => ({ name, ...printing(text) })),
    {},
    { env: { RUNNER_DEBUG: '1' } },
  );
  expect(step.commands.map(({ name }) => name).filter((name) => name !== 'debug')).toEqual(names.map(() => 'error'));
  expect(step.errors.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6]);
  expect(step.summary).toContain('<code>&lt;script&gt;|`</code>');
  expect(JSON.parse(step.outputs.artifacts)).toHaveLength(names.length);
});

test('masked values stay out of all that goes to GitHub, and masked output out of the reports', async () => {
  const step = await run([{ name: 'tells hunter2x', ...printing('key p<ss&w0rd') }], { mask: 'hunter2x\np<ss&w0rd' });
  expect(step.commands.slice(0, 2)).toMatchObject([{ name: 'add-mask', data: 'hunter2x' }, { data: 'p<ss&w0rd' }]);
  const reports = ['junit-xml', 'results-json'].map((name) => readFileSync(step.outputs[name], 'utf8'));
  reports.push(
    ...step.artifacts.flatMap(({ path }) => Object.entries(unzip(path)).flatMap(([name, { text }]) => [name, text])),
  );
  expect(step.summary).toContain('key ***');
  expect(reports.join()).not.toMatch(/hunter2x|w0rd/);
  expect(JSON.stringify([step.commands.slice(2), step.summary, step.outputs, step.artifacts])).not.toMatch(
    /hunter2x|w0rd/,
  );
});

test("commands get none of the runner's tokens, inputs or command files", async () => {
  const step = await run([
    { name: 'names', command: 'node', args: ['-p', 'Object.keys(process.env).join(" ")'], expected: FAILS.expected },
  ]);
  const [{ output }] = JSON.parse(readFileSync(step.outputs['results-json'], 'utf8')).details;
  expect(output).toContain('RUNNER_TRACKING_ID');
  expect(output).not.toMatch(/\b(ACTIONS_|INPUT_|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)\b)/);
});

test('each part can be switched off, and the conclusion stands', async () => {
  const off = { 'fail-on-failure': false, annotations: false, 'job-summary': false, 'upload-artifacts': false };
  const step = await run([{ name: 'a', ...FAILS }], { ...off, 'junit-xml': 'out/j.xml', workers: '' });
  expect(step).toMatchObject({
    exitCode: 0,
    annotations: [],
    summary: '',
    artifacts: [],
    outputs: { conclusion: 'failure', artifacts: '[]' },
  });
  expect(step.outputs['junit-xml']).toMatch(/out.j\.xml$/);
  expect(existsSync(step.outputs['junit-xml'])).toBe(true);
});

test('errors in a case file are annotations, and fail the step whatever fail-on-failure says', async () => {
  const cases = Array.from({ length: 12 }, (_, index) => ({
    name: `c${index}`,
    command: 'git',
    expected: { output_contain: 'x' },
  }));
  const step = await run(cases, { 'fail-on-failure': false });
  expect(step).toMatchObject({ exitCode: 2, dropped: [], outputs: { conclusion: 'failure' } });
  expect(step.errors[0]).toMatchObject({
    file: 'cases.yaml',
    line: 2,
    message: expect.stringContaining('output_contains'),
  });
  expect(step.errors[9].message).toContain('10 of 12 errors');
  for (const text of [step.log, step.summary]) expect(text).toContain('cases.yaml:13');
});

test.each([
  [{ 'exclude-tag': 'x' }, 'did you mean "exclude-tags"'],
  [{ workers: 'lots' }, 'input workers must be'],
  [{ cases: 'none/*.yaml' }, 'none/*.yaml'],
  [{ tags: 'nobody' }, 'nobody'],
  [{ 'output-dir': '.' }, 'output folder'],
])('%j fails the step with one error', async (inputs, message) => {
  const step = await run([{ name: 'a', command: 'git --version' }], { ...inputs, 'fail-on-failure': false });
  expect(step).toMatchObject({
    exitCode: 2,
    outputs: { conclusion: 'failure' },
    errors: [{ message: expect.stringContaining(message) }],
  });
});

test('a second use in a job keeps the reports of the first', async () => {
  const cwd = sandbox({
    'cases.yaml': `test_cases: [{name: one, command: git --version}, {name: two, command: git --version}]`,
  });
  const job = newJob();
  const first = await run([], { filter: 'one' }, { cwd, job });
  const second = await run([], { filter: 'two' }, { cwd, job });
  expect(first).toMatchObject({ exitCode: 0, annotations: [], outputs: { conclusion: 'success' } });
  expect(second.outputs['junit-xml']).toBe(join(cwd, '.cli-test-2', 'junit.xml'));
  expect(readFileSync(first.outputs['junit-xml'], 'utf8')).toContain('name="one"');
  expect(readFileSync(second.outputs['junit-xml'], 'utf8')).toContain('name="two"');
});

test('the demo runs from a copy with no node_modules, and fails when it goes astray', async () => {
  const cwd = sandbox();
  for (const path of ['action.yml', 'package.json', 'dist', 'fixtures/demo']) {
    cpSync(join(repository, path), join(cwd, path), { recursive: true, filter: (file) => !file.endsWith('.cli-test') });
  }
  const temp = sandbox();
  const demo = (...args) =>
    execa(process.execPath, ['dist/local-runner.js', '--demo', ...args], {
      cwd,
      reject: false,
      env: { TMPDIR: temp, TEMP: temp },
    });
  const { exitCode, stdout } = await demo();
  expect(stdout).toMatch(
    /error: fixtures\/demo\/heat\.yaml:\d+.*junit-xml: .*Uploaded artifacts.*\.zip.*\.zip.*went as intended/s,
  );
  expect(exitCode).toBe(0);
  expect(await demo('--fault', 'full', '--input', 'tags=fails-on-purpose')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('uploaded zips: 0, not 2'),
  });
});
