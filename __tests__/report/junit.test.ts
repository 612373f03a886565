import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeReportFiles } from '../../src/report/files.ts';
import { renderJUnit } from '../../src/report/junit.ts';
import { STATUSES } from '../../src/results/types.ts';
import { printable } from '../../src/text/printable.ts';
import { needs } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { attempt, caseResult, readXml, runResults } from './samples.ts';

const AWKWARD = 'R&D; &lt; &#10; ]]> <a b="c">\t\n\0\v\uffff\ud800\x1b[31m😀';
const retries = [attempt({ output: 'one' }), attempt({ number: 2, output: 'two' })];
const everything = runResults(
  [
    ...STATUSES.map((status) => caseResult(status, status)),
    caseResult('flaky', 'passed', {
      file: 'b.yaml',
      flaky: true,
      attempts: [...retries, attempt({ status: 'passed' })],
    }),
    caseResult('retried', 'failed', { file: 'b.yaml', attempts: retries }),
    caseResult(AWKWARD, 'failed', { output: AWKWARD, message: AWKWARD }),
  ],
  { errors: [{ file: 'a.yaml', line: 1, message: 'teardown failed' }] },
);

test('each status has its element, and the counts agree', async () => {
  const all = readXml(renderJUnit(everything));
  const cases = all.filter(({ tag }) => tag === 'testcase');
  expect(
    Object.fromEntries(cases.map(({ name, children }) => [name, children.map(({ tag }) => tag).join()])),
  ).toMatchObject({
    passed: '',
    failed: 'failure',
    xpassed: 'failure',
    timeout: 'error',
    crashed: 'error',
    error: 'error',
    cancelled: 'error',
    skipped: 'skipped',
    xfailed: 'skipped',
    inspect: 'skipped',
    flaky: 'flakyFailure,flakyFailure',
    retried: 'failure,rerunFailure',
    'run error 1': 'error',
  });
  expect(all[0]).toMatchObject({ tests: '14', failures: '4', errors: '5', time: '1234.568' });
  expect(all[0].children).toMatchObject([
    { file: 'a.yaml', tests: '11', failures: '3', errors: '4', skipped: '3' },
    { file: 'b.yaml', tests: '2', failures: '1', errors: '0' },
    { tests: '1', errors: '1' },
  ]);
  for (const { text } of all.filter(({ tag }) => tag === 'failure' || tag === 'error'))
    expect(text).toMatch(/^a\.yaml:\d/);
});

const first = { file: 'a.yaml', line: 5, message: 'no "done"\n    at main (src/tool.js:7:2)' };
const failures = [first, { file: 'a.yaml', line: 6, message: 'exit code 1' }];
const flaky = { flaky: true, attempts: [attempt({ failures }), attempt({ status: 'passed' })] };
const placed = runResults([
  caseResult('at 12:30', 'failed', { failures, message: first.message }),
  caseResult('inherits', 'failed', { failures: [{ ...first, file: 'data.yaml' }], message: first.message }),
  caseResult('flaky', 'passed', flaky),
  caseResult('good', 'passed'),
]);

test('readers of the text find the first failed check and its reason', async () => {
  const texts = readXml(renderJUnit(placed)).filter(({ tag }) => tag === 'failure' || tag === 'stackTrace');
  const found = texts.map(({ text }) => [
    text.split('\n')[0],
    /\((.*:\d+):\d+\)$/m.exec(text)[1],
    [...text.matchAll(/ \S*a\.yaml.*?:(\d+)/g)].at(-1)[1],
  ]);
  expect(found).toEqual([
    ['a.yaml:5: no "done"', 'a.yaml:5', '5'],
    ['data.yaml:5: no "done"', 'data.yaml:5', '3'],
    ['a.yaml:5: no "done"', 'a.yaml:5', '5'],
  ]);
});

test('test cases have a file and a line only on request', async () => {
  const places = async (wanted) =>
    readXml(renderJUnit(placed, wanted)).flatMap(({ tag, file, line }) =>
      tag === 'testcase' && (file || line) ? `${file}:${line}` : [],
    );
  expect(await places(false)).toEqual([]);
  expect(await places(true)).toEqual(['a.yaml:5', 'data.yaml:5', 'a.yaml:5', 'a.yaml:3']);
});

async function readBack(text) {
  const all = readXml(renderJUnit(runResults([caseResult(text, 'failed', { output: text })])));
  return [all.find(({ tag }) => tag === 'testcase').name, all.find(({ tag }) => tag === 'system-out').text];
}

test('text reads back as typed, with a sign for what XML forbids', async () => {
  const shown = 'R&D; &lt; &#10; ]]> <a b="c">\t\n␀␋\ufffd\ufffd😀';
  expect(await readBack(AWKWARD)).toEqual([shown, shown]);
  const unit = fc.oneof(
    fc.constantFrom('&', 'amp;', '#x41;', ' ', '\n', '\r', ']]>'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, minLength: 1 }), async (text) => {
      expect(await readBack(text)).toEqual([printable(text), printable(text)]);
    }),
  );
});

needs(
  'libxml2-utils',
  'xmllint',
  '--version',
)('xmllint accepts it, by the schema that JUNIT_XSD names if any', async () => {
  const schema = process.env.JUNIT_XSD ? ['--schema', process.env.JUNIT_XSD] : [];
  for (const results of [everything, runResults([])]) {
    const { status, stderr } = spawnSync('xmllint', ['--noout', ...schema, '-'], { input: renderJUnit(results) });
    expect(status, String(stderr)).toBe(0);
  }
});

test('a report that cannot be written does not stop the others', async () => {
  const folder = sandbox({ 'out/results.json/in-the-way': '' });
  const written = writeReportFiles(everything, {
    outputDir: join(folder, 'out'),
    junitXml: join(folder, 'new/copy.xml'),
  });
  await expect(written).rejects.toThrow(/^Cannot write the report \S*results.json: [^\n]*$/);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['junit.xml', 'report.html', 'results.json']);
  expect(readFileSync(join(folder, 'new/copy.xml'), 'utf8')).toBe(renderJUnit(everything));
});
