import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareContents, comparePaths } from '../support/compare.ts';
import { sandbox } from '../support/sandbox.ts';
import { runs } from '../support/seed.ts';

const compareTrees = (baseline, actual, options) => comparePaths(sandbox(baseline), sandbox(actual), options);

test('each file is compared by its own type', async () => {
  const result = await compareTrees(
    { 'a.json': '{"a": 1, "b": 2}', 'sub/b.csv': 'x\n1.0\n', 'c.txt': 'one\n' },
    { 'a.json': '{"b":2,"a":1}', 'sub/b.csv': 'x\n1.01\n', 'c.txt': 'one\r\n' },
    { rtol: 0.1, data_filter: '>0' },
  );
  expect(result).toMatchObject({
    type: 'dir',
    identical: true,
    warnings: [],
    numbers: [{ name: expect.stringMatching(/^sub\/b.csv: /) }],
  });
});

test('missing, extra and changed entries are all counted', async () => {
  const [baseline, actual] = [
    sandbox({ gone: '', kind: '', 'same.txt': 'a\n' }),
    sandbox({ new: '', 'kind/x': '', 'same.txt': 'b\n' }),
  ];
  mkdirSync(join(baseline, 'empty'));
  symlinkSync('.', join(baseline, 'loop'));
  symlinkSync('..', join(actual, 'loop'));
  const { differences, difference_count, hunks } = await comparePaths(baseline, actual);
  expect(differences.map(({ position, diff_type }) => `${position} ${diff_type}`)).toEqual([
    'gone missing',
    'kind kind',
    'loop kind',
    'new extra',
    'same.txt: line 1 content',
  ]);
  expect([difference_count, hunks[0].file]).toEqual([5, 'same.txt']);
});

test('`ignore` takes names and paths, but not everything', async () => {
  const [baseline, actual] = [
    { a: '', 'x/run.log': '1', 'x/tmp/b': '1' },
    { a: '', 'x/run.log': '2' },
  ];
  expect((await compareTrees(baseline, actual, { ignore: ['*.log', 'x/tmp/'] })).identical).toBe(true);
  expect((await compareTrees(baseline, actual, { ignore: ['*.log'] })).identical).toBe(false);
  await expect(compareTrees({ 'x/a.log': '1' }, { 'x/a.log': '2' }, { ignore: ['*.log'] })).rejects.toThrow(
    'leaves nothing',
  );
  await expect(compareTrees({}, actual, { ignore: ['*'] })).rejects.toThrow('leaves nothing');
});

test('a file that cannot be read makes the whole an error', async () => {
  await expect(compareTrees({ 'a.json': '{' }, { 'a.json': '{' })).rejects.toThrow('baseline/a.json');
});

test('a tree equals itself written in another order, and differs with one file changed', async () => {
  const path = fc
    .tuple(fc.constantFrom('', 'a/', 'a/b c/', 'é/'), fc.constantFrom('x.txt', 'y.bin', '.z'))
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(fc.dictionary(path, fc.string(), { minKeys: 1 }), fc.nat(), async (files, pick) => {
      const entries = Object.entries(files);
      const [name, content] = entries[pick % entries.length];
      expect((await compareTrees(files, Object.fromEntries(entries.toReversed()))).identical).toBe(true);
      expect((await compareTrees(files, { ...files, [name]: `${content}!` })).identical).toBe(false);
    }),
    { numRuns: runs(25) },
  );
});

test('an unknown extension is judged by content', async () => {
  const typeOf = async (content, options) => (await compareContents('dat', content, content, options)).type;
  expect(await typeOf('a\tb\n')).toBe('text');
  expect(await typeOf(Buffer.from('\ufeffab', 'utf16le'))).toBe('text');
  expect(await typeOf(Buffer.from([1, 0, 2, 3, 0xff]))).toBe('binary');
  expect(await typeOf('a', { similarity: true })).toBe('binary');
});

test('an option that the type does not read is told', async () => {
  expect((await compareContents('txt', 'a', 'a', { tables: ['x'] })).warnings).toEqual([
    expect.stringMatching(/^tables had no effect/),
  ]);
});
