import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, ran } from '../support/check.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const DATA = '\0\x01\x02\xff';

test.each([
  ['0A changed to 0D', `${DATA}\n${DATA}`, `${DATA}\r${DATA}`, 'failed'],
  ['an added 0D', `${DATA}\n`, `${DATA}\r\n`, 'failed'],
  ['one NUL', 'a\0b\nc', 'a\0b\rc', 'failed'],
  ['a start like UTF-16', '\xff\xfe\x01\x02\n\0', '\xff\xfe\x01\x02\r\0', 'failed'],
  ['an added mark', `${DATA}a`, `\xef\xbb\xbf${DATA}a`, 'failed'],
  ['bytes that are no characters', '\xff\n\xfd\x80', '\xff\r\xfd\x80', 'failed'],
  ['the same character in other bytes', '\0\x01\x02\xe9', '\0\x01\x02\xc3\xa9', 'failed'],
  ['data after a long header', `${'head\n'.repeat(30_000)}${DATA}\n`, `${'head\n'.repeat(30_000)}${DATA}\r`, 'failed'],
  ['data under a tolerance', `${DATA}\n`, `${DATA}\r`, 'failed', { rtol: '0.1' }],
  ['the same data', `${DATA}\r\n`, `${DATA}\r\n`, 'passed'],
  ['text', 'caf\xe9\nb\nc\n', 'caf\xc3\xa9\r\nb\rc\n', 'passed'],
  ['colours and backspaces', '\x1b[1ma\b\x07\x0f\n', '\x1b[1ma\b\x07\x0f\r', 'passed'],
  ['a list that NUL separates', 'first\0second\0third one\n', 'first\0second\0third one\r\n', 'passed'],
  ['a stray byte and a tolerance', '\x01 1.0\n', '\x01 1.01\r', 'passed', { rtol: '0.1' }],
  ['a transform', `${DATA}\nb\n`, `b\r\n${DATA}\r\n`, 'passed', { transform: 'sort' }],
])('%s, against a baseline', async (_, baseline, actual, status, options = {}) => {
  const input = ran(0, bytes(actual));
  writeFileSync(join(input.workspace, 'golden.out'), bytes(baseline));
  const checks = { baseline: 'golden.out', ...options };
  const ways = [{ stdout: checks }, { output: checks }, { files: { path: '0', ...checks } }];
  for (const expected of [...ways, { compare_files: { actual: '0', ...checks } }]) {
    const result = await check(expected, input);
    expect.soft(result.status, Object.keys(expected)[0]).toBe(status);
    if (status === 'passed') expect(result.warnings).toEqual([]);
  }
});

test.each([
  ['\0\x01\x02\nb', '\0\x01\x02\rb', 'failed'],
  ['\0\x01\x02\nb', '\0\x01\x02\r\nb', 'failed'],
  ['\0\x01\x02', '\0\x01\x02\r', 'failed'],
  ['\0\x01\x02\rb', '\0\x01\x02\rb\n', 'passed'],
  ['one\0two\nb', 'one\0two\r\nb\r\n', 'passed'],
])('equals %j on %j', async (equals, output, status) => {
  expect((await check({ stdout: { equals } }, ran(0, output))).status).toBe(status);
});
