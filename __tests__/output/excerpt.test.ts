import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excerptOf } from '../../src/output/excerpt.ts';
import { Masker } from '../../src/text/mask.ts';
import { sandbox } from '../support/sandbox.ts';

function excerpt(files) {
  const folder = sandbox(files);
  return excerptOf(['a', 'missing', 'b'].map((name) => join(folder, name)));
}

test('short files are joined whole', () => {
  expect(excerpt({ a: 'out\n', b: 'érr' })).toBe('out\nérr');
  expect(excerpt({})).toBe('');
});

test('of 30 MB come the head, the omitted size and the tail', () => {
  const text = excerpt({ a: `FIRST${'x'.repeat(30 * 2 ** 20)}`, b: 'LAST' });
  expect(text).toMatch(/^FIRSTx+…\n\[30 MB omitted\]\n…x+LAST$/);
  expect(text.length).toBeLessThan(17_000);
});

test.each([0, 1, 2, 3, 4])('a cut splits no character and bares no secret (shift %i)', (shift) => {
  const secret = '秘密の合言葉です';
  const pad = '.'.repeat(shift);
  const text = new Masker([secret]).text(excerpt({ a: pad + `${secret} `.repeat(2000), b: pad }));
  expect(text).not.toMatch(/\ufffd|[秘密の合言葉です]{2}/);
});
