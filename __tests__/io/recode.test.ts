import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { detectEncoding } from '../../src/io/encoding.ts';
import { decodeText } from '../../src/io/recode.ts';

const TEXTS = ['name: café “€5” 日本語 😀\r\n', '{}', 'name: 一二三四五六七八九十百千万\n'];

for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
  test.each([true, false])(`reads ${encoding} (mark: %s)`, async (addBOM) => {
    for (const text of TEXTS) expect(await decodeText(iconv.encode(text, encoding, { addBOM }))).toBe(text);
  });
}

test('reads what is not UTF-8 as Windows-1252', async () => {
  expect(await decodeText(Uint8Array.of(0x93, 0x80, 0xe9, 0x94, 0xe8))).toBe('“€é”è');
});

test('reads an empty file, and a stray NUL as itself', async () => {
  expect(await decodeText(new Uint8Array())).toBe('');
  expect(await decodeText(Buffer.from('name: a long enough\0 line'))).toBe('name: a long enough\0 line');
});

test('a head cut inside a character is still UTF-8', () => {
  const head = Buffer.from('ab😀').subarray(0, -1);
  expect(detectEncoding(head, 'head').encoding).toBe('utf-8');
  expect(detectEncoding(head).encoding).toBe('windows-1252');
});
