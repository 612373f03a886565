import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { excerptOf } from '../../src/output/excerpt.ts';
import { Masker } from '../../src/text/mask.ts';
import { sandbox } from '../support/sandbox.ts';

function excerpt(files, encoding) {
  const folder = sandbox(files);
  return excerptOf(['a', 'missing', 'b'].map((name) => ({ path: join(folder, name), encoding })));
}

test('short files are joined whole', async () => {
  expect(await excerpt({ a: 'out\n', b: 'érr' })).toBe('out\nérr');
  expect(await excerpt({})).toBe('');
});

test('of 30 MB come the head, the omitted size and the tail', async () => {
  const text = await excerpt({ a: `FIRST${'x'.repeat(30 * 2 ** 20)}`, b: 'LAST' });
  expect(text).toMatch(/^FIRSTx+…\n\[30 MB omitted\]\n…x+LAST$/);
  expect(text.length).toBeLessThan(17_000);
});

test.each([0, 1, 2, 3, 4])('a cut splits no character and bares no secret (shift %i)', async (shift) => {
  const secret = '秘密の合言葉です';
  const pad = '.'.repeat(shift);
  const text = new Masker([secret]).text(await excerpt({ a: pad + `${secret} `.repeat(2000), b: pad }));
  expect(text).not.toMatch(/\ufffd|[秘密の合言葉です]{2}/);
});

test.each(['utf-16', 'utf-16be', 'utf-32', 'gbk', 'shift_jis'])('reads %s, wherever it is cut', async (encoding) => {
  expect(await excerpt({ a: iconv.encode('中文\n', encoding) }, encoding)).toBe('中文\n');
  for (const end of ['', '.', '..']) {
    const text = await excerpt({ a: iconv.encode('ab 中文\n'.repeat(9000) + end, encoding) }, encoding);
    expect(text.replace(/\[.* omitted\]/, '')).toMatch(/^[ab 中文\n…]+\.*$/);
  }
});
