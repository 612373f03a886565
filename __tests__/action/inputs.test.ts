import { expect, test } from 'vitest';
import { readManifest } from '../../scripts/local-runner/manifest.ts';
import { INPUT_NAMES, parseInputs, takeInputs } from '../../src/action/inputs.ts';

const parse = (inputs) => parseInputs(new Map(Object.entries({ cases: 'a.yaml', ...inputs })));
const declared = Object.entries(readManifest().inputs);

test('action.yml declares exactly the inputs that are read', () => {
  expect(declared.map(([name]) => name).sort()).toEqual([...INPUT_NAMES].sort());
});

test('the defaults in action.yml are those of an empty input', () => {
  const optional = declared.filter(([name]) => name !== 'cases');
  const empty = parse(Object.fromEntries(optional.map(([name]) => [name, ''])));
  expect(parse(Object.fromEntries(optional.map(([name, input]) => [name, input.default ?? ''])))).toEqual(empty);
  expect(empty.options.workers).toBe('auto');
});

test('lists take any line end, and tags take commas too', () => {
  const env = {
    INPUT_CASES: ' a,b.yaml\r\n\r\n c.yaml \n',
    'INPUT_EXCLUDE-TAGS': 'x, y\nz',
    INPUT_VARIABLES: 'A=1,2\r\nB==',
    PATH: '',
  };
  expect(parseInputs(takeInputs(env)).options).toMatchObject({
    cases: ['a,b.yaml', 'c.yaml'],
    excludeTags: ['x', 'y', 'z'],
    variables: { A: '1,2', B: '=' },
  });
});

test.each([
  ['stict', 'strict'],
  ['stirct', 'strict'],
  ['tag', 'tags'],
  ['allow_empty', 'allow-empty'],
  ['failfast', 'fail-fast'],
  ['junit-report-xml', 'junit-xml'],
])('%s is taken for a misspelt %s, unless it is empty', (name, meant) => {
  expect(() => parse({ strict: 'false', [name]: 'true' })).toThrow(`did you mean "${meant}"`);
  expect(parse({ [name]: '' })).toEqual(parse({}));
});

test("other names are the job's own, as is one beside the input that it resembles", () => {
  const names = ['file', 'files', 'dir', 'data_dir', 'script', 'path', 'case'];
  expect(parse(Object.fromEntries(names.map((name) => [name, 'x'])))).toEqual(parse({}));
});

test('all bad inputs are named at once', () => {
  expect(() => parse({ fail_on_failure: 'no', 'cpu-cores': 'many', 'retention-days': '0', cases: '' })).toThrow(
    /did you mean "fail-on-failure".*input cases is missing.*input cpu-cores must be.*input retention-days must be at least 1/s,
  );
});
