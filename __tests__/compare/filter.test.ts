import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFilter } from '../../src/compare/filter.ts';
import { runs } from '../support/seed.ts';

test('a filter passes the values that its comparison holds for', () => {
  const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const parts = [fc.constantFrom('', 'abs'), fc.constantFrom('>', '>=', '<', '<=', '=='), fc.constantFrom('', ' ')];
  fc.assert(
    fc.property(...parts, number, number, (abs, operator, space, bound, value) => {
      const size = abs ? Math.abs(value) : value;
      const order = size < bound ? '<' : size > bound ? '>' : '=';
      expect(parseFilter([abs, operator, bound].join(space))(value)).toBe(operator.includes(order));
    }),
    { numRuns: runs(1000) },
  );
});

test.each(['', '>', '1', '=1', '!=1', '>>1', '=>1', 'abs', 'abs(x)>1', '>1,5', '>1 <2', '>nan', '<inf'])(
  '%j is no filter',
  (text) => {
    expect(parseFilter(text)).toBeUndefined();
  },
);

test('text is a filter just when it has the form of one', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<>=! 10.-e,', 'abs'), maxLength: 6 });
  const form = /^ *(abs)? *(<=?|>=?|==) *(-?(\d+\.?\d*|\.\d+)(e-?\d+)?) *$/;
  fc.assert(
    fc.property(fc.constantFrom('', '>', 'abs<='), text, (start, rest) => {
      fc.pre(!/\d-\d{3}|\.-\d{3}/.test(rest));
      expect(parseFilter(start + rest) !== undefined).toBe(Number.isFinite(Number(form.exec(start + rest)?.[3])));
    }),
    { numRuns: runs(1000) },
  );
});
