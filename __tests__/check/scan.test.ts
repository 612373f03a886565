import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patternFinder, textFinder } from '../../src/check/text/finder.ts';
import { scan } from '../../src/check/text/scan.ts';
import { runs } from '../support/seed.ts';

const PARTS = String.raw`a b+ . .* \n \s+ \s*? \S+ [^a]* ^ $ \A \Z \b (?=a\s+b) (?!\n\n) (?<=a\n) (?<!😀) (?:a|\n) (?:a\s*){2} 😀`;
const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength, size: 'max' }).map((chosen) => chosen.join(''));
const text = (length) => joined(['a', 'b', ' ', '\n', '\n', '😀'], length);
const finder = fc.oneof(joined(PARTS.split(' '), 4).map(patternFinder), text(3).map(textFinder));

function* piecesOf(pieces) {
  yield* pieces;
}

test('a scan in small steps finds what a search of the whole text finds', () => {
  const sequences = fc.array(finder, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(text(80), sequences, fc.integer({ min: 1, max: 6 }), (whole, sequence, step) => {
      const stepwise = [...scan(piecesOf(whole), sequence, { repeat: true, step })];
      expect(stepwise).toEqual([...scan(piecesOf([whole]), sequence, { repeat: true })]);
    }),
    { numRuns: runs(3000) },
  );
});
