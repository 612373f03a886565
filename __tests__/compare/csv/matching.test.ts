import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../src/limits.ts';
import { compareContents, comparePaths } from '../../support/compare.ts';
import { sandbox } from '../../support/sandbox.ts';

vi.mock('../../../src/limits.ts', async (original) => {
  const limits = await original();
  return { ...limits, LIMITS: { ...limits.LIMITS, csvWaitingBytes: limits.MIB } };
});

const compare = (baseline, actual, options) => compareContents('csv', baseline, actual, options);
const lines = (text) => text.replaceAll(' ', '\n');
const table = (rows, header = 'id,x,y') => `${[header, ...rows].join('\n')}\n`;
const numbered = (length) => Array.from({ length }, (_, id) => [id, id * 1.5 + 0.25, Math.sin(id)]);
const listed = ({ differences }) => differences.map(({ position, diff_type }) => `${position} ${diff_type}`);
const ROWS = numbered(200);
const KEY = { key_field: ['id'] };
const ANY = { unordered_columns: true };
const BLOCK = { rtol: 1e-3, atol: 0, relative_to: 'block' };
const COLUMN = { ...BLOCK, relative_to: 'column' };

test.each([
  ['id,x 1,5 2,6', 'id,x 2.0,6 1,5.00001', KEY, true],
  ['id,x 1,5 2,6', 'id,x 2,5 1,6', KEY, false],
  ['id,x 1,5 1,6', 'id,x 1,6 1,5', KEY, true],
  ['id,x 1,5 1,5 1,6', 'id,x 1,6 1,5 1,6', KEY, false],
  ['id,x 1,5', 'id,x 1,5 1,5', KEY, false],
  ['id,x 1000000,5', 'id,x 1000001,5', KEY, false],
  ['id,x 9007199254740993,5', 'id,x 9007199254740992,5', KEY, false],
  ['id,x 1,5', 'id,z 1,5', KEY, false],
  ['id,x 1,5', '', KEY, false],
  ['id;x 0,5;5 1,5;6', 'id,x 1.5,6 0.5,5', KEY, true],
  ['id,x 1,5 2,6', 'id,x 2,6 1,5', { ...KEY, ignore: ['id'] }, true],
  ['id,x 1,5 2,5', 'id,x 3,5 1,5', { ...KEY, ignore: ['id'] }, false],
  ['a,1,x b,1,y', 'b,1,y a,1,x', { key_field: ['1', '2'] }, true],
  ['id,x 1,5 2,6', 'x,id 6,2 5,1', { ...KEY, ...ANY }, true],
  ['a,b 1,2', 'b,a 2,1', ANY, true],
  ['a,b 1,2', 'b,a 1,2', ANY, false],
  ['a,b 1,2', 'b,a 2', ANY, false],
  ['a,b 1', 'b,a ,1', ANY, true],
  ['a,b 1,2', 'b,a 2,1,3', ANY, false],
  ['a,b 1,2', 'b,a,, 2,1,,', ANY, true],
  ['a,b 1,2', 'b,a,c 2,1,3', ANY, false],
  ['a,b 1,2', 'c,b,a 3,2,1', { ...ANY, ignore: ['c'] }, true],
  ['a,a,b 1,2,3', 'b,a,a 3,2,1', ANY, false],
  ['run a,b 1,2', 'other b,a 2,1', { ...ANY, start_line: 2 }, true],
  ['a,b 1,2', 'b,a 2,1', { ...ANY, start_line: 2 }, true],
  ['a,b 1,2', 'b,a 1,2', { start_line: 2 }, true],
  ['a,b 1e3,1e-9', 'a,b 1e3,0.5', BLOCK, true],
  ['a,b 1e3,1e-9', 'a,b 1e3,1.5', BLOCK, false],
  ['a,b 1e3,1e-9', 'a,b 1e3,0.5', COLUMN, false],
  ['a,b 1e3,1e-9', 'a,b 1e3,0.5', { ...BLOCK, ignore: ['a'] }, false],
  ['a,b 1e3,1e-9', 'a,b 1e3,0.5', { ...BLOCK, data_filter: '<100' }, false],
  ['id,b 100000,1.0', 'id,b 100000,1.5', BLOCK, false],
  ['commit,b 3251e78,1.5', 'commit,b 3251e78,900.5', BLOCK, false],
  ['commit 3251e78 1234567', 'commit 3251e78 7654321', COLUMN, false],
  ['a,b 3251e+78,1.5', 'a,b 3251e+78,900.5', BLOCK, true],
  ['id,b 1,1e4', 'id,b 2,1e4', BLOCK, false],
  ['a,b 0,1.0', 'a,b 1e-9,1.0', BLOCK, true],
  ['a 1e-9 inf 1.0D3', 'a 0.5 inf 1.0D3', COLUMN, true],
  ['a 1e-9 inf', 'a 0.5 inf', COLUMN, false],
  ['a,2020 x,1.0', 'a,2020 x,1.5', COLUMN, false],
  ['a,b 1.0,1.0', 'a,b 1.0,1.1', { fields: { b: { rtol: 0.2 } } }, true],
  ['a,b 1.0,1.0', 'a,b 1.1,1.0', { fields: { b: { rtol: 0.2 } } }, false],
  ['a,b 1.0,1.0', 'b,a 1.1,1.0', { ...ANY, fields: { 2: { rtol: 0.2 } } }, true],
  ['a,b 1.0,1.0', 'a,b 1.0,1.0', { fields: { b: { rtol: 0.2 } } }, true],
  ['a 1000000', 'a 1000001', {}, true],
  ['a 1000000', 'a 1000001', { exact_integers: true }, false],
  ['a 1000000', 'a 1000001.0', { exact_integers: true }, true],
  ['a 9007199254740993', 'a 9007199254740992', { exact_integers: true }, false],
])('%j and %j with %j: %s', async (baseline, actual, options, identical) => {
  const result = await compare(lines(baseline), lines(actual), options);
  expect(result).toMatchObject(identical ? { identical, warnings: [] } : { identical });
});

describe('explanations', () => {
  test.each([{}, KEY])('one missing and one extra row are two differences, with %j', async (options) => {
    const result = await compare(table(ROWS), table(ROWS.toSpliced(3, 1).toSpliced(150, 0, [999, 1, 2])), options);
    expect(result).toMatchObject({ difference_count: 2, baseline_line: 5, numbers: [] });
    expect(result.differences).toEqual([
      { position: 'row 5', expected: ROWS[3].join(', '), actual: null, diff_type: 'missing' },
      { position: 'row 152', expected: null, actual: '999, 1, 2', diff_type: 'extra' },
    ]);
  });

  test('a missing row is found among rows that all differ', async () => {
    const result = await compare(table(ROWS), table(ROWS.toSpliced(3, 1).map(([id, x, y]) => [id, x + 0.1, y])));
    expect([result.difference_count, listed(result)[0]]).toEqual([200, 'row 5 missing']);
  });

  test('swapped columns are one difference, with the cure', async () => {
    const swapped = ROWS.map(([id, x, y]) => [id, y, x]);
    expect(await compare(table(ROWS), table(swapped, 'id,y,x'))).toMatchObject({
      difference_count: 1,
      differences: [{ position: 'order of columns', expected: 'x, y', actual: 'y, x' }],
      advice: [expect.stringContaining('unordered_columns')],
    });
  });

  test('a missing column is one difference', async () => {
    const narrow = ROWS.map(([id, , y]) => [id, y]);
    expect(listed(await compare(table(ROWS), table(narrow, 'id,y')))).toEqual(['column 2 missing']);
  });

  test('a changed row is judged against the one with its key', async () => {
    const result = await compare(lines('id,x 1,5 2,6 2,7'), lines('id,x 2,8 2,9 1,5.50'), KEY);
    expect(result).toMatchObject({
      baseline_line: 2,
      numbers: [{ differing: 3 }],
      advice: [expect.stringContaining('several rows have the key')],
    });
  });

  test('a name in `fields` that matches nothing gets a warning', async () => {
    const { warnings } = await compare(table(ROWS), table(ROWS), { fields: { z: { rtol: 1 } } });
    expect(warnings).toEqual([expect.stringContaining('"z" matches nothing')]);
  });

  test.each(['a,b 1,1e-12', 'a,b 1,2e-12'])('a column within atol is noted against %j', async (actual) => {
    const { blind_spots } = await compare(lines('a,b 1,1e-12'), lines(actual));
    expect(blind_spots.fields).toMatchObject([{ name: 'column "b"' }]);
  });
});

test('an unknown key is an error, but in a folder it may be for other files', async () => {
  await expect(compare(table(ROWS), table(ROWS), { key_field: ['idd'] })).rejects.toThrow(/nearest names are "id"/);
  const folder = (rows) => sandbox({ 'a.csv': table(rows) });
  const options = { key_field: ['name'] };
  expect(await comparePaths(folder(ROWS), folder(ROWS), options)).toMatchObject({ identical: true, warnings: [] });
  expect((await comparePaths(folder(ROWS), folder(ROWS.toReversed()), options)).identical).toBe(false);
});

test('only rows that wait for their partner count against the memory limit', async () => {
  const rows = numbered(LIMITS.csvWaitingBytes / 400);
  const changed = rows.slice(1).map(([id, x, y]) => [id, x * 2, y]);
  expect((await compare(table(rows), table(changed), KEY)).difference_count).toBe(rows.length);
  await expect(compare(table(rows), table(rows.toReversed()), KEY)).rejects.toThrow(/more than 1 MB of memory/);
});

test('the verdict is that of the lists of rows, or with a key that of the sorted lists', () => {
  const rows = fc.array(fc.tuple(fc.nat(2), fc.nat(1), fc.constantFrom('a', 'b')), { maxLength: 6 });
  const pairs = rows.chain((first) =>
    fc.tuple(
      fc.constant(first),
      fc.oneof(rows, fc.shuffledSubarray(first, { minLength: Math.max(0, first.length - 1) })),
    ),
  );
  return fc.assert(
    fc.asyncProperty(pairs, async ([first, second]) => {
      const [baseline, actual] = [table(first), table(second.map(([id, x, y]) => [id, `${x}.0`, y]))];
      expect((await compare(baseline, actual)).identical).toBe(table(first) === table(second));
      expect((await compare(baseline, actual, KEY)).identical).toBe(
        table(first.toSorted()) === table(second.toSorted()),
      );
    }),
  );
});
