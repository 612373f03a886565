import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { selectCases } from '../../src/suite/select.ts';
import { faults, load, specOf, specs } from '../support/load.ts';

test('all faults are reported at once, with the nearest known key', async () => {
  const found = await faults(`
varaibles: {}
setup: { environment_variable: {} }
defaults: { timout: 1 }
test_cases:
  - name: a
    command: x
    expected: { output_contain: [x] }
    resources: { cpu_cores: 0 }
  - name: base
    abstract: true
    arg: []
  - command: x
    run: y
  - just text`);
  expect(found).toEqual([
    'cases.yaml:2: unknown key `varaibles`: did you mean `variables`?',
    'cases.yaml:3: unknown key `environment_variable`: did you mean `environment_variables`?',
    'cases.yaml:4: unknown key `timout`: did you mean `timeout`?',
    'cases.yaml:8: unknown key `output_contain` in `expected`: did you mean `output_contains`?',
    'cases.yaml:9: `cpu_cores` must be at least 1, but is 0',
    'cases.yaml:12: unknown key `arg`: did you mean `args`?',
    'cases.yaml:13: this case has no `name`. Add one',
    'cases.yaml:13: `command` and `run` cannot stand together. Remove one',
    'cases.yaml:15: a case must be a map, with `name` and `command`',
  ]);
});

test('a check that was left empty is refused', async () => {
  const found = await faults(
    'test_cases:\n  - name: a\n    command: x\n    expected:\n      output_contains:\n      return_code:',
  );
  expect(found).toEqual([expect.stringMatching(/:5: `output_contains`/), expect.stringMatching(/:6: `return_code`/)]);
});

describe('imports', () => {
  test('mix formats, add tags, and pass defaults and variables down', async () => {
    const { cases } = await load({
      'main.yaml':
        'variables: {a: outer, b: outer}\ndefaults: {timeout: 5}\ntest_cases:\n  - {import: sub/more.json, tags: [x]}',
      'sub/more.json':
        '{"variables": {"b": "inner"}, "test_cases": [\n{"name": "{a} {b}", "command": "c", "tags": ["y"]}]}',
    });
    expect(cases.map((each) => ({ ...each, spec: { value: specOf(each) } }))).toMatchObject([
      { id: 'outer inner', tags: ['x', 'y'], spec: { value: { timeout: 5 } }, place: { line: 2 } },
    ]);
    expect(basename(cases[0].place.file)).toBe('more.json');
  });

  test('refuse a missing file and a cycle, also when a glob finds every file of it', async () => {
    expect(await faults('test_cases:\n  - import: gone.yaml')).toEqual([
      expect.stringMatching(/:2: cannot import .*gone.yaml/),
    ]);
    const cycle = { 'a.yaml': 'test_cases: [{import: b.yaml}]', 'b.yaml': 'test_cases: [{import: a.yaml}]' };
    expect((await faults(cycle, { cases: ['*.yaml'] }))[0]).toMatch(/circular import/);
  });

  test('a file that a glob finds and another imports is loaded once', async () => {
    const files = {
      'a.yaml': 'test_cases: [{extends: base, name: a}]',
      'z.yaml': 'test_cases: [{import: a.yaml}, {name: base, command: x}]',
    };
    expect((await load(files, { cases: ['*.yaml', 'z.yaml'] })).cases.map(({ id }) => id)).toEqual(['a', 'base']);
  });
});

describe('extends', () => {
  const base =
    '  - {name: base, abstract: true, command: x, args: [a, b], env: {A: 1}, timeout: "{t}", expected: {return_code: 0}}';

  test('merges maps, replaces lists and does not pass `abstract` on', async () => {
    const [spec, ...rest] = await specs(
      `test_cases:\n${base}\n  - {name: c, extends: base, args: [c], env: {B: 2}, variables: {t: 3}}`,
    );
    expect(spec).toMatchObject({ name: 'c', command: 'x', args: ['c'], env: { A: '1', B: '2' }, timeout: 3 });
    expect(rest).toEqual([]);
  });

  test('another way to say what runs replaces the inherited one', async () => {
    const [spec] = await specs(`test_cases:\n${base}\n  - {name: c, extends: base, run: y, timeout: 1}`);
    expect([spec.command, spec.args, spec.run]).toEqual([undefined, undefined, 'y']);
  });

  test('refuses an unknown base and a cycle', async () => {
    expect(await faults(`test_cases:\n${base}\n  - {name: c, extends: bsae}\n  - {name: d, extends: d}`)).toEqual([
      'cases.yaml:3: `extends` names no case "bsae": did you mean "base"?',
      expect.stringMatching(/:4: circular `extends`/),
    ]);
  });
});

test('keys may stand inside `execution` and `scheduling`', async () => {
  const text = 'test_cases: [{name: a, execution: {command: x, args: [y]}, scheduling: {resources: {priority: 2}}}]';
  expect(await specs(text)).toEqual([{ name: 'a', command: 'x', args: ['y'], resources: { priority: 2 } }]);
});

test('duplicate names get distinct ids and a warning', async () => {
  const { cases, warnings } = await load(
    'defaults: {command: x}\ntest_cases:\n  - name: a\n  - name: a\n  - name: a#2',
  );
  expect(cases.map(({ id }) => id)).toEqual(['a', 'a#3', 'a#2']);
  expect(warnings).toMatchObject([{ line: 4, message: expect.stringMatching(/also used at .*:3/) }]);
});

describe('finding files', () => {
  const one = (name) => `test_cases: [{name: ${name}, command: x}]`;
  const files = {
    't [1]/b.yml': one('b'),
    't [1]/a.yaml': one('a'),
    't [1]/n.txt': '',
    'node_modules/p/c.yaml': '[',
    '.github/w.yaml': '[',
    'x/d.json': '{"test_cases": [{"name": "d", "command": "x"}]}',
  };
  test.each([
    [['**/*.{yaml,yml}'], ['a', 'b']],
    [['t [1]'], ['a', 'b']],
    [
      ['x/../x/*.json', 't*/*', '!**/b.yml'],
      ['d', 'a'],
    ],
  ])('%j', async (cases, ids) => {
    expect((await load(files, { cases })).cases.map(({ id }) => id)).toEqual(ids);
  });

  test('a glob that matches nothing, and a file with no case, are refused unless allowed', async () => {
    expect(await faults(files, { cases: ['x/*.json', 'y/*.yaml'] })).toEqual([
      expect.stringMatching(/no case file matches "y/),
    ]);
    expect(await faults('test_cases: []')).toEqual([expect.stringMatching(/:1: there is no case/)]);
    expect((await load('test_cases: []', { cases: ['cases.yaml', 'y/*'], allowEmpty: true })).cases).toEqual([]);
  });
});

test('selection', async () => {
  const { cases } = await load(
    'defaults: {command: x}\ntest_cases: [{name: one, tags: [fast]}, {name: two, tags: [fast, net]}, {name: three}]',
  );
  const select = (selection) =>
    selectCases(cases, { names: [], tags: [], excludeTags: [], ...selection }).map(({ id }) => id);
  expect(select({ tags: ['fast', 'net'] })).toEqual(['one', 'two']);
  expect(select({ excludeTags: ['net'], filter: '(?i)^T' })).toEqual(['three']);
  expect(() => select({ names: ['one', 'tow'] })).toThrow('no case has the name "tow": did you mean "two"?');
  expect(() => select({ tags: ['fsat'] })).toThrow('did you mean "fast"?');
  expect(() => select({ names: ['three'], tags: ['net'] })).toThrow('no case is selected');
  expect(select({ tags: ['none'], allowEmpty: true })).toEqual([]);
});

test('a `skip` that says no skips nothing, and a reason stays', async () => {
  const values = ['null', '~', 'false', 'No', '0', '"{slow}"', 'true', 'no GPU', 'needs {env.GPU}'];
  const lines = values.map((value, at) => `  - name: c${at}\n    command: x\n    skip: ${value}`);
  const { cases } = await load({ 'cases.yaml': `variables: { slow: null }\ntest_cases:\n${lines.join('\n')}` });
  expect(cases.map(({ spec }) => spec.value.skip)).toEqual([...Array(6), 'true', 'no GPU', 'needs {env.GPU}']);
});

test.each(['{env.SKIP}', '{misspelt}'])('`skip: %s`, which would always skip, is refused', async (value) => {
  expect(await faults(`test_cases:\n  - name: a\n    command: x\n    skip: "${value}"`)).toEqual([
    expect.stringMatching(/^cases.yaml:4: `skip` is decided before the run/),
  ]);
});

test('a dimension may have the name of a method of objects', async () => {
  const { cases } = await load({
    'cases.yaml': 'test_cases: [{ name: a, command: x, matrix: { n: [1, 2], constructor: [p], exclude: [{ n: 1 }] } }]',
  });
  expect(cases.map(({ id }) => id)).toEqual(['a~2_p']);
});
