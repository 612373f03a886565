import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeBlindSpots, describeDetails, describePassing, NORMAL } from '../../src/compare/describe.ts';
import { compareContents, comparePaths } from '../support/compare.ts';
import { sandbox } from '../support/sandbox.ts';

const json = (baseline, actual, options) => compareContents('json', baseline, actual, options);
const xml = (baseline, actual, options) => compareContents('xml', `<r>${baseline}</r>`, `<r>${actual}</r>`, options);
const places = ({ differences }) => differences.map(({ position }) => position);
const BLOCK = { rtol: 1e-3, relative_to: 'block' };
const COLUMN = { rtol: 1e-3, relative_to: 'column' };

describe('JSON', () => {
  test.each([
    ['[1000, 1e-9]', '[1000, 0.5]', { rtol: 1e-3 }, ['[1]']],
    ['[1000, 1e-9]', '[1000, 0.5]', BLOCK, []],
    ['[1000, 1e-9]', '[1000, 0.5]', COLUMN, []],
    ['[1, 1e-9]', '[1000, 0.5]', BLOCK, ['[0]', '[1]']],
    ['[Infinity, NaN, 1]', '[Infinity, NaN, 2]', BLOCK, ['[2]']],
    ['[1000, 1]', '[1000, 1.5]', { ...BLOCK, ignore: ['[0]'] }, ['[1]']],
    ['[[1000, 1], [1, 1]]', '[[1000, 1], [1.5, 1.5]]', BLOCK, []],
    ['[[1000, 1], [1, 1]]', '[[1000, 1], [1.5, 1.5]]', COLUMN, ['[1][1]']],
    ['[{"u": [1000]}, {"u": [1]}]', '[{"u": [1000]}, {"u": [1.5]}]', BLOCK, ['[1].u[0]']],
    ['[{"x": 1000, "y": 1}, {"x": 1, "y": 1}]', '[{"x": 1000, "y": 1}, {"x": 1.5, "y": 1.5}]', BLOCK, ['[1].y']],
    ['[5000, 5000.0, 5000]', '[5001, 5001, 5001.0]', { rtol: 0.1, exact_integers: true }, ['[0]']],
    ['[9007199254740993]', '[9007199254740992]', { rtol: 0.1, exact_integers: true }, ['[0]']],
    ['{"a": {"b": [1]}, "c": 1}', '{"a": {"b": [1.1]}, "c": 1.1}', { fields: { a: { rtol: 0.2 } } }, ['c']],
    ['[1, 1]', '[1.1, 1.1]', { rtol: 0.2, fields: { '[1]': { rtol: 0 } } }, ['[1]']],
    ['{"ab": 1, "ac": 1}', '{"ab": 2, "ac": 2}', { fields: { ab: { atol: 0 }, 'a*': { atol: 1 } } }, ['ab']],
  ])('%s and %s with %j', async (baseline, actual, options, wanted) => {
    const comparison = await json(baseline, actual, options);
    expect([places(comparison), comparison.warnings]).toEqual([wanted, []]);
  });

  test('an inserted item is found among items that pass by their scale', async () => {
    expect(places(await json('[1000, 1, 5, 9]', '[1000, "new", 1.5, 5.5, 9.5]', BLOCK))).toEqual(['[1]']);
  });
});

describe('XML', () => {
  test.each([
    ['<u>1000.0 1e-9</u>', '<u>1000.0 0.5</u>', BLOCK, []],
    ['<u>1000 1e-9</u>', '<u>1000 0.5</u>', BLOCK, ['/r/u, number 2']],
    ['<u>9000.0 1</u>', '<u>9000.0 2</u>', BLOCK, ['/r/u, number 2']],
    ['<u>1e3 1.</u><u>1. 1.</u>', '<u>1e3 1.5</u><u>1. 1.5</u>', BLOCK, ['/r/u[2], number 2']],
    ['<u>1e3 1.\n1. 1.</u>', '<u>1e3 1.\n1.5 1.5</u>', COLUMN, ['/r/u, number 4']],
    ['<p x="1." y="1."/><p x="1e3" y="1."/>', '<p x="1.5" y="1.5"/><p x="1e3" y="1."/>', BLOCK, ['/r/p[1]/@y']],
    ['<p>1.</p><p>5.</p><p>1e3</p>', '<p>77.</p><p>1.5</p><p>5.5</p><p>1e3</p>', BLOCK, ['/r/p[1]']],
    ['<p n="100">100.0</p>', '<p n="101">101.0</p>', { rtol: 0.1, exact_integers: true }, ['/r/p/@n']],
    ['<a x="1">1</a><b>1</b>', '<a x="2">2</a><b>2</b>', { fields: { a: { atol: 1 } } }, ['/r/b']],
    ['<a x="1">1</a>', '<a x="2">2</a>', { atol: 1, fields: { '@x': { atol: 0 } } }, ['/r/a/@x']],
  ])('%j and %j with %j', async (baseline, actual, options, wanted) => {
    const comparison = await xml(baseline, actual, options);
    expect([places(comparison), comparison.warnings]).toEqual([wanted, []]);
  });
});

describe('names in fields', () => {
  test('one that matches no number, or never comes first, gets a warning', async () => {
    const fields = { gone: { atol: 1 }, '*': { atol: 1 }, a: { atol: 0 } };
    expect((await json('{"a": 1}', '{"a": 1}', { fields })).warnings).toEqual([
      '`fields`: "gone" matches nothing that is compared as numbers',
      '`fields`: "a" matches nothing that is compared as numbers, or only what an earlier name matches',
    ]);
  });

  test('in a folder, a name need only match in one file', async () => {
    const files = { 'a.json': '{"x": 1}', 'b.xml': '<r y="1"/>' };
    const fields = { gone: { atol: 1 }, x: { atol: 1 }, '//r/@y': { atol: 1 } };
    const { warnings } = await comparePaths(sandbox(files), sandbox(files), { fields });
    expect(warnings).toEqual(['`fields`: "gone" matches nothing that is compared as numbers']);
  });
});

describe('what a pass was blind to', () => {
  const notes = async (...given) => describeBlindSpots(await json(...given));

  test('fields within atol are named, also in equal files, unless they are zero in both', async () => {
    const text = '{"strain": [1e-9, -3e-9], "zero": [0, 0.0], "stress": [1e-9, 5]}';
    expect(await notes(text, text, { atol: 1e-6 })).toEqual([
      'all values lie within atol, so zeros would pass too, in strain[*] (largest 3e-9, atol 1e-6). Lower `atol` to check them',
    ]);
    expect(await notes(text, text, { rtol: 1e-6 })).toEqual([]);
  });

  test('whole numbers that differ are counted', async () => {
    expect(await notes('{"n": [1000, 2000, 3.0]}', '{"n": [1001, 2001, 3.001]}', { rtol: 0.01 })).toEqual([
      '2 whole numbers differ within the tolerance, such as at n[0]: 1001, baseline 1000. Set `exact_integers` to refuse that',
    ]);
  });

  test('a failure has no notes, and a folder names the file', async () => {
    expect(await notes('[1e-9, "a"]', '[1e-9, "b"]', { atol: 1 })).toEqual([]);
    const folder = sandbox({ 'a/f.json': '{"x": 0.5}', 'b/f.json': '{"x": 0.5}' });
    const comparison = await comparePaths(join(folder, 'a'), join(folder, 'b'), { atol: 1 });
    expect(describeBlindSpots(comparison)).toEqual([expect.stringContaining('in f.json: x (largest 0.5, atol 1)')]);
  });
});

describe('a failure', () => {
  test('places the largest absolute error, and gives the mean and RMS', async () => {
    const comparison = await json('[1.0e-16, 0.18, 1, 1]', '[9.0e-16, 0.14, 1, 1]', { rtol: 1e-3 });
    expect(describeDetails(comparison, NORMAL).slice(1)).toEqual([
      '[*]: 2 of 4 values differ',
      '  worst at [0]: 9.0e-16, baseline 1.0e-16 (relative error 8)',
      '  largest absolute error at [1]: 0.14, baseline 0.18',
      '  largest error: 0.04 absolute, 8 relative',
      '  mean error: 0.01, RMS 0.02',
      'would pass with rtol 8.1 or atol 0.04',
    ]);
  });

  test('gives advice for each name in fields', async () => {
    const comparison = await json('{"a": 2, "b": 0}', '{"a": 2.25, "b": 0.125}', { fields: { b: { rtol: 0.1 } } });
    expect(describePassing(comparison)).toEqual([
      'would pass with rtol 0.13 or atol 0.26, and atol 0.13 for "b" in `fields`',
    ]);
  });

  test.each([
    ['{"a": 1.0, "b": "x"}', '{"a": 1.5, "b": "y"}', {}],
    ['{"a": 1.0, "b": 1.0}', '{"a": 1.5, "b": NaN}', {}],
    ['{"a": 1.0, "b": 1}', '{"a": 1.5, "b": 2}', { exact_integers: true }],
  ])('of %s and %s gives no advice', async (baseline, actual, options) => {
    const comparison = await json(baseline, actual, options);
    expect([comparison.identical, describePassing(comparison)]).toEqual([false, []]);
  });

  test('in a folder, advice does not tighten the default of another type', async () => {
    const baseline = sandbox({ 'a.json': '[1.0]', 'b.csv': 'x\n1.0\n' });
    const actual = sandbox({ 'a.json': '[1.00000001]', 'b.csv': 'x\n1.000005\n' });
    const [{ rtol }] = (await comparePaths(baseline, actual)).would_pass_with;
    expect((await comparePaths(baseline, actual, { rtol })).identical).toBe(true);
  });
});
