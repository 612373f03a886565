import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { portableNames } from '../../src/output/names.ts';

test('names stay readable, and an id that is fine keeps its name', () => {
  expect(
    portableNames([
      'io:big',
      'io/big',
      'io-big',
      'IO_BIG',
      'io_big',
      '../x',
      'con',
      'NUL.txt',
      '..',
      'a b',
      'beam~fine',
      '梁',
    ]),
  ).toEqual([
    'io-big-2',
    'io-big-3',
    'io-big',
    'IO_BIG',
    'io_big-2',
    'x',
    'con_',
    'NUL_.txt',
    'case',
    'a-b',
    'beam~fine',
    '梁',
  ]);
});

test('names are distinct, short and portable', () => {
  const awkward = fc.constantFrom(
    'con',
    'CON.',
    'é',
    'e\u0301',
    'É',
    '-2',
    '.',
    '/',
    ' ',
    'a',
    'A',
    'x'.repeat(300),
    '梁'.repeat(99),
  );
  const id = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward, maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(id, { maxLength: 40, size: 'max' }), (ids) => {
      const names = portableNames(ids);
      expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(ids.length);
      for (const name of names) {
        expect(name).not.toMatch(/^$|^[.-]|\.$|["':<>|*?\\/\s\p{C}]|^con(\.|$)/iu);
        expect(Buffer.byteLength(name)).toBeLessThanOrEqual(LIMITS.folderNameBytes);
      }
    }),
  );
});
