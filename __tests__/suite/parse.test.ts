import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { LIMITS } from '../../src/limits.ts';
import { parseFlawlessJson } from '../../src/suite/parse-json.ts';
import { parseYaml } from '../../src/suite/parse-yaml.ts';
import { faults, load, specs } from '../support/load.ts';

describe('values', () => {
  test('a name under `fields` may look like a comment, and keeps its tolerance', async () => {
    const withFields = (fields) =>
      `test_cases: [{ name: a, command: b, expected: { stdout: { baseline: c, fields: ${fields} }, compare_files: { actual: d, baseline: c, fields: ${fields} } } }]`;
    const [{ expected }] = await specs(
      withFields('{ x-velocity: { rtol: 1, x-why: a }, $.u: { rtol: 2 }, _id: { atol: 0 }, x-note: text }'),
    );
    const fields = { 'x-velocity': { rtol: 1 }, '$.u': { rtol: 2 }, _id: { atol: 0 } };
    expect([expected.stdout.fields, expected.compare_files[0].fields]).toEqual([fields, fields]);
    expect((await faults(withFields('{ _id: { rtol: 1 }, _id: { rtol: 2 } }'))).join()).toContain('already set');
  });

  test('reach commands exactly as typed', async () => {
    const [spec] = await specs(`
test_cases:
  - name: a
    command: echo
    args: [1.10, 007, 1e3, no, on, null, ~, 0x1F, 2026-01-01]
    env: { A: 1.10, B: no, _JAVA_OPTIONS: 007, tags: "null", GONE: null, EMPTY: }`);
    expect(spec.args).toEqual(['1.10', '007', '1e3', 'no', 'on', 'null', '~', '0x1F', '2026-01-01']);
    expect(spec.env).toEqual({ A: '1.10', B: 'no', _JAVA_OPTIONS: '007', tags: 'null', GONE: null, EMPTY: '' });
  });

  test('are read as numbers and flags where those are wanted', async () => {
    const found = await specs(`
test_cases:
  - { name: a, command: x, timeout: "60", expected_failure: yes }
  - { name: b, command: x, timeout: 1e-1, resources: null }
  - { name: c, command: x, timeout: null }`);
    expect(found.map(({ timeout }) => timeout)).toEqual([60, 0.1, null]);
    expect(found[0].expected_failure).toBe(true);
    const [{ expected }] = await specs(
      'test_cases: [{ name: a, command: x, expected: { compare_files: [{ actual: a, baseline: b, rtol: 1e-6 }] } }]',
    );
    expect(expected).toMatchObject({ compare_files: [{ rtol: 1e-6 }] });
  });

  test('a variable with no quotes is not taken for a map', async () => {
    const [spec] = await specs('test_cases:\n  - name: a\n    variables: {d: sub}\n    command: x\n    cwd: {d}');
    expect(spec.cwd).toBe('sub');
  });

  test('merge keys and 150 uses of one alias load', async () => {
    const uses = Array.from({ length: 150 }, (_, index) => `  - { <<: *base, name: c${index}, timeout: 2 }`);
    const found = await specs(
      `x-base: &base { command: echo, timeout: 1, _why: anchors }\ntest_cases:\n${uses.join('\n')}`,
    );
    expect(found).toHaveLength(150);
    expect(found[149]).toEqual({ name: 'c149', command: 'echo', timeout: 2 });
  });
});

describe('a file as people save it', () => {
  const yaml = 'test_cases:\n  - name: café €\n    run: |\n      a\n      b\n';
  const json = '{"test_cases": [\n\t{"name": "café €", "run": "a\\nb\\n"}\n]}\n';
  const forms = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => iconv.encode(text, 'utf16le', { addBOM: true }),
    'UTF-16 with no mark': (text) => iconv.encode(text, 'utf16be'),
    'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  };
  test.each(Object.keys(forms))('with %s', async (form) => {
    const clean = [{ name: 'café €', run: 'a\nb\n' }];
    expect(await specs({ 'c.yaml': forms[form](yaml) })).toEqual(clean);
    expect(await specs({ 'c.json': forms[form](json) })).toEqual(clean);
  });

  test('a guessed encoding is told, and a mixed one refused', async () => {
    const legacy = iconv.encode('test_cases:\n  - { name: é, command: x }\n', 'windows-1252');
    expect((await load({ 'c.yaml': legacy })).warnings).toMatchObject([
      { line: 2, message: expect.stringContaining('Windows-1252') },
    ]);
    expect(await faults({ 'c.yaml': Buffer.concat([legacy, Buffer.from('# é')]) })).toEqual([
      expect.stringMatching(/:2: this line is not UTF-8/),
    ]);
  });

  test('JSON with comments and trailing commas', async () => {
    const text = '// a\n{"test_cases": [ /* b\n */ {"name": "http://x/*y*/", "command": "x",},],}';
    expect(await specs({ 'c.json': text })).toEqual([{ name: 'http://x/*y*/', command: 'x' }]);
  });
});

describe('refusals name the line and the cure', () => {
  test.each([
    ['test_cases:\n\t- name: a', /^cases.yaml:2: .*Indent with spaces/],
    ['test_cases:\n  - name: a\n    command: x\n    expected:\n      return_code: !=0', /:5: .*in quotes/],
    ['test_cases:\n  - name: a\n    command: x\n    command: y', /:4: `command` is already set on line 3/],
    ['test_cases:\n  - name: a\n    command: "a\\d"', /:3: .*backslash/],
    ['test_cases:\n  - name: a\n    command: ls\n    args: [*.txt]', /:4: .*no anchor.*in quotes/],
    ['test_cases: []\n---\ntest_cases: []', /:2: .*several documents/],
    ['- name: a', /:1: .*`test_cases`/],
    ['', /:1: .*`test_cases`/],
    ['a: &a [*a]', /:1: .*no anchor/],
  ])('%j', async (text, message) => {
    expect((await faults(text)).join('\n')).toMatch(message);
  });

  test('JSON that lacks a comma', async () => {
    const [fault] = await faults({ 'c.json': '{"test_cases": [{"name": "a", "command": "x",\n"args": [1 2]}]}' });
    expect(fault).toMatch(/^c.json:2: 1 2 is not JSON/);
  });

  test('input past a limit', async () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `x-${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join(', ')}]`,
    );
    expect(await faults(`x-0: &a0 x\n${levels.join('\n')}`)).toEqual([expect.stringMatching(/aliases expand/)]);
    expect(await faults(`a: ${'['.repeat(100)}${']'.repeat(100)}`)).toEqual([expect.stringMatching(/nested more/)]);
    expect(await faults('#'.repeat(LIMITS.caseFileBytes + 1))).toEqual([expect.stringMatching(/the limit is 16 MB/)]);
  });
});

test('any JSON reads back as its text', () => {
  const plain = (tree) =>
    tree.kind === 'scalar'
      ? tree.text
      : tree.kind === 'list'
        ? tree.items.map(plain)
        : [...tree.entries].map(([key, value]) => [key, plain(value)]);
  const wanted = (value) =>
    Array.isArray(value)
      ? value.map(wanted)
      : value && typeof value === 'object'
        ? Object.entries(value).map(([key, item]) => [key, wanted(item)])
        : String(value);
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary', maxDepth: 4 }), fc.constantFrom(0, 2, '\t'), (json, space) => {
      const value = JSON.parse(json);
      const text = JSON.stringify(value, null, space);
      const tree = parseFlawlessJson(text, 'a.json');
      expect(plain(tree)).toEqual(wanted(value));
      expect(parseYaml(text, 'a.json', true, [])).toEqual(tree);
    }),
  );
});

test('what the quick reader takes for flawless JSON, the YAML parser reads alike, lines included', () => {
  const gap = fc.constantFrom('', ' ', '\t', '\n', '\r\n', '\r', ' /* a\n */ ', ' // b\n');
  const word = fc.constantFrom(
    '"a"',
    '"b"',
    '"<<"',
    '"_c"',
    '"null"',
    '"\\u00e9\\/"',
    'null',
    '1.10',
    '-Infinity',
    '007',
  );
  const spaced = (piece) => fc.tuple(gap, piece, gap).map((parts) => parts.join(''));
  const listed = (piece) => fc.array(piece, { maxLength: 3 }).map(String);
  const { value } = fc.letrec((tie) => ({
    value: spaced(
      fc.oneof(
        { maxDepth: 3 },
        word,
        listed(tie('value')).map((items) => `[${items}]`),
        listed(fc.tuple(spaced(word), tie('value')).map((pair) => pair.join(':'))).map((items) => `{${items}}`),
      ),
    ),
  }));
  fc.assert(
    fc.property(listed(value), (items) => {
      const text = `{"items": [${items}]}`;
      const tree = parseFlawlessJson(text, 'a.json');
      fc.pre(tree !== undefined);
      const problems = [];
      expect([parseYaml(text, 'a.json', true, problems), problems]).toEqual([tree, []]);
    }),
  );
});

test('any text gives a tree or a plain refusal', () => {
  const pieces = fc.constantFrom(...'{}[]:,-?&*!|>"\'#%\n\t ', 'a', '<<', ': ', '\n  ', '&a ', '*a', '---\n');
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 30 }), (text) => {
      try {
        expect(parseYaml(text, 'a.yaml', false, []).place.line).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
  );
});
