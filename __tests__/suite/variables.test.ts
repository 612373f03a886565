import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalise } from '../../src/suite/generalise.ts';
import { parseYaml } from '../../src/suite/parse-yaml.ts';
import { stepSchema } from '../../src/suite/step-schema.ts';
import { resolveTree } from '../../src/suite/validate.ts';
import { Scope } from '../../src/suite/variables.ts';
import { runs } from '../support/seed.ts';

function scope(written = {}, given = {}, supplied = {}) {
  const map = (values) => new Map(Object.entries(values));
  return new Scope({ written: map(written), given: map(given) }, (name) => map(supplied).get(name));
}

test('only known names are replaced, and doubled braces keep one', () => {
  const text = String.raw`{a} {{a}} {b} {{b}} \d{2} {"k": {a}} {constructor}`;
  expect(scope({ a: '$&' }).expand(text)).toBe(String.raw`$& {a} {b} {{b}} \d{2} {"k": $&} {constructor}`);
});

test('a built-in path is literal in the patterns of `screen` and `block_start`', () => {
  const step = `{ wait_for: { screen: "{workspace}" }, expected: { screen: { baseline: "{workspace}", block_start: "{workspace}" } } }`;
  const { expand } = scope({}, {}, { workspace: '/c++' });
  expect(resolveTree(stepSchema, parseYaml(step, 'cases.yaml', false, []), expand).value).toEqual({
    wait_for: { screen: String.raw`/c\+\+` },
    expected: { screen: { baseline: '/c++', block_start: String.raw`/c\+\+` } },
  });
});

test('given values beat written ones, which beat supplied ones', () => {
  expect(scope({ a: 'w', b: 'w' }, { a: 'g' }, { a: 's', b: 's', c: 's' }).expand('{a}{b}{c}')).toBe('gws');
});

test('written values may name others, and a cycle ends', () => {
  expect(scope({ a: '{b}/{dir}', b: 'x', c: '{c}' }, {}, { dir: '/d' }).expand('{a} {c}')).toBe('x//d {c}');
});

test('values that multiply are refused', () => {
  const written = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`v${n}`, `{v${n + 1}}`.repeat(10)]));
  expect(() => scope(written).expand('{v0}')).toThrow(/expand to more than/);
});

test("a user's variable may hold several words of a command", () => {
  expect(scope({}, { solver: 'python "my solver.py"' }).words('{solver} -v')).toEqual(['python', 'my solver.py', '-v']);
});

test('a given or supplied value arrives as it is, and a supplied one stays in its word', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...' \'"\\{}$&\na', '{a}', '{dir}') }), (value) => {
      expect(scope({ a: 'x' }, { given: value }).expand('<{given}>')).toBe(`<${value}>`);
      expect(scope({ out: '{dir}/f' }, {}, { dir: value }).words('cp {dir} "{out}"')).toEqual([
        'cp',
        value,
        `${value}/f`,
      ]);
    }),
  );
});

const template = fc.string({ unit: fc.constantFrom(...'{{}}ab.é$ ', '{a}', '{b}', '{c}', '{port}', '{env.X}') });

test('escaped text expands to itself', () => {
  const variables = { written: new Map([['a', '{b}']]), given: new Map([['b', 'x']]) };
  const { expand } = new Scope(variables, (name) => ({ port: '1', 'env.X': '2' })[name]);
  fc.assert(
    fc.property(template, (text) => void expect(expand(generalise(text, ['a', 'b'], () => undefined))).toBe(text)),
    { numRuns: runs(1000) },
  );
});

test('a written value means what its text would mean in that place', () => {
  fc.assert(
    fc.property(template, template, (a, b) => {
      fc.pre(!`${a} ${b}`.includes('{c}'));
      const written = { a: a.replaceAll('a', 'z'), b: b.replace(/[ab]/g, 'z'), c: `${a}-${b}` };
      expect(scope(written).expand('{c}')).toBe(`${scope(written).expand(a)}-${scope(written).expand(b)}`);
    }),
  );
});

test('values that name each other in any way end, and text with no known name is untouched', () => {
  fc.assert(
    fc.property(template, template, template, template, (a, b, c, text) => {
      const expanded = scope({ a, b, c }).expand(text);
      if (!/\{([abc]|port|env\..*|port\..*)\}/.test(text)) expect(expanded).toBe(text);
    }),
    { numRuns: runs(1000) },
  );
});
