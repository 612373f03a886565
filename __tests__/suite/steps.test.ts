import { describe, expect, test } from 'vitest';
import { selectCases } from '../../src/suite/select.ts';
import { faults, load, specOf } from '../support/load.ts';

const withMatrix = (matrix) =>
  `test_cases:\n  - name: c\n    command: x\n    args: ["{mesh}", "{tol}"]\n    variables: { tol: none }\n    matrix: ${matrix}`;

describe('a matrix', () => {
  test('gives every combination but the excluded, in the order written', async () => {
    const { cases } = await load(
      withMatrix('{ mesh: [1.10, fine], solver: { 2: { tol: 1e-3 }, 1: }, exclude: [{ mesh: fine, solver: 2 }] }'),
    );
    expect(cases.map((each) => [each.id, ...specOf(each).args])).toEqual([
      ['c~1.10_2', '1.10', '1e-3'],
      ['c~1.10_1', '1.10', 'none'],
      ['c~fine_1', 'fine', 'none'],
    ]);
    const selected = (name) => selectCases(cases, { names: [name], tags: [], excludeTags: [] }).length;
    expect([selected('c'), selected('c~fine_1')]).toEqual([3, 1]);
  });

  test('takes a name such as x-large for a variant, and text under it for a comment', async () => {
    const { cases } = await load(withMatrix('{ x-note: why, mesh: { _note: why, small: , x-large: { tol: 2 } } }'));
    expect(cases.map((each) => [each.id, specOf(each).args[1]])).toEqual([
      ['c~small', 'none'],
      ['c~x-large', '2'],
    ]);
  });

  const ten = `[${[...Array(10).keys()]}]`;
  test.each([
    ['{ mesh: [] }', /`mesh` must/],
    ['{ mesh: fine }', /`mesh` must be a list of values/],
    ['[a]', /`matrix` must be a map/],
    ['{}', /no combination/],
    ['{ mesh: [a], exclude: [{ mesh: a }] }', /no combination/],
    ['{ mesh: [fine], exclude: [{ mseh: fine }] }', /did you mean "mesh"/],
    ['{ mesh: [fine], exclude: [{ mesh: fien }] }', /did you mean "fine"/],
    [`{ ${[...'abcdefghi'].map((key) => `${key}: ${ten}`)} }`, /more than 100,000 combinations/],
  ])('%s is refused', async (matrix, message) => {
    expect(await faults(withMatrix(matrix))).toEqual([expect.stringMatching(message)]);
  });
});

test.each([
  ['{ command: x, wait_for: { port: 1 } }', '`wait_for` needs `background: true`'],
  ['{ stop: web, command: x }', '`stop` cannot stand beside `command`'],
  ['{ stop: wbe }', 'did you mean "web"'],
  ['{ signal: { to: web, name: TREM } }', 'SIGTERM'],
  ['{ write: { to: web, text: a }, expected: { return_code: 0 } }', '`expected` cannot stand beside `write`'],
  ['{ wait_for: { port: 1, file: a } }', 'just one of'],
  ['{ wait_for: { timeout: 1 } }', 'just one of'],
  ['{ wait_for: { file: a, count: 2 } }', '`count` needs `output`'],
  ['{ wait_for: { http: localhost } }', 'must be a URL'],
  ['{ command: x, stdin: a, stdin_file: b }', 'cannot stand together'],
  ['{ command: x, capture: { a b: c } }', 'name of a variable'],
])('the step %s is refused', async (step, words) => {
  const found = await faults(
    `test_cases:\n  - name: a\n    steps:\n      - { id: web, background: true, command: x }\n      - ${step}`,
  );
  expect(found).toEqual([expect.stringContaining(words)]);
  expect(found[0]).toMatch(/^cases.yaml:5: /);
});
