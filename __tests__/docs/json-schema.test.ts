import { execa } from 'execa';
import { expect, test } from 'vitest';
import { expectedSchema } from '../../src/check/schema.ts';
import { faults, load } from '../support/load.ts';
import { needs } from '../support/needs.ts';
import { CASE_EXAMPLES, filesIn, parseYaml, read } from './pages.ts';

const PYTHON = '/usr/bin/python3';
const withValidator = needs('python3-jsonschema', PYTHON, '-c', 'import jsonschema');
const schema = JSON.parse(read('dist/case-file.schema.json'));

const VALIDATE = `
import json, sys, jsonschema
schema, files = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(schema)
errors = lambda data: jsonschema.Draft7Validator(schema).iter_errors(data)
best = {name: jsonschema.exceptions.best_match(errors(data)) for name, data in files.items()}
json.dump({name: error.message for name, error in best.items() if error}, sys.stdout)`;

/** The message for each file that is refused, by its name. */
async function refusals(files) {
  const input = JSON.stringify([schema, Object.fromEntries(files)]);
  return JSON.parse((await execa(PYTHON, ['-X', 'utf8', '-c', VALIDATE], { input })).stdout);
}

/** The schema cannot know the checks that plugins add. */
function withoutAddedChecks(file) {
  if (!file.setup?.plugins) return file;
  const ours = (checks) => Object.fromEntries(Object.entries(checks).filter(([key]) => key in expectedSchema.shape));
  return JSON.parse(JSON.stringify(file), (key, value) => (key === 'expected' ? ours(value) : value));
}

const oneCase = (keys) => `variables: { n: 2, system: linux }\ntest_cases: [{ name: a, command: b, ${keys} }]`;

const RIGHT = [
  ...[
    'args: [1.10, true, null, text], env: { A: 1, B: false, C: }',
    'timeout: "60", retry_count: "{n}", expected_failure: "No", platforms: "{system}"',
    'timeout: null, description: null, resources: null, tags: null, args: null',
    'tags: one, expected: { return_code: [0, ">=3"], output_contains: 7, files: { path: a } }',
    'expected: { stdout: { equals: 3, transform: [sort, { trim: true }, { include: a }] } }',
    'expected: { compare_files: { actual: a, baseline: b, rtol: "1E-6", transform: sort } }',
    'x-note: [1], _why: {}, $comment: a, expected: { x-note: 1 }',
    'expected: { compare_files: { <<: { actual: a }, baseline: b } }',
    'execution: { timeout: 5 }, scheduling: { resources: { cpu_cores: 2 } }',
    'matrix: { a: [1, two], b: { small: { k: 1 }, plain: }, exclude: [{ a: 1, b: [small] }] }',
  ].map(oneCase),
  'x-base: &base { command: b }\ntest_cases: [{ <<: *base, name: a }]',
  'defaults: { timeout: 5 }\nsetup: { steps: [{ run: a }] }\nteardown: { steps: [{ run: b }] }\ntest_cases: [{ name: a, run: c }, { import: more.yaml, tags: t }]',
  'setup: { plugins: [./a.mjs, { module: ./b.mjs, options: { deep: [{ k: 1 }] } }] }\ntest_cases: [{ name: a, run: c }]',
];

const WRONG = [
  ...[
    'timout: 5',
    'timeout: soon',
    'timeout: -1',
    'args: one',
    'platforms: [linix]',
    'expected_failure: maybe',
    'resources: { cpu_cores: 1.5 }',
    'execution: { timout: 5 }',
    'execution: { execution: {} }',
    'matrix: { a: 1 }',
    'before: [{ comand: a }]',
    'expected: { output_contain: a }',
    'expected: { stdout: { contians: a } }',
    'expected: { stdout: { equals: a, transform: [srot] } }',
    'expected: { compare_files: [{ actual: a }] }',
  ].map(oneCase),
  'test_case: []',
  'variables: {}',
  'test_cases: [{ import: more.yaml, tag: a }]',
  ...['defaults: { timout: 1 }', 'setup: { enviroment: {} }', 'teardown: { step: [] }'].map(
    (keys) => `${keys}\n${oneCase('')}`,
  ),
];

const asFiles = (texts) => texts.map((text) => [text, parseYaml(text, { merge: false })]);
const around = (text) => ({
  'cases.yaml': text,
  'more.yaml': 'test_cases: []',
  'a.mjs': 'export default { setup() {} }',
  'b.mjs': 'export default { setup() {} }',
});

withValidator('accepts the case files of the fixtures and of the manual', async () => {
  const fixtures = filesIn('fixtures', /\.ya?ml$/).map((path) => [path, read(path)]);
  expect(fixtures).not.toEqual([]);
  const texts = [...fixtures, ...CASE_EXAMPLES.map(({ place, caseFile }) => [place, caseFile])];
  expect(await refusals(texts.map(([name, text]) => [name, withoutAddedChecks(parseYaml(text))]))).toEqual({});
});

withValidator('accepts the ways of typing that the engine accepts', async () => {
  for (const text of RIGHT) await load(around(text));
  expect(await refusals(asFiles(RIGHT))).toEqual({});
});

withValidator('refuses mistakes that the engine refuses', async () => {
  for (const text of WRONG) await faults(around(text));
  expect(Object.keys(await refusals(asFiles(WRONG)))).toEqual(WRONG);
});

test('describes every key', () => {
  const bare = Object.entries({ file: schema, ...schema.$defs }).flatMap(([name, { properties = {} }]) =>
    Object.entries(properties).flatMap(([key, { description }]) => (description ? [] : `${name}.${key}`)),
  );
  expect(bare).toEqual([]);
});
