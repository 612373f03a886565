import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readWhole } from '../../../src/compare/json/read.ts';
import { InputError } from '../../../src/errors.ts';
import { Scanner } from '../../../src/io/json-scanner.ts';
import { runs } from '../../support/seed.ts';

function plain({ kind, text, children }) {
  if (kind === 'object') return Object.fromEntries(children.map((child) => [child.step, plain(child)]));
  if (kind === 'list') return children.map(plain);
  return { string: text, number: Number(text), boolean: text === 'true', null: null }[kind];
}

const read = (text) => plain(readWhole(new Scanner(text, 'a.json', 1), () => {}));

test('reads what JSON.parse reads', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(JSON.stringify(read(text))).toBe(JSON.stringify(JSON.parse(text)));
    }),
  );
});

test('refuses the damaged text that JSON.parse refuses, but for trailing commas', () => {
  const damage = fc.constantFrom('', ...'"\\,:[]{}0-+.e \nxu');
  const damaged = fc
    .tuple(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(1), damage)
    .map(
      ([text, at, length, insert]) =>
        text.slice(0, at % text.length) + insert + text.slice((at % text.length) + length),
    )
    .filter((text) => !/,\s*[\]}]|\/[/*]/.test(text));
  fc.assert(
    fc.property(damaged, (text) => {
      let expected: string;
      try {
        expected = JSON.stringify(JSON.parse(text));
      } catch {
        expect(() => read(text)).toThrow(InputError);
        return;
      }
      expect(JSON.stringify(read(text))).toBe(expected);
    }),
    { numRuns: runs(2000) },
  );
});

test('reads the same values, lines and faults wherever the pieces end', () => {
  const words = [
    ...'[]{},,:"\\/* \n\r\t\0',
    ...['"é€"', '"a\\u00e9\\n"', '"k":', '-12.5e+3', '0', '7', '1.', 'NaN', '-Infinity', 'true', 'false', 'null'],
    ...['/* a\r\n*/', '// b\n', '\r\n'],
  ];
  const texts = fc.oneof(
    fc.json({ stringUnit: 'binary' }),
    fc.array(fc.constantFrom(...words)).map((parts) => `[${parts.join('')}]`),
    fc.array(fc.constantFrom(...words.filter(({ length }) => length > 1))).map((parts) => `[${parts.join()}]`),
  );
  const outcome = (text) => {
    try {
      return readWhole(new Scanner(text, 'a.json', 1), () => {});
    } catch (error) {
      return error.message;
    }
  };
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 9 }), (text, size) => {
      const pieces = text.match(new RegExp(`(?:\\r\\n|.){1,${size}}`, 'gsu'));
      expect(outcome(pieces.map((piece) => Buffer.from(piece)))).toEqual(outcome(text));
    }),
    { numRuns: runs(2000) },
  );
});

test('reads a string with a million escapes', () => {
  expect(read(`"${'\\n'.repeat(1e6)}"`)).toHaveLength(1e6);
});

test.each([
  ['', /^a.json:1: the JSON ends where a value should follow. The file is empty or cut short/],
  ['{\r\n"a": [1,\r\n2', /^a.json:3: the JSON ends where a comma or ] should follow/],
  ["/* a\nb */ {'a': 1}", /^a.json:2: .*straight double quotes/],
  ['[\rnan]', /^a.json:2: .*Write NaN/],
  ['[True]', /Write true, false or null/],
  ['[.5]', /Write numbers as/],
  ['[1.0D+03]', /Write numbers as/],
  ['["C:\\dir"]', /Write a backslash as/],
  ['["a\nb"]', /line end/],
  ['[1,,]', /expected a value/],
  ['[1] /* open', /never closed/],
  ['{}\n{}', /^a.json:2: .*name the files .jsonl/],
  ['['.repeat(100_000), /nested more than 500 deep/],
])('a fault is named with its line and cure (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
