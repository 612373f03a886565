import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIB } from '../../src/limits.ts';
import { renderJUnit } from '../../src/report/junit.ts';
import { readXml } from '../report/samples.ts';
import { repository, runCases } from '../support/cli.ts';
import { unzip } from '../support/unzip.ts';

const failing = (name, script = '', ...args) => ({
  name,
  command: 'node',
  args: ['-e', `${script}; process.exitCode = 1`, ...args],
});
const run = (cases, options) => runCases(JSON.stringify({ test_cases: cases }, null, 1), options);
const outputFile = (folder, path) => join(folder, '.cli-test', path);

test('awkward names and output stay text, and every case gets its own zip', async () => {
  const names = [
    'io:big',
    'io/big',
    'IO_BIG',
    '../x',
    'con',
    'n'.repeat(300),
    '::error::x ##[error]x',
    'R&D; &lt; ]]>',
  ];
  const print = String.raw`console.log('\0\v\x1b[31m::error::x\r::add-mask::a ##[error]x')`;
  const { folder, all, exitCode, results } = await run(
    names.map((name) => failing(name, print)),
    { args: ['-p', '-v'] },
  );
  expect(exitCode).toBe(1);
  expect(all).toContain('::add-mask::a');
  expect(all).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]/mu);
  const junit = readXml(readFileSync(outputFile(folder, 'junit.xml'), 'utf8'));
  expect(junit.filter(({ tag }) => tag === 'testcase').map(({ name }) => name)).toEqual(names);
  expect(readdirSync(outputFile(folder, 'archives'))).toHaveLength(names.length);
  for (const { archive } of results.details) {
    expect(unzip(outputFile(folder, archive.path))['stdout.log'].text).toContain('\0\v\x1b[31m::error::x\r');
  }
});

test('of 30 MB the reports show both ends, and the zip holds it all', async () => {
  const { folder, cases, all } = await run([
    failing('loud', `process.stdout.write('HEAD' + 'x'.repeat(${30 * MIB}) + 'TAIL')`),
  ]);
  expect(cases.loud.output).toMatch(/^HEADx+…\n\[30 MB omitted\]\n…x+TAIL$/);
  expect(all.length).toBeLessThan(5000);
  expect(unzip(outputFile(folder, cases.loud.archive.path))['stdout.log'].bytes.length).toBe(30 * MIB + 8);
});

test('a secret in arguments, output or files is in no report or zip', async () => {
  const secret = `hunter2'"swordfish`;
  const script = `const [, key, out] = process.argv; console.log(key, JSON.stringify(key)); fs.writeFileSync(out + '/key.txt', key)`;
  const { folder, all, cases } = await run([failing('leak', script, secret, '{output_dir}')], {
    args: ['--mask', secret, '-v'],
  });
  const zip = unzip(outputFile(folder, cases.leak.archive.path));
  expect(zip['output/key.txt'].text).toBe('***');
  expect(cases.leak.output).toMatch(/^\*\*\* "\*\*\*"/);
  const reports = ['results.json', 'junit.xml', 'report.html'].map((name) =>
    readFileSync(outputFile(folder, name), 'utf8'),
  );
  for (const text of [all, ...reports, JSON.stringify(zip)]) expect(text).not.toMatch(/hunter2|swordfish/);
});

test.each(['.', 'src'])('--output-dir %s is refused', async (path) => {
  const { folder, exitCode, stderr } = await run([failing('a')], {
    args: ['--output-dir', path],
    files: { 'src/junit.xml': 'mine' },
  });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('a new or empty folder')]);
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['cases.yaml', 'src', join('src', 'junit.xml')]);
});

test('results.json keeps every field of version 1, and reports can be made from a stored one', async () => {
  const stored = JSON.parse(readFileSync(join(repository, 'fixtures/formats/results-v1.json'), 'utf8'));
  const fields = (value, path = '') =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, item]) => fields(item, Array.isArray(value) ? path : `${path}.${key}`))
      : [`${path}: ${typeof value}`];
  const { results } = await run([
    {
      ...failing('a', "fs.writeFileSync(process.argv[1] + '/.env', '')", '{output_dir}'),
      description: 'd',
      tags: ['t'],
    },
    { ...failing('b'), skip: 'later' },
  ]);
  expect(fields(results)).toEqual(expect.arrayContaining(fields(stored)));
  expect(readXml(renderJUnit(stored))[0]).toMatchObject({ tests: '3', failures: '1' });
});
