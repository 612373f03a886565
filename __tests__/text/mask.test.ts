import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clip } from '../../src/text/format.ts';
import { Masker } from '../../src/text/mask.ts';
import { printable } from '../../src/text/printable.ts';
import { caseResult, runResults } from '../report/samples.ts';
import { runs } from '../support/seed.ts';

const SECRET = `p@ss 'wo"rd/é$1`;
const masker = new Masker([SECRET]);
const streamed = (using, chunks) => buffer(Readable.from(chunks).pipe(using.stream()));

test.each([
  ['as typed', SECRET],
  ['in single quotes', `p@ss '\\''wo"rd/é$1`],
  ['in double quotes', `p@ss 'wo\\"rd/é\\$1`],
  ['in JSON', `p@ss 'wo\\"rd/é$1`],
  ["in Python's JSON", `p@ss 'wo\\"rd/\\u00e9$1`],
  ['in a URL', encodeURIComponent(SECRET)],
  ['in a form', new URLSearchParams({ a: SECRET }).toString().slice(2)],
  ['in base64', Buffer.from(SECRET).toString('base64')],
  ['in colours', `p@ss\x1b[1;31m 'wo"\x1b[0m\x1b[Krd/é$1`],
])('hides a secret %s', async (_name, form) => {
  expect(masker.text(`<${form}>`)).toBe('<***>');
  expect(String(await streamed(masker, [`<${form}>`]))).toBe('<***>');
});

test.each(['a', 'ab', 'abc'])('hides a password in a Basic header after the user %s', (user) => {
  const header = Buffer.from(`${user}:${SECRET}\n`).toString('base64');
  expect(masker.text(header)).toMatch(/^.{2,7}\*\*\*.{1,6}$/);
});

test.each([SECRET, 'пароль-1'])('keeps UTF-16 readable around %s', async (secret) => {
  const little = (text) => Buffer.from(text, 'utf16le');
  for (const encode of [little, (text) => little(text).swap16()]) {
    expect(await streamed(new Masker([secret]), [encode(`\ufeffa ${secret} b`)])).toEqual(encode('\ufeffa *** b'));
  }
});

test('hides UTF-16 and Latin-1 output that was read as UTF-8', () => {
  expect(masker.text(Buffer.from(SECRET, 'utf16le').toString())).toBe('***\0');
  expect(masker.text(Buffer.from(SECRET, 'latin1').toString())).toBe('***');
});

test('hides all of secrets that overlap', () => {
  expect(new Masker(['abcd', 'cdef', 'bc', 'xyx']).text('abcdef xyxyx')).toBe('*** ***');
});

test('hides what a cut leaves of a secret', () => {
  expect(masker.text(clip(`key ${SECRET}`, 12))).toBe('key ***…');
  expect(masker.text(`…${SECRET.slice(4)} end`)).toBe('…*** end');
  expect(masker.text(`…${SECRET.slice(2, 9)}…`)).toBe('…***…');
  expect(masker.text('wait… done')).toBe('wait… done');
});

test('leaves the structure of results alone', () => {
  const archive = { path: 'archives/pass.zip', bytes: 1, left_out: ['pass'] };
  const results = runResults([caseResult('pass', 'passed', { folder: 'cases/pass', archive })]);
  const masked = new Masker(['pass', 'success', '2026', 'run']).deep({ type: 'run-finished', results });
  expect(masked).toMatchObject({
    type: 'run-finished',
    results: { conclusion: 'success', passed: 1, started_at: results.started_at },
  });
  expect(masked.results.details[0]).toMatchObject({
    id: '***',
    status: 'passed',
    folder: 'cases/pass',
    archive: { path: archive.path, left_out: ['***'] },
  });
});

test('with no secrets, or blank ones, nothing is copied or changed', () => {
  const value = { text: 'a  b' };
  expect(new Masker(['', ' ']).deep(value)).toBe(value);
});

const pieces = fc.array(fc.constantFrom('se', 'cret', 'secret', 'etse', '\x1b[1m', '\x1b', '\0', '…', '\r', ' '), {
  maxLength: 30,
});

test('no secret comes back when a report strips colours', () => {
  const using = new Masker(['secret']);
  fc.assert(fc.property(pieces, (parts) => !printable(using.text(parts.join(''))).includes('secret')));
});

test('a stream gives what the whole text gives, wherever its chunks end', async () => {
  const using = new Masker(['secret', 'cretse']);
  await fc.assert(
    fc.asyncProperty(pieces, fc.integer({ min: 1, max: 9000 }), async (parts, size) => {
      const unit = parts.join('').replaceAll('\0', '');
      const bytes = Buffer.from(unit.repeat(Math.ceil(30_000 / (unit.length + 1))));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      expect(String(await streamed(using, chunks)) === using.text(String(bytes))).toBe(true);
    }),
    { numRuns: runs(40) },
  );
});

test('a stream keeps bytes that are not UTF-8', async () => {
  const bytes = Buffer.from([0xe9, 0xff, 0, 0x80]);
  expect(await streamed(masker, [bytes])).toEqual(bytes);
});
