import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { appendCase } from '../../../src/engine/author/append.ts';
import { blankComments } from '../../../src/suite/parse-yaml.ts';

const FILES = [
  ['a.yaml', ''],
  ['a.yaml', '# c\ntest_cases: [] # c\nsetup: {}\n'],
  ['a.yaml', 'test_cases:\n- name: a # c\n  run: x'],
  ['a.yaml', 'test_cases:\n    - name: a\n      stdin: |+\n        x\n\n# c\nteardown: {}\n'],
  ['a.yaml', 'test_cases:\r\n  - { name: a } # c\r\n\r\n  # c\r\nsetup: {}\r\n'],
  ['a.yaml', 'test_cases: [{ name: a }] # c\n'],
  ['a.json', ''],
  ['a.json', '// c\n{"test_cases": [{"name": "a"}, /* c */ ]}'],
];

test.each(FILES)('%s %j gains a case, and keeps all else', (file, text) => {
  const read = (source) => parse(file.endsWith('json') ? blankComments(source) : source) ?? { test_cases: [] };
  const comments = (source) => source.match(/(#|\/\/|\/\*) c/g);
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a1 \n\t:#"\'-|{é') }), (equals) => {
      const entry = { name: 'new', expected: { stdout: { equals } } };
      const [before, after] = [read(text), appendCase(text, file, entry)];
      expect(read(after)).toEqual({ ...before, test_cases: [...before.test_cases, entry] });
      expect(comments(after)).toEqual(comments(text));
    }),
  );
});
