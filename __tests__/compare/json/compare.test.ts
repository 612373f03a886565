import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/limits.ts';
import { compareContents } from '../../support/compare.ts';

const asFile = (value) =>
  typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value, null, 1);
const compare = (baseline, actual, options = {}) => compareContents('json', asFile(baseline), asFile(actual), options);
const places = async (...args) => (await compare(...args)).differences.map(({ position }) => position);
const BY_ID = { compare_mode: 'key-based', key_field: ['id'] };

test.each([
  ['{"n": 9007199254740993}', '{"n": 9007199254740992}'],
  ['0.10000000000000000001', '0.1'],
  ['1e400', '2e400'],
  ['1e400', 'Infinity'],
  ['1e-400', '0'],
  ['true', '1'],
  ['"1"', '1'],
  ['"null"', 'null'],
  ['NaN', 'null'],
  ['Infinity', '-Infinity'],
  ['[]', '{}'],
  ['[1, 2]', '[2, 1]'],
  ['{"a": null}', '{}'],
  ['{"__proto__": 1}', '{"__proto__": 2}'],
  ['{"a": 1, "a": 3}', '{"a": 2, "a": 3}'],
  [Buffer.from('"\xe9"', 'latin1'), Buffer.from('"\xe8"', 'latin1')],
])('%s differs from %s', async (one, other) => {
  expect((await compare(one, other)).identical).toBe(false);
  expect((await compare(other, one)).identical).toBe(false);
});

test.each([
  ['[1.0, 1e2, -0.0]', '[1, 100, 0]'],
  ['[NaN, Infinity, -Infinity]', '[ NaN,Infinity,-Infinity ]'],
  ['// note\n{"a": [1, /* two */ 2,], "b": "//",}', '{"b": "//", "a": [1, 2]}'],
  ['"\\u00e9"', Buffer.from('"é"', 'latin1')],
])('%s equals %s', async (one, other) => {
  expect(await compare(one, other)).toMatchObject({ identical: true, warnings: [] });
});

test('differences have their path, values and first line', async () => {
  const result = await compare({ same: 1, 'a.b': ['x'], gone: { k: [1] } }, { same: 1, 'a.b': ['y'], added: null });
  expect(result.baseline_line).toBe(4);
  expect(result.differences).toEqual([
    { position: '["a.b"][0]', expected: '"x"', actual: '"y"', diff_type: 'value_mismatch' },
    { position: 'gone', expected: '{"k": [1]}', actual: null, diff_type: 'missing_key' },
    { position: 'added', expected: null, actual: 'null', diff_type: 'extra_key' },
  ]);
});

test('a long string is shown where it differs', async () => {
  const { differences } = await compare([`${'a'.repeat(5000)}X`], [`${'a'.repeat(5000)}Y`]);
  expect(differences[0]).toMatchObject({
    expected: expect.stringMatching(/^…a+X"$/),
    actual: expect.stringMatching(/Y"$/),
  });
});

test('an inserted item is one difference', async () => {
  const items = Array.from({ length: 1000 }, (_, n) => ({ n }));
  expect(await places(items, items.toSpliced(5, 0, { n: -1 }))).toEqual(['[5]']);
  expect(await places([0, 0, 0, 1], [0, 0, 1])).toEqual(['[2]']);
});

test.each([
  ['"é"', '"e\u0301"', /composes their accents/],
  ['"a b"', '"a\u00a0b"', /no-break space/],
  ['"да"', Buffer.from('"\xe4\xe0"', 'latin1'), /set `encoding`/],
])('a difference that is hard to see has its cause named: %s', async (one, other, cause) => {
  expect(await compare(one, other)).toMatchObject({ identical: false, warnings: [expect.stringMatching(cause)] });
});

test('a repeated key is named', async () => {
  expect((await compare('{"a": 1,\n"a": 2}', '{"a": 1}')).warnings).toEqual([
    expect.stringMatching(/^baseline:2: the key "a" is repeated/),
  ]);
});

test('the same broken file twice is an error', async () => {
  await expect(compare('{"a": ', '{"a": ')).rejects.toThrow(/^baseline:1: .*cut short/);
});

test('a range is read with the lines of the file', async () => {
  const result = await compare('log\n[1,\n2]\nend', 'other\n[1,\n3]\n', { start_line: 2, end_line: 3 });
  expect(result).toMatchObject({ difference_count: 1, baseline_line: 3 });
});

test('JSON Lines are a list', async () => {
  const result = await compareContents(
    'jsonl',
    '{"id": 1}\n{"id": 2, "v": "a"}\n',
    '{"id": 2, "v": "b"}\r\n\r\n{"id": 1}',
    BY_ID,
  );
  expect(result).toMatchObject({ differences: [{ position: '[id=2].v' }], baseline_line: 2 });
});

test('the deepest nesting that is allowed can be compared', async () => {
  const nested = (leaf) =>
    `${'[{},{"id":1,"k":'.repeat(LIMITS.treeDepth / 2)}${leaf}${'}]'.repeat(LIMITS.treeDepth / 2)}`;
  expect((await compare(nested(1), nested(2), BY_ID)).difference_count).toBe(1);
});

describe('numbers', () => {
  test('have figures for each kind of path', async () => {
    const rows = (...values) => ({ rows: values.map((x) => ({ x })) });
    const result = await compare(rows(1, 2, 3), rows(1, 2.001, 3.3), { rtol: 1e-2 });
    expect(result.numbers).toMatchObject([
      { name: 'rows[*].x', compared: 3, differing: 1, worst: { position: 'rows[2].x' } },
    ]);
    expect(result).toMatchObject({ difference_count: 1, differences: [{ position: 'rows[2].x' }], baseline_line: 10 });
  });

  test('get no tolerance that was not given', async () => {
    expect((await compare('3e-22', '6e-22', { rtol: 1e-4 })).identical).toBe(false);
    expect((await compare('3e-22', '6e-22', { atol: 1e-20 })).identical).toBe(true);
  });

  test('are all counted, however many paths there are', async () => {
    const wide = (value) => Object.fromEntries(Array.from({ length: 3000 }, (_, key) => [`k${key}`, value]));
    expect((await compare(wide(1), wide(2))).difference_count).toBe(3000);
  });
});

describe('key-based', () => {
  test.each([
    ['moved', [{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 1 }], []],
    ['changed', [{ id: 'a', v: 1 }, { id: 'b' }], [{ id: 'b' }, { id: 'a', v: 2 }], ['[id="a"].v']],
    ['replaced', [{ id: 1 }], [{ id: 2 }], ['[id=1]', '[id=2]']],
    [
      'sharing a key',
      [
        { id: 1, v: 1 },
        { id: 1, v: 2 },
      ],
      [
        { id: 1, v: 9 },
        { id: 1, v: 2 },
      ],
      ['[id=1].v'],
    ],
    ['doubled', [{ id: 1 }], [{ id: 1 }, { id: 1 }], ['[id=1]']],
    ['lacking the key', [{ id: 1 }, { v: 1 }], [{ v: 2 }, { id: 1 }], ['[1].v']],
    ['all lacking the key', [{ v: 1 }, { v: 2 }], [{ v: 2 }, { v: 1 }], ['[0].v', '[1].v']],
    ['not all objects', [{ id: 1 }, 5], [5, { id: 1 }], ['[0]', '[1]']],
  ])('items %s', async (_, baseline, actual, expected) => {
    expect(await places(baseline, actual, BY_ID)).toEqual(expected);
  });

  test.each([
    ['9007199254740993', '9007199254740992', false],
    ['9007199254740993', '9007199254740993', true],
    ['1000000000000000000000', '1e21', true],
  ])('the keys %s and %s get no tolerance, however long', async (baseline, actual, identical) => {
    const result = await compare(`[{"id": ${baseline}}]`, `[{"id": ${actual}}]`, { ...BY_ID, rtol: 1e-6 });
    expect(result).toMatchObject({ identical });
  });

  test('a key may have several fields', async () => {
    const options = { ...BY_ID, key_field: ['a', 'b'] };
    expect(
      await places(
        [
          { a: 1, b: 1, v: 1 },
          { a: 1, b: 2 },
        ],
        [
          { a: 1, b: 2 },
          { a: 1, b: 1 },
        ],
        options,
      ),
    ).toEqual(['[a=1, b=1].v']);
  });

  test('items that share a key are matched within the tolerance', async () => {
    const items = (...values) => values.map((v) => ({ id: 1, v }));
    expect(await places(items(10, 11), items(11, 12), { ...BY_ID, atol: 1 })).toEqual([]);
    expect(await places(items(10, 20), items(21, 11), { ...BY_ID, atol: 1 })).toEqual([]);
  });

  test.each([
    [{ compare_mode: 'key-based' }, /needs a key_field/],
    [{ key_field: ['id'] }, /had no effect/],
    [{ ...BY_ID, key_field: ['ID'] }, /no list .* key_field ID/],
  ])('%j compares in order, and says so', async (options, warning) => {
    const result = await compare([{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 1 }], options);
    expect(result).toMatchObject({ identical: false, warnings: [expect.stringMatching(warning)] });
  });

  test('any order passes, and any changed item fails', async () => {
    const item = fc.record({ id: fc.nat(3), v: fc.nat(5) }, { requiredKeys: ['v'] });
    const orders = fc
      .array(item)
      .map((items) => [{ id: 0, v: 0 }, ...items])
      .chain((items) => fc.tuple(fc.constant(items), fc.shuffledSubarray(items, { minLength: items.length })));
    await fc.assert(
      fc.asyncProperty(orders, async ([items, shuffled]) => {
        expect(await places(items, shuffled, BY_ID)).toEqual([]);
        expect(await places(items, shuffled.with(0, { ...shuffled[0], v: 6 }), BY_ID)).toHaveLength(1);
      }),
    );
  });
});

describe('ignore', () => {
  const run = (n) => ({ meta: { time: n, 'a/b': n }, items: [{ id: n }, { id: n, deep: { time: n } }], $ref: n });
  const ALL = ['meta.time', 'meta["a/b"]', 'items[0].id', 'items[1].id', 'items[1].deep.time', '["$ref"]'];

  test.each([
    ['meta.time', [0]],
    ['$.meta.time', [0]],
    ['meta', [0, 1]],
    ['meta.*', [0, 1]],
    ['meta.t*e', [0]],
    ['meta["a/b"]', [1]],
    ["$['meta']['a/b']", [1]],
    ['/meta/a~1b', [1]],
    ['/items/1/id', [3]],
    ['items[*].id', [2, 3]],
    ['items[0]', [2]],
    ['**.time', [0, 4]],
    ['$..time', [0, 4]],
    ['items.**.time', [4]],
    ['$ref', [5]],
  ])('%s', async (path, hidden) => {
    expect(await places(run(1), run(2), { ignore: [path] })).toEqual(ALL.filter((_, index) => !hidden.includes(index)));
  });

  test('covers a key that only one file has', async () => {
    expect(await compare({ a: 1 }, { a: 1, b: 2 }, { ignore: ['b'] })).toMatchObject({ identical: true, warnings: [] });
  });

  test('warns of a path that matches nothing, and refuses to leave nothing', async () => {
    expect((await compare(run(1), run(1), { ignore: ['meta.tmie'] })).warnings).toEqual([
      expect.stringMatching(/"meta.tmie" matches nothing.*: meta.time/),
    ]);
    await expect(compare(run(1), run(2), { ignore: ['*'] })).rejects.toThrow('leaves nothing');
  });

  test.each(['a[', 'a[?(@.b)]', 'a.', '', '$', '**'])('refuses "%s"', async (path) => {
    await expect(compare('{}', '{}', { ignore: [path] })).rejects.toThrow(/Write paths such as/);
  });
});

describe('any document', () => {
  const documents = fc.array(fc.jsonValue({ stringUnit: 'grapheme' }), { minLength: 1, maxLength: 4 });
  const isObject = (value) => typeof value === 'object' && value !== null;

  function respelt(value) {
    if (typeof value === 'number') return value.toExponential().toUpperCase();
    if (!isObject(value))
      return JSON.stringify(value).replace(
        /[^ -~]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    if (Array.isArray(value)) return `[${value.map((item) => `${respelt(item)}, // note\r\n`).join('')}]`;
    return `{${Object.entries(value)
      .reverse()
      .map(([key, item]) => `${JSON.stringify(key)}\t:${respelt(item)}`)}}`;
  }

  function changed(value, choice) {
    const keys = isObject(value) ? Object.keys(value) : [];
    if (keys.length === 0) return typeof value === 'number' ? value / 2 || Number(value === 0) : `${value}!`;
    const key = keys[choice % keys.length];
    const inner = changed(value[key], Math.floor(choice / keys.length));
    return Array.isArray(value) ? value.with(Number(key), inner) : { ...value, [key]: inner };
  }

  test('equals itself saved another way', async () => {
    await fc.assert(
      fc.asyncProperty(documents, fc.constantFrom('utf8', 'utf16le'), async (value, encoding) => {
        expect(await places(value, Buffer.from(`\ufeff${respelt(value)}`, encoding))).toEqual([]);
      }),
    );
  });

  test('differs once from itself with one value changed', async () => {
    await fc.assert(
      fc.asyncProperty(documents, fc.nat(), async (value, choice) => {
        expect((await compare(value, respelt(changed(value, choice)))).difference_count).toBe(1);
      }),
    );
  });
});
