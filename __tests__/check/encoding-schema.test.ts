import { expect, test } from 'vitest';
import { ENCODINGS, encodingSchema } from '../../src/check/encoding-schema.ts';
import { decoderFactory } from '../../src/io/charsets.ts';
import { plainName } from '../../src/io/encoding.ts';

test('every listed encoding can be read', async () => {
  const unread = [];
  for (const name of ENCODINGS) if (!(await decoderFactory(plainName(name)))) unread.push(name);
  expect(unread).toEqual([]);
});

test("takes Python's spellings, and refuses the unknown", () => {
  for (const name of ['UTF8', 'utf_16_le', 'utf-8-sig', 'latin_1', 'mac_roman'])
    expect(encodingSchema.parse(name)).toBe(name);
  expect(encodingSchema.safeParse('shift-jiss').error?.issues[0].message).toContain('did you mean "shift_jis"');
});
