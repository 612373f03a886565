import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFilter } from '../../src/compare/filter.ts';

test('a filter passes the values that its comparison holds for', () => {
  const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const parts = [fc.constantFrom('', 'abs'), fc.constantFrom('>', '>=', '<', '<=', '=='), fc.constantFrom('', ' ')];
  fc.assert(
    fc.property(...parts, number, number, (abs, operator, space, bound, value) => {
      const size = abs ? Math.abs(value) : value;
      const order = size < bound ? '<' : size > bound ? '>' : '=';
      expect(parseFilter([abs, operator, bound].join(space))(value)).toBe(operator.includes(order));
    }),
    { numRuns: 1000 },
  );
});

test.each(['', '>', '1', '=1', '!=1', '>>1', '=>1', 'abs', 'abs(x)>1', '>1,5', '>1 <2', '>nan', '<inf'])(
  '%j is no filter',
  (text) => {
    expect(parseFilter(text)).toBeUndefined();
  },
);
