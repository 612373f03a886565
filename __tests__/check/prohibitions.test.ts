import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { check, ran } from '../support/check.ts';

const as = (encoding, text) => iconv.encode(text, encoding);
const all = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hex = (digits) => Buffer.from(digits, 'hex');
const LOG = 'start\r\nERROR disk\r\n';
const PADDING = 'fine\n'.repeat(60_000);
const ERROR = { not_contains: 'ERROR' };

async function verdict(where, checks, bytes, encoding) {
  const input = ran(0, bytes);
  input.logs[0].encoding = encoding;
  writeFileSync(join(input.workspace, 'log'), bytes);
  const expected = where === 'file' ? { files: [{ path: 'log', encoding, ...checks }] } : { stdout: checks };
  const { status, failures, warnings, advice } = await check(expected, input);
  expect(warnings).toEqual([]);
  return `${status}${[...failures, ...advice].map(({ message }) => `: ${message}`).join('')}`;
}

const FAILS = /^failed: .*must not/;
const CLEAN = /^passed$/;

test.each([
  ...['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) => [
    [name, { not_matches: '^ERROR disk$' }, as(name, LOG), FAILS],
    [`${name} with a mark`, { not_contains: '错误' }, as(name, '\ufeff错误'), FAILS],
    [`${name} with no line end`, ERROR, as(name, 'ERROR'), FAILS],
    [`${name} that lacks it`, { not_contains: ['FATAL', 'é'], not_matches: '[一-鿿]' }, as(name, LOG), CLEAN],
  ]),
  ['a count of 0', { count: { pattern: 'ERROR', is: '0' } }, as('utf-16le', LOG), /^failed/],
  ['a count of 0.0', { count: { pattern: 'ERROR', is: '0.0' } }, as('utf-16le', LOG), /^failed/],
  ['UTF-16 after ASCII', ERROR, all(PADDING, as('utf-16le', `\ufeff${LOG}`)), FAILS],
  ['ASCII after UTF-16', ERROR, all(as('utf-16le', '\ufeffstart\r\n'), 'ERROR\n'), FAILS],
  ['UTF-16 that a transform drops', { ...ERROR, transform: { exclude: 'disk' } }, as('utf-16le', LOG), CLEAN],
  [
    'UTF-16 within binary data',
    ERROR,
    all(hex('7f0102030000'), PADDING, as('utf-16le', LOG), hex('0102')),
    /^passed: /,
  ],
  ['Latin-1', { not_contains: 'échec' }, as('latin1', 'un échec\n'), FAILS],
  ['Latin-1 after UTF-8', { not_matches: 'échec' }, all('été\n', PADDING, as('latin1', 'échec\n')), FAILS],
  ['UTF-8 after Latin-1', { not_contains: 'échec' }, all(as('latin1', 'été\n'), PADDING, 'échec\n'), FAILS],
  ['GBK', { not_contains: '错误' }, as('gbk', '发生错误\n'), /^failed: .* read as gbk/],
  ['Cyrillic', { not_matches: '^ошибка' }, as('cp1251', 'ошибка 3\n'), FAILS],
  ['GBK that lacks it', { not_contains: '错误' }, as('gbk', '完成\n'), /^passed: .*Set `encoding`/],
  ['GBK and an ASCII text', ERROR, as('gbk', '完成\n'), CLEAN],
  ['UTF-8 that lacks it', { not_contains: ['错误', 'é'] }, '完成 è\n', CLEAN],
  ['a list that NUL separates', { not_contains: 'ab' }, 'a\0b\0cd\0', CLEAN],
  ['colour within it', { not_contains: 'ERROR:' }, '\x1b[31mERROR\x1b[0m: x\n', /^passed: .*strip_ansi/],
  ['colour before it', { not_matches: '^ERROR' }, '\x1b[31mERROR\n', /^passed: .*strip_ansi/],
  ['colour elsewhere', ERROR, '\x1b[32mOK\x1b[0m\n', CLEAN],
  ['overstriking', ERROR, 'E\bER\bRROR\n', /^passed: .*unseen characters/],
  ['NFD', { not_contains: 'café' }, 'cafe\u0301\n', /^passed: .*NFC or NFD/],
  ['NFC', { not_matches: 'cafe\u0301' }, 'café\n', /^passed: .*NFC or NFD/],
  ['a YAML block', { not_contains: 'ERROR\n', not_matches: 'ERROR\n' }, LOG, /^passed(: .*\|- for.*\n.*){2}/],
  ['a typed line end', { not_contains: 'disk\\r\\n' }, LOG, /^passed: .*line end/],
  ['gzip within gzip', ERROR, gzipSync(gzipSync(LOG.repeat(9))), /^passed: .*compressed \(gzip\)/],
  ...Object.entries({ bzip2: '425a6839314159265359', xz: 'fd377a585a00', zstd: '28b52ffd', zip: '504b0304' }).map(
    ([name, start]) => [name, ERROR, hex(`${start}${'0000a1b2c3'.repeat(4)}`), new RegExp(`^passed: .*\\(${name}\\)`)],
  ),
  ['blanked lines', { ...ERROR, transform: { replace: { pattern: '.+', with: '' } } }, LOG, /^passed: .*only blank/],
  ['nothing', { ...ERROR, transform: 'trim' }, '', CLEAN],
])('%s, as output and as a file', async (_, checks, bytes, expected) => {
  for (const where of ['stdout', 'file']) expect.soft(await verdict(where, checks, bytes), where).toMatch(expected);
});

test.each([
  ['utf-16', ERROR, 'ERROR\n', FAILS],
  ['utf-16', { not_contains: '-N' }, as('utf-16le', '\ufeff中文 ok\n'), CLEAN],
  ['utf-16be', ERROR, as('utf-16le', LOG), FAILS],
  ['utf-8', ERROR, as('utf-16le', LOG), FAILS],
  ['cp1252', { not_contains: 'échec' }, 'échec\n', /^passed: .*read as utf-8/],
  ['utf-8', { not_contains: 'échec' }, as('latin1', 'échec\n'), /^passed: .*cp1252/],
  ['gbk', { not_contains: '错误' }, as('gbk', '完成\n'), CLEAN],
])('with encoding %s, %j', async (encoding, checks, bytes, expected) => {
  for (const where of ['stdout', 'file'])
    expect.soft(await verdict(where, checks, bytes, encoding), where).toMatch(expected);
});
