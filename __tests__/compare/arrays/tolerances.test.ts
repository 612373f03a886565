import { expect } from 'vitest';
import { comparePaths } from '../../support/compare.ts';
import { sandbox } from '../../support/sandbox.ts';
import { table, withH5py, writePairs } from '../hdf5/h5py.ts';

const BLOCK = { rtol: 1e-3, atol: 0, relative_to: 'block' };
const COLUMN = { ...BLOCK, relative_to: 'column' };
const GRID = "f['d'] = [[1000., 1.], [pick(0., .5), pick(0., .5)]]";
const RECORDS = "f['d'] = np.array([(10**6, 1000., 1.), (7, pick(0, .5), pick(0, .5))], 'i8,f8,f4')";
const TWO = "f['a/stress'] = [pick(1., 1.5)]; f['b'] = [pick(1., 1.5)]";

table([
  ['a block has one scale', GRID, 'same', BLOCK],
  ['a column has its own scale', GRID, '/d[1,1]: 0 -> 0.5', COLUMN],
  ['the scale is that of the baseline', "f['d'] = [pick(1., 1e9), pick(0., .5)]", /d\[1\]: 0 -> 0.5/, BLOCK],
  ['an infinity sets no scale', "f['d'] = [np.inf, np.nan, 1, pick(0., .5)]", '/d[3]: 0 -> 0.5', BLOCK],
  ["NetCDF's usual fill sets no scale", "f['d'] = np.float32([9.96921e36, pick(0, .5)])", '/d[1]: 0 -> 0.5', BLOCK],
  [
    'a declared fill sets no scale',
    "f['d'] = np.float32([1e20, pick(0, .5)]); f['d'].attrs['_FillValue'] = 1e20",
    '/d[1]: 0 -> 0.5',
    BLOCK,
  ],
  ['what is filtered sets no scale', GRID, /d\[1,0\]/, { ...BLOCK, data_filter: '<100' }],
  ['what is out of range sets no scale', GRID, /d\[1,0\]/, { ...BLOCK, start_line: 2 }],
  ['the floats of a compound share a block', RECORDS, 'same', BLOCK],
  ['a member is a column', RECORDS, '/d[1].f2: 0 -> 0.5', COLUMN],
  ['labels set no scale for floats', "f['d'] = np.array([(10**6, pick(1, 2))], 'i8,f8')", '/d[0].f1: 1 -> 2', BLOCK],
  ['complex numbers have a scale', "f['d'] = [[1000j, 1], [pick(0, .5), pick(0, .5j)]]", /^.d\[1,1\].*i$/, COLUMN],
  [
    'lists have a scale',
    "d = f.create_dataset('d', (2,), h5py.vlen_dtype('f8')); d[0] = [1, 1000.]; d[1] = [pick(0, .5)]",
    'same',
    BLOCK,
  ],
  [
    'columns keep their scales across chunks and slabs',
    `x = np.zeros((2, 300000)); x[0] = 1000; x[0, 250001] = 1; x[1] = pick(0, .5)
f.create_dataset('d', data=x, chunks=pick((2, 1000), None))`,
    '/d[1,250001]: 0 -> 0.5',
    COLUMN,
  ],
  ['integers get the tolerance by default', "f['d'] = [pick(10**6, 10**6 + 1)]", 'same'],
  [
    'exact_integers spares only floats',
    "f['d'] = np.array([(pick(2**60, 2**60 + 1), pick(10**6, 10**6 + 1), pick(1e6, 1e6 + 1))], 'i8,i4,f8')",
    /^.d\[0\].f0.*\n.d\[0\].f1[^\n]*$/,
    { exact_integers: true },
  ],
  ['a field by its name', TWO, '/b[0]: 1 -> 1.5', { fields: { 'stress*': { rtol: 1 } } }],
  ['a field by its group', TWO, '/b[0]: 1 -> 1.5', { fields: { '/a': { rtol: 1 } } }],
  ['the first field wins', TWO, '/a/stress[0]: 1 -> 1.5', { fields: { stress: { rtol: 0 }, '*': { rtol: 1 } } }],
  [
    'an attribute as a field',
    "f.attrs['t'] = f.attrs['u'] = pick(1., 1.5)",
    '/@u: 1 -> 1.5',
    { fields: { '@t': { atol: 1 } } },
  ],
  ['a field that matches nothing', TWO, /^same\n.*stres\b/, { rtol: 1, fields: { stres: { rtol: 0 } } }],
]);

withH5py('a pass names the arrays that lie within atol, even where their bytes are equal', async () => {
  const [[baseline, actual]] = writePairs(sandbox(), ["f['tiny'] = [1e-12]; f['large'] = [1e-12, 1]"]);
  const found = JSON.stringify(await comparePaths(baseline, actual));
  expect(found).toContain('/tiny');
  expect(found).not.toContain('/large');
});
