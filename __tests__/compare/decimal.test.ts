import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactDistance, parseNumber } from '../../src/compare/decimal.ts';
import { runs } from '../support/seed.ts';

test('reads decimal text as Number does, and nothing else', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0019.e+- '), maxLength: 8 });
  fc.assert(
    fc.property(fc.oneof(text, fc.double().map(String)), (each) => {
      fc.pre(!/\d[+-]\d{3}/.test(each));
      const isNumber = each === 'NaN' || (each.trim() !== '' && !Number.isNaN(Number(each)));
      expect(parseNumber(each)).toBe(isNumber ? Number(each) : undefined);
    }),
    { numRuns: runs(3000) },
  );
});

test.each([
  ['1.0D+03', 1000],
  ['0.25-100', 0.25e-100],
  ['-inf', -Infinity],
  ['-NaN', Number.NaN],
  ['2024-100', undefined],
  ['0x10', undefined],
  ['1,5', undefined],
])('%s is %s', (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test('a long run of digits that is no number is told as such', () => {
  expect(parseNumber(`1.${'1'.repeat(500_000)}x`)).toBeUndefined();
});

test('the exact distance loses no digit, however the numbers are scaled', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(-9n, 9n), fc.integer({ min: -200, max: 200 }), (digits, gap, power) => {
      const distance = exactDistance(`${digits}e${power}`, `${(digits + gap) * 100n}.0D${power - 2}`);
      expect(distance).toBe(Math.abs(Number(`${gap}e${power}`)));
    }),
  );
});

test('the exact distance copes with extremes', () => {
  expect(exactDistance('1e-999999999', '0')).toBe(Number.MIN_VALUE);
  expect(exactDistance('1e-999999999', '2')).toBe(2);
  expect(exactDistance('0e999999999', '-0')).toBe(0);
  expect(exactDistance('nan', '1')).toBeUndefined();
});
