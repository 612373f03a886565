import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { replaceValues } from '../../src/engine/author/replace.ts';
import { scalarsIn } from '../../src/schema/tree.ts';
import { parseYaml } from '../../src/suite/parse-yaml.ts';
import { runs } from '../support/seed.ts';

function replaced(source, text, { file = 'a.yaml', onlyAscii = false } = {}) {
  const old = scalarsIn(parseYaml(source, file, file.endsWith('json'), [])).find(({ text }) => text.includes('old'));
  return replaceValues(source, file, [{ old, text }], onlyAscii);
}

const LAYOUTS = [
  ['a: old # note\nb: 1\n', 'new', 'a: new # note\nb: 1\n'],
  ['a: old # note\nb: 1\n', '007', 'a: "007" # note\nb: 1\n'],
  ["a: 'old'\nb: 1", "it's", "a: 'it''s'\nb: 1"],
  ['b: 1\r\nc: 2\na: old\r\n# note\r\n', 'x\ny\n', 'b: 1\r\nc: 2\na: |\r\n  x\r\n  y\r\n# note\r\n'],
  ['a: | # note\n    old\n    more\n\nb: 1\n', 'x\n\ny', 'a: |- # note\n    x\n\n    y\n\nb: 1\n'],
  ['a: >\n  old\n# note\nb: 1\n', ' x', 'a: " x"\n# note\nb: 1\n'],
  ['a: old\n    # note\nb: 1\n', 'x\ny', 'a: "x\\ny"\n    # note\nb: 1\n'],
  ['{ b: 1, a: old } # note', 'x, y', '{ b: 1, a: "x, y" } # note'],
  ['b: 1\na: {old}', 'x\ny\n', 'b: 1\na: |\n  x\n  y'],
];

test.each(LAYOUTS)('%j keeps its layout with %j', (source, text, wanted) => {
  expect(replaced(source, text)).toBe(wanted);
});

test('JSON keeps its comments, and a narrow encoding gets escapes', () => {
  expect(replaced('{ /* a */ "a": "old" } // b', 'x\n', { file: 'a.json' })).toBe('{ /* a */ "a": "x\\n" } // b');
  expect(replaced('a: old # é', 'σ', { onlyAscii: true })).toBe('a: "\\u03c3" # é');
});

test('any text reads back, and the comments stay', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab \n\n\t#:"\'\\{|-é😀\x1b\x85\u2028\ufeff') });
  fc.assert(
    fc.property(fc.constantFrom(...LAYOUTS), texts, ([source], text) => {
      const result = replaced(source, text);
      expect(parse(result, { schema: 'failsafe' }).a).toBe(text);
      expect(result.includes('# note')).toBe(source.includes('# note'));
    }),
    { numRuns: runs(500) },
  );
});
