import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { LIMITS } from '../../src/limits.ts';
import { parseSimpleYaml } from '../../src/suite/parse-simple-yaml.ts';
import { parseYaml } from '../../src/suite/parse-yaml.ts';
import { runs } from '../support/seed.ts';

/** Maps become lists, so that the order of keys counts too. */
const shown = (tree) => JSON.stringify(tree, (_, value) => (value instanceof Map ? [...value] : value));

/** Whether it took the text. If so, it must give just what the YAML parser gives. */
function takes(text) {
  const quick = parseSimpleYaml(text, 'a.yaml');
  if (quick === undefined) return false;
  const problems = [];
  expect(shown(quick)).toBe(shown(parseYaml(text, 'a.yaml', false, problems)));
  expect(problems).toEqual([]);
  return true;
}

const USUAL = String.raw`---
# A comment
variables: { mesh: "a b", 'n': [1, -2, {x: ~}], url: http://a/b#c, none: [], dir: {env.HOME} }

test_cases:
- name: it's 温 # why
  cwd: {output_dir}
  args:
    - --n=1
    -   - 'it''s'
        - "a\tb\u00e9\\"
    - |-
      one
  run: |
    if a; then

      b # no comment
    fi

  # between
  "expected":   # after a key
      return_code: null
      output_contains: C:\a b, [c]
- import: more.yaml
`;

test('the usual forms are taken, with any line end', () => {
  for (const text of [USUAL, USUAL.replaceAll('\n', '\r\n'), USUAL.trimEnd()]) expect(takes(text)).toBe(true);
});

const piece = fc.constantFrom(
  ...'-?:,[]{}#&*!|>\'"%@`\\~ \n\t\r\u00a0\u0085\u2028\ufeff\u3000é😀a1.',
  ...['  ', ': ', '- ', ' #', '\n  ', '\n\n', '\n    ', '\n# c\n', '\n      # c\n', '---', '...', '<<', 'null', 'k: v'],
  ...['|\n', '|-\n', "''", ', ', '{a}', 'name', '\\n', '\\ud83d'],
);
const word = fc.oneof(
  fc.constantFrom('a', 'b c', '-1', 'one\ntwo\n', 'x\n\n y'),
  fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
);
const { map } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, word, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
  map: fc.dictionary(word, tie('value'), { maxKeys: 3 }),
}));
const style = fc.record({
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constant(0),
  singleQuote: fc.boolean(),
  collectionStyle: fc.constantFrom('any', 'flow'),
});
const written = fc.tuple(map, style).map(
  ([data, options]) =>
    `top:\n${stringify(data, options)
      .replace(/^(?=.)/gm, ' ')
      .replace(/^ (?=[{[])/, ' k: ')}`,
);
const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(3), fc.option(piece, { nil: '' })), { maxLength: 3 });

function edited(text, [where, removed, added]) {
  const at = where % (text.length + 1);
  return text.slice(0, at) + added + text.slice(at + removed);
}

test.each([
  ['written files', written],
  ['the usual forms', fc.constant(USUAL)],
  [
    'scraps',
    fc
      .array(fc.constantFrom('a:', 'b: ', '- ', 'c', ' ', '\n', '\n ', '\n  ', '|\n  d\n', '#'), { maxLength: 8 })
      .map((scraps) => `k: ${scraps.join('')}`),
  ],
])('whatever it takes of %s, edited at random, the YAML parser reads alike', (_, texts) => {
  let taken = 0;
  const numRuns = runs(2000);
  fc.assert(
    fc.property(texts, edits, (text, changes) => {
      if (takes(changes.reduce(edited, text))) taken++;
    }),
    { numRuns },
  );
  expect(taken).toBeGreaterThan(numRuns / 50);
});

test('the limits of depth and of a key hold as in the YAML parser', () => {
  for (let depth = LIMITS.caseFileNesting - 3; depth < LIMITS.caseFileNesting + 3; depth++) {
    const isTaken = [takes(`${'- '.repeat(depth)}a`), takes(`a: ${'['.repeat(depth)}a${']'.repeat(depth)}`)];
    if (depth > LIMITS.caseFileNesting) expect(isTaken).toEqual([false, false]);
  }
  expect(takes(`${'k'.repeat(1025)}: a`)).toBe(false);
});
