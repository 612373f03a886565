// The quick ways through a text must give what the plain ways give.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberTally } from '../../src/compare/tally.ts';
import { TextLine } from '../../src/compare/text/line.ts';
import { NumberReader } from '../../src/compare/text/number-reader.ts';
import { LineNumbers } from '../../src/compare/text/numbers.ts';
import { compareContents } from '../support/compare.ts';
import { runs } from '../support/seed.ts';

const PIECES = [
  ...' ~ ~  ~-~-~+~.~0~1~25~007~100~1.5~2.978~E+00~E-03~e5~D+01~d4~1.5E+00~-2.5E-01'.split('~'),
  ...':~12:30:~/~version~Version:~nan~Inf~s~_~,~=~(~é~\u00a0~字~\t~1.2345678901234567'.split('~'),
];

/** Asks the rules at every byte. */
function byRules(text) {
  const [bytes, reader, values, found] = [Buffer.from(text), new NumberReader(), new Float64Array(1), []];
  for (let at = 0; at < bytes.length; at++) {
    if (!reader.readByRules(bytes, at, values, 0)) continue;
    found.push([bytes.toString('utf8', at, reader.end), values[0], reader.isWhole]);
    at = reader.end - 1;
  }
  return found;
}

test('a line holds the numbers that the rules find', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }), (pieces) => {
      const text = pieces.join('');
      const line = new LineNumbers().scan(TextLine.of({ number: 1, text, end: '\n' }));
      const found = Array.from({ length: line.count }, (_, at) => [
        line.written(at),
        line.values[at],
        line.isWhole(at),
      ]);
      expect(found).toEqual(byRules(text));
    }),
    { numRuns: runs(20_000) },
  );
});

const STYLES = [
  (value) => value.toExponential(6).toUpperCase(),
  (value) => value.toExponential(16),
  (value) => value.toFixed(3),
  (value) => String(Math.round(value * 100)),
];
const pairs = fc.array(
  fc.tuple(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: -30, max: 1 }),
    fc.constantFrom(0, 1e-15, 1e-6, 3e-5, 4e-4, 7e-4, 1e-3, -1e-3, 2e-3),
    fc.constantFrom(...STYLES),
  ),
  { minLength: 30, maxLength: 120 },
);
const rules = fc.record({
  rtol: fc.constantFrom(0, 1e-3, 1e-2),
  atol: fc.constantFrom(0, 1e-9),
  exact_integers: fc.boolean(),
});

test.each([
  ['txt', { wholeApart: true }],
  ['csv', { symmetric: true }],
])('%s gives the figures of a tally that takes each number as text', (extension, kind) =>
  fc.assert(
    fc.asyncProperty(pairs, rules, fc.constantFrom('\n', '\r\n'), async (drawn, options, end) => {
      const texts = drawn.map(([digits, power, noise, style]) =>
        [1, 1 + noise].map((factor) => style(digits * 10 ** power * factor)),
      );
      // A second cell keeps rows that differ in step.
      const file = (side) => texts.map((pair, row) => `  ${pair[side]},row_${row}${end}`).join('');
      const position = (index) => (extension === 'csv' ? `row ${index + 1}` : `line ${index + 1}, number 1`);
      const plain = new NumberTally('', { ...options, ...kind, exactIntegers: options.exact_integers }, position);
      for (const [index, [baseline, actual]] of texts.entries()) plain.addTexts(baseline, actual, index);
      const { compared, differing, worst, tolerance_used, passing_rtol } = plain.summary();

      const result = await compareContents(extension, file(0), file(1), { ...options, delimiter: ',' });
      expect(result.identical).toBe(differing === 0);
      expect(result.numbers[0]).toMatchObject({ compared, differing, passing_rtol });
      expect(result.numbers[0].worst?.position).toBe(worst?.position);
      expect(result.numbers[0].tolerance_used ?? -1).toBeCloseTo(tolerance_used ?? -1, 6);
    }),
    { numRuns: runs(100) },
  ),
);
