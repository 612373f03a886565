import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanNumber } from '../../src/io/scan-number.ts';
import { runs } from '../support/seed.ts';

function scan(text) {
  const values = new Float64Array(1);
  const end = scanNumber(Buffer.from(`${text};`), 0, 0x2e, values, 0);
  return { value: values[0], end };
}

test('any decimal gives the double that Number gives, or is left to the exact reader', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[+-]?\d{1,25}(\.\d{0,25})?([eEdD][+-]?[0-3]?\d{1,2})?$/), (text) => {
      const { value, end } = scan(text);
      expect(end).toBe(text.length);
      if (!Number.isNaN(value)) expect(value).toBe(Number(text.replace(/d/i, 'e')));
    }),
    { numRuns: runs(3000) },
  );
});

test('what programs print is not left to it', () => {
  const parts = [fc.integer({ min: 1, max: 2 ** 30 }), fc.integer({ min: -200, max: -1 }), fc.nat(30)];
  fc.assert(
    fc.property(...parts, (digits, power, places) => {
      const text = ((digits / 7) * 10 ** power).toExponential(places);
      expect(scan(text).value).toBe(Number(text));
    }),
    { numRuns: runs(3000) },
  );
});

test.each(['', '-', '.', '1e', '1e+', 'nan', '1e400', '1e-400', '9007199254740993', `1e${'9'.repeat(400)}`])(
  '%j is left to it',
  (text) => expect(scan(text).value).toBeNaN(),
);
