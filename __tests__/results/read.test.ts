import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from '../../src/results/read.ts';
import { repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const text = readFileSync(join(repository, 'fixtures/formats/results-v1.json'), 'utf8');
const sample = JSON.parse(text);
const read = (content) => readResults(join(sandbox({ 'results.json': content }), 'results.json'));

test('the sample opens whole, also as PowerShell saves it', async () => {
  expect(await read(text)).toEqual(sample);
  expect(await read(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(sample);
});

test('the sample of a merge with a history opens whole', async () => {
  const merged = readFileSync(join(repository, 'fixtures/formats/results-v1-merged.json'), 'utf8');
  expect(await read(merged)).toEqual(JSON.parse(merged));
  await expect(read(merged.replace('"rising": true', '"rising": 1'))).rejects.toThrow(/tolerances\.0\.rising/);
});

test('unknown fields are kept at any depth', async () => {
  const later = { ...sample, new: 1, details: sample.details.map((result) => ({ ...result, new: [2] })) };
  expect(await read(JSON.stringify(later))).toEqual(later);
});

test.each([
  ['{"version": 2}', /results\.json: .*version 2.*Update cli-test/],
  [text.slice(0, 200), /results\.json: .*damaged/],
  ['', /damaged/],
  [Buffer.from('{"a": "\xc3\xa9",\n"b": "\xe9"}', 'latin1'), /damaged \(line 2 is not UTF-8/],
  ['null', /is not a results file/],
  [text.replace(/"status": "\w+"/, '"status": "fine"'), /damaged \(details\.0\.status/],
])('refuses bad file %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
