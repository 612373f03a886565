import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NumberInBytes } from '../../../src/compare/json/number.ts';
import { Recorder } from '../../../src/compare/recorder.ts';
import { Findings } from '../../../src/compare/tree/findings.ts';
import { LIMITS } from '../../../src/limits.ts';
import { compareContents } from '../../support/compare.ts';
import { runs } from '../../support/seed.ts';

const BY_ID = { compare_mode: 'key-based', key_field: ['id'] };

/** Smaller limits let small files stand for large ones. */
async function within(limits, ...comparison) {
  const usual = { ...LIMITS };
  Object.assign(LIMITS, limits);
  try {
    return await compareContents(...comparison);
  } finally {
    Object.assign(LIMITS, usual);
  }
}

describe('a stream gives the result of the whole files', () => {
  const scalar = fc.oneof(
    fc.nat(3).map(String),
    fc.double({ min: 0.01, max: 100, noNaN: true }).map((value) => value.toPrecision(7)),
    fc.constantFrom('"a"', '"é"', 'true', 'null', 'NaN'),
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 4 }, scalar, tie('list'), tie('records'), tie('object')),
    list: fc.record({ items: fc.array(tie('node'), { maxLength: 6 }) }),
    records: fc.record({ items: fc.array(tie('object'), { maxLength: 6 }) }),
    object: fc.record({
      members: fc.array(fc.tuple(fc.constantFrom('id', 'a', 'b', 'c'), tie('node')), { maxLength: 4 }),
    }),
  }));

  /** `dice` gives the next whole number, and the small ones each make a change. */
  function write(value, dice = () => Infinity) {
    const change = dice();
    if (typeof value === 'string') {
      if (change === 0) return '"other"';
      return change < 9 && value.includes('.') ? (value * (1 + 10 ** -change)).toPrecision(11) : value;
    }
    const parts =
      value.items?.map((item) => write(item, dice)) ??
      value.members.map(([key, item]) => `"${key}": ${write(item, dice)}`);
    if (change === 1) parts.reverse();
    if (change === 2) parts.splice(dice() % 3, 1);
    if (change === 3) parts.splice(dice() % 3, 0, value.items ? '{"id": 9}' : '"new": [1]');
    return value.items ? `[${parts.join(',\n')}]` : `{${parts.join(',\n')}}`;
  }

  const options = fc
    .tuple(
      fc.constantFrom({}, { rtol: 2e-4 }, { rtol: 0.5, atol: 1 }, { rtol: 2e-3, exact_integers: true }),
      fc.constantFrom({}, { relative_to: 'block' }, { relative_to: 'column' }),
      fc.constantFrom({}, { fields: { '**.a': { atol: 0.02 }, '[1]': { relative_to: 'column' } } }),
      fc.constantFrom({}, {}, { ignore: ['**.b'] }, { ignore: ['**[1]', '*.c'] }),
      fc.constantFrom({}, {}, BY_ID),
    )
    .map((parts) => Object.assign({}, ...parts));

  const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
  /** What waits for its partner is listed later. */
  const essence = (result) => ({
    identical: result.identical,
    count: result.difference_count,
    places:
      result.difference_count <= 100 &&
      sorted(result.differences.map(({ position, diff_type }) => [position, diff_type])),
    numbers:
      result.numbers.length < LIMITS.listedNumberSets &&
      sorted(
        result.numbers.map((set) => [set.name, set.compared, set.differing, set.max_absolute_error?.toPrecision(2)]),
      ),
    warnings: sorted(result.warnings),
  });

  const cases = (most) =>
    fc.record({
      nodes: fc.array(node, { minLength: 1, maxLength: 4 }),
      throws: fc.array(fc.noBias(fc.integer({ min: most, max: 24 })), { minLength: 50, maxLength: 50 }),
      extension: fc.constantFrom('json', 'jsonl'),
      jsonWholeBytes: fc.constantFrom(0, 20, 100),
      options,
    });

  async function both({ nodes, throws, extension, jsonWholeBytes, options }) {
    let turn = 0;
    const file = (dice?) =>
      extension === 'json' ? write({ items: nodes }, dice) : nodes.map((item) => write(item, dice)).join('\n');
    const comparison = [extension, file(), file(() => throws[turn++ % throws.length]), options];
    const compare = (bytes) => within({ jsonWholeBytes: bytes, listedWarnings: Infinity }, ...comparison);
    return [await compare(jsonWholeBytes), await compare(Infinity)];
  }

  test('whatever changed', async () => {
    await fc.assert(
      fc.asyncProperty(cases(0), async (given) => {
        const [streamed, whole] = await both(given);
        expect(essence(streamed)).toEqual(essence(whole));
      }),
      { numRuns: runs(300) },
    );
  });

  test('with the same worst places and lines, where only numbers changed', async () => {
    const worst = ({ numbers, baseline_line }) => [baseline_line, sorted(numbers.map(({ worst }) => worst.position))];
    await fc.assert(
      fc.asyncProperty(cases(4), async (given) => {
        const [streamed, whole] = await both({ ...given, options: { ...given.options, compare_mode: undefined } });
        expect(essence(streamed)).toEqual(essence(whole));
        expect(worst(streamed)).toEqual(worst(whole));
      }),
    );
  });
});

test('numbers in bytes are judged as their texts are', () => {
  const inBytes = (text) => new NumberInBytes(0, 1, Buffer.from(`${text},`), 0, text.length);
  const near = fc
    .tuple(
      fc.integer({ min: -999, max: 999 }),
      fc.constantFrom(-300, -20, -3, 0, 17, 306),
      fc.integer({ min: -3, max: 3 }),
    )
    .chain(([digits, power, nudge]) =>
      fc.constantFrom(
        [`${digits}e${power}`, `${BigInt(digits) * 1001n * 10n ** 15n + BigInt(nudge)}e${power - 18}`],
        [`${digits}e${power}`, `${digits * 10_000 + nudge * 7}e${power - 4}`],
        [`${digits}.0`, `${digits}`],
        [`${digits}e${power}`, `${digits}e${power}`],
        [`${2n ** 60n}`, `${2n ** 60n + BigInt(nudge)}`],
        ['NaN', nudge > 0 ? 'NaN' : '1.5'],
        ['Infinity', `${digits}e${power}`],
      ),
    );
  const rules = fc.constantFrom({}, { rtol: 1e-3 }, { atol: 1e-6 }, { atol: 2 }, { rtol: 1e-3, exact_integers: true });
  fc.assert(
    fc.property(near, rules, (pair, options) => {
      const judge = (add, areClose, numbers) => {
        const recorder = new Recorder();
        const findings = new Findings(options, recorder);
        findings[add]('x', () => 'x[0]', 1, ...numbers);
        findings.finish();
        const result = recorder.result('json', { baseline: {}, actual: {} });
        expect(findings[areClose](...numbers)).toBe(result.identical);
        return [result.difference_count, result.differences, result.blind_spots];
      };
      expect(judge('scannedNumbers', 'areScannedClose', pair.map(inBytes))).toEqual(judge('numbers', 'areClose', pair));
    }),
    { numRuns: runs(2000) },
  );
});

describe('files with more values than may be held', () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, u: [id + 0.5, 1] }));
  const byName = (items) => Object.fromEntries(items.map((row) => [`n${row.id}`, row]));
  const compare = (baseline, actual, options = {}) =>
    within({ jsonWholeBytes: 100, jsonValues: 50 }, 'json', JSON.stringify(baseline), JSON.stringify(actual), options);
  const changed = rows.with(7, { id: 7, u: [0, 1] });

  test.each([
    ['a changed value', { rows }, { rows: changed }, {}, ['rows[7].u[0]']],
    ['a removed item', { rows }, { rows: rows.toSpliced(7, 1) }, {}, ['rows[7]']],
    ['a large item more', [rows], [rows, rows], {}, ['[1]']],
    ['a small key moved', { a: 1, rows }, { rows, a: 1 }, {}, []],
    ['a key removed', { a: 1, rows }, { rows }, {}, ['a']],
    ['one of many keys removed', byName(rows), byName(rows.toSpliced(7, 1)), {}, ['n7']],
    ['a large value ignored', { rows, a: 1 }, { a: 1, rows: [rows] }, { ignore: ['rows'] }, []],
    ['items with keys', rows, changed, BY_ID, ['[id=7].u[0]']],
    [
      'a scale that comes last',
      rows.map(({ u }) => u),
      changed.map(({ u }) => u),
      { rtol: 0.03, relative_to: 'block' },
      [],
    ],
  ])('are compared with %s', async (_, baseline, actual, options, places) => {
    const { differences } = await compare(baseline, actual, options);
    expect(differences.map(({ position }) => position)).toEqual(places);
  });

  test.each([
    [byName(rows), byName(rows.toReversed()), {}],
    [rows, rows.toReversed(), BY_ID],
  ])('are refused in another order (%#)', async (...given) => {
    await expect(compare(...given)).rejects.toThrow(
      /^baseline:1: .*more than 50 values .*Write keys and items in the same order/,
    );
  });

  test('have their faults named, the baseline first', async () => {
    const text = JSON.stringify(rows);
    const broken = (baseline, actual) => within({ jsonWholeBytes: 100 }, 'json', baseline, actual);
    await expect(broken(text, `${text}\n]`)).rejects.toThrow(/^actual:2: .*expected the end of the file/);
    await expect(broken('1', text.slice(0, -1))).rejects.toThrow(/^actual:1: .*cut short/);
    await expect(broken(text.slice(0, -1), '[?')).rejects.toThrow(/^baseline:1: .*cut short/);
  });
});
