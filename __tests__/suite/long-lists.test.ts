import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LONG_LIST } from '../../src/suite/long-lists.ts';
import { parseYaml } from '../../src/suite/parse-yaml.ts';
import { runs } from '../support/seed.ts';

const ITEMS = [
  '- plain',
  '-',
  '- &mark { a: 1 }',
  '- *mark',
  '- a: 1\n  b: [2, 3] # why',
  '# between\n\n- "quoted"',
  '- |\n  - text\n   more',
  '- - inner\n  - list\n  # after',
  '- <<: *base\n  c: !!str 4',
];
const FAULTS = ['- a: b: c', '- !=0', '- *none', '- { a: 1, a: 2 }', '- "\\q"'];

function outcomeOf(text) {
  const problems = [];
  try {
    return { tree: parseYaml(text, 'cases.yaml', false, problems), problems };
  } catch (error) {
    return { faults: error.problems.toSorted((a, b) => a.line - b.line) };
  }
}

test('a long list that is read in parts gives the tree and the faults of one that is read whole', () => {
  const items = fc.array(fc.constantFrom(...ITEMS), { minLength: 2 * LONG_LIST, maxLength: 3 * LONG_LIST });
  const fault = fc.option(fc.tuple(fc.nat(2 * LONG_LIST), fc.constantFrom(...FAULTS)), { freq: 2 });
  fc.assert(
    fc.property(items, fault, fc.constantFrom('', '  '), (right, wrong, margin) => {
      const list = (wrong ? right.toSpliced(wrong[0], 0, wrong[1]) : right).join('\n').replace(/^(?=.)/gm, margin);
      const text = `\n---\nbase: &base { z: &mark 0 }\nlist: &list\n${list}\nagain: *list\n`;
      // A directive keeps the list whole.
      const whole = outcomeOf(`%YAML 1.2${text}`);
      expect(outcomeOf(`#YAML 1.2${text}`)).toEqual(whole);
      if (!wrong) expect(whole.tree.entries.get('list').items).toHaveLength(right.length);
    }),
    { numRuns: runs(20) },
  );
});

test('a long list that is indented with tabs is refused for the tabs', () => {
  const { faults } = outcomeOf(`test_cases:\n${'\t- name: a\n\t\tcommand: b\n'.repeat(LONG_LIST)}`);
  expect(faults).toMatchObject([{ line: 2, message: expect.stringContaining('Indent with spaces') }]);
});
