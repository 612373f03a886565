import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { openText } from '../../src/io/text-source.ts';
import { compareContents } from '../support/compare.ts';
import { sandbox } from '../support/sandbox.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const compare = (baseline, actual, options = {}) => compareContents('txt', baseline, actual, options);

async function pieces(content, encoding?, declared?) {
  const path = join(sandbox({ file: content }), 'file');
  return [...(await openText({ path, name: 'file' }, { encoding }, declared)).strings()];
}

describe('decoding', () => {
  it.each([
    ['utf-8-sig', 'utf8', 'é'],
    ['latin-1', 'latin1', 'é\x80'],
    ['Latin_1', 'latin1', 'é'],
    ['iso-8859-15', 'iso885915', '€'],
    ['cp1252', 'cp1252', '€'],
    ['cp437', 'cp437', '░'],
    ['mac_roman', 'macintosh', 'é'],
    ['gbk', 'gbk', '误差'],
    ['shift_jis', 'sjis', '日本'],
    ['utf-16', 'utf16le', '误差'],
    ['utf-16', 'utf16be', 'plain'],
    ['utf_32_be', 'utf32be', '😀'],
  ])('knows %s (%s)', async (name, written, text) => {
    expect((await pieces(iconv.encode(text, written), name)).join('')).toBe(text);
  });

  it('trusts a mark, then the option, then the declaration', async () => {
    expect(await pieces(iconv.encode('é', 'utf16be', { addBOM: true }), 'utf-8')).toEqual(['é']);
    expect(await pieces(latin('\xa4'), 'latin-1', 'iso-8859-15')).toEqual(['¤']);
    expect(await pieces(latin('\xa4'), undefined, 'iso-8859-15')).toEqual(['€']);
    expect(await pieces('é', undefined, 'UTF-16')).toEqual(['é']);
  });

  it.each(['utf8', 'utf16le', 'utf16be', 'utf32le', 'gb18030'])(
    'splits no character or CRLF of %s',
    async (encoding) => {
      const text = '😀\r\nx误\r\n'.repeat(60_000);
      const read = await pieces(iconv.encode(text, encoding), encoding);
      expect(read.join('') === text).toBe(true);
      expect(read.filter((piece) => /\r$|\p{Cs}|^$/u.test(piece))).toHaveLength(0);
    },
  );

  it.each([undefined, 'utf-8', 'ascii', 'cp1252'])('tells E9 from E8 anywhere, read as %s', async (encoding) => {
    for (const before of ['', 'x'.repeat(65_535), `\xc3\xa9\n${'plain\n'.repeat(90_000)}`]) {
      for (const [one, other] of ['\xe9\xe8', '\x81\x8d']) {
        expect((await compare(latin(before + one), latin(before + other), { encoding })).difference_count).toBe(1);
      }
    }
  });

  it('reads Windows-1252 whose first accent comes late', async () => {
    const text = `${'plain\n'.repeat(90_000)}café — 5 €\n`;
    expect((await compare(text, iconv.encode(text, 'cp1252'))).identical).toBe(true);
  });

  it('shows one stray byte in UTF-8 as such', async () => {
    const { differences } = await compare('été\ncafé\n', latin('\xc3\xa9t\xc3\xa9\ncaf\xe9\n'));
    expect(differences).toMatchObject([{ position: 'line 2', expected: 'café', actual: 'caf\\xE9' }]);
  });

  it.each([
    ['gbk', 'a\x81'],
    ['utf-16le', 'a\0b'],
    ['utf-16le', 'a\0\0\xd8b\0'],
    ['utf-32le', 'a\0\0\0b'],
  ])('refuses broken %s', async (encoding, bytes) => {
    await expect(pieces(latin(bytes), encoding)).rejects.toThrow(`file is not valid ${encoding}`);
  });

  it.each(['klingon', 'hex'])('refuses the encoding %s', async (encoding) => {
    await expect(pieces('a', encoding)).rejects.toThrow('no such encoding');
  });
});

describe('ranges', () => {
  it('count from 1, include both ends, and keep line numbers', async () => {
    const [baseline, actual] = ['a\nb\nc\nd\n', 'A\r\nb\rC\r\nD'];
    expect((await compare(baseline, actual, { start_line: 2, end_line: 2 })).identical).toBe(true);
    const result = await compare(baseline, actual, { start_line: 2, end_line: 3 });
    expect(result.hunks).toEqual([{ baseline_start: 2, actual_start: 2, lines: [' b', '-c', '+C'] }]);
    expect(result.baseline_line).toBe(3);
  });

  it('reach across blocks', async () => {
    const lines = (mark) => Array.from({ length: 40_000 }, (_, n) => `${mark}😀${n === 29_999 ? mark : n}\n`).join('');
    const options = { start_line: 20_000, end_line: 30_000, start_column: 3 };
    expect((await compare(lines('a'), lines('b'), options)).differences).toMatchObject([
      { position: 'line 30000', expected: 'a', actual: 'b' },
    ]);
  });

  it('count columns in characters', async () => {
    expect((await compare('😀abc\n', 'xabX', { start_column: 2, end_column: 3 })).identical).toBe(true);
    expect((await compare('😀abc\n', 'xabX', { start_column: 2, end_column: 4 })).identical).toBe(false);
  });

  it('may end past the end, and differ if they start past the end of one file', async () => {
    expect((await compare('a\nb\n', 'x\nb\n', { start_line: 2, end_line: 9 })).identical).toBe(true);
    expect((await compare('a\nb\n', 'a\n', { start_line: 2 })).differences).toMatchObject([{ diff_type: 'range' }]);
  });

  it.each([
    [{ start_line: 3 }, 'start_line (3) is past the end of both baseline and actual'],
    [{ start_column: 2 }, 'start_column (2) is past the end of every compared line'],
    [{ start_line: 2, end_line: 1 }, 'end_line (1) is before start_line (2)'],
    [{ start_column: 2, end_column: 1 }, 'end_column (1) is before start_column (2)'],
  ])('refuse %j', async (options, message) => {
    await expect(compare('a\nb\n', 'a\nb\n', options)).rejects.toThrow(message);
  });
});
