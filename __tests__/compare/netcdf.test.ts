import { expect } from 'vitest';
import { needs } from '../support/needs.ts';
import { cut, flip, samples } from '../support/samples.ts';

const test = needs('python3-netcdf4', '/usr/bin/python3', '-c', 'import netCDF4');

const { judge, judgeChanged } = samples(`
import netCDF4, numpy as np
KINDS = {1: 'NETCDF3_CLASSIC', 2: 'NETCDF3_64BIT_OFFSET', 5: 'NETCDF3_64BIT_DATA', 4: 'NETCDF4'}
def write(name, kind=1, change='', time=None):
    with netCDF4.Dataset(name, 'w', format=KINDS[kind]) as f:
        for dimension, length in dict(time=time, x=3, len=5, unused=7).items(): f.createDimension(dimension, length)
        f.title = 'run'; f.range = np.array([1, 2], 'i2')
        f.createVariable('step', 'i4')[:] = 4
        f.createVariable('names', 'S1', ('x', 'len'))[:] = netCDF4.stringtochar(np.array(['a', 'bb', 'ccccc'], 'S5'))
        for t in ('i1', 'i2', 'i4', 'f4', 'f8'): f.createVariable(t, t, ('time', 'x'))[:] = np.arange(12).reshape(4, 3)
        f.createVariable('letter', 'S1', ('time',))[:] = np.array(list('wxyz'), 'S1')
        f['f8'].units = 'K'
        exec(change)
def streamed(name, width):
    data = open(name, 'rb').read()
    open('streamed-' + name, 'wb').write(data[:4] + b'\\xff' * width + data[4 + width:])
for kind in KINDS: write(f'{kind}.nc', kind)
write('fixed.nc', time=4); write('out.e-s002', 2); streamed('1.nc', 4); streamed('5.nc', 8)
write('values.nc', 2, "for t in ('i1', 'i2', 'i4', 'f4', 'f8'): f[t][3, 1] = -1\\nf['names'][1, 1] = 'x'; f['letter'][2] = 'q'")
write('labels.nc', 5, "f.title = 'other'; f['f8'].units = 'C'; f.renameDimension('len', 'width'); f.renameDimension('unused', 'spare')")
write('near.nc', 1, "f['f8'][3, 1] = 10.001")
for n in (0, 1):
    write(f'wide{n}.nc', 5, f"for t in ('u1', 'u2', 'u4', 'i8', 'u8'): f.createVariable(t, t, ('x',))[:] = np.array([0, 1, np.iinfo(t).max - {n}], t)")
    for name, others in (('lone', 0), ('long', 1)):
        with netCDF4.Dataset(f'{name}{n}.nc', 'w', format=KINDS[1]) as f:
            f.createDimension('time', None); f.createDimension('x', 3)
            variables = [f.createVariable(v, 'i2', ('time', 'x')) for v in 'ab'[:1 + others]]
            values = np.ones((200001 if others else 3, 3)); values[-1, 2] += n
            for v in variables: v[:] = values
streamed('lone0.nc', 4)
`);

test('the same data is the same in each kind of file, under any name', async () => {
  for (const name of ['2.nc', '5.nc', 'fixed.nc', 'streamed-1.nc', 'streamed-5.nc']) {
    expect(await judge('1.nc', name), name).toBe('same');
  }
  expect(await judge('lone0.nc', 'streamed-lone0.nc')).toBe('same');
  expect(await judge('out.e-s002', 'out.e-s002', { tables: ['f8'] })).toBe('same');
});

test('a change is found in its place', async () => {
  expect((await judge('1.nc', 'values.nc')).split('\n')).toEqual([
    '/names[1]: "bb" -> "bx"',
    ...['i1', 'i2', 'i4', 'f4', 'f8'].map((name) => `/${name}[3,1]: 10 -> -1`),
    '/letter: "wxyz" -> "wxqz"',
  ]);
  expect((await judge('1.nc', 'labels.nc')).split('\n')).toEqual([
    '/@.dimension.spare: null -> an attribute',
    '/@.dimension.unused: an attribute -> null',
    '/@title: "run" -> "other"',
    '/names@.dimensions: "x, len" -> "x, width"',
    '/f8@units: "K" -> "C"',
  ]);
  const wide = await judge('wide0.nc', 'wide1.nc');
  expect(wide.split('\n')).toHaveLength(5);
  expect(wide).toContain('/u8[2]: 18446744073709551615 -> 18446744073709551614');
  expect(await judge('lone0.nc', 'lone1.nc')).toBe('/a[2,2]: 1 -> 2');
  expect(await judge('long0.nc', 'long1.nc')).toBe('/a[200000,2]: 1 -> 2\n/b[200000,2]: 1 -> 2');
});

test('is exact unless a tolerance is given', async () => {
  expect(await judge('1.nc', 'near.nc')).toBe('/f8[3,1]: 10 -> 10.001');
  expect(await judge('1.nc', 'near.nc', { rtol: 1e-3 })).toBe('same');
});

test('NetCDF-4 stays HDF5', async () => {
  expect(await judge('4.nc', '4.nc')).toBe('same');
  expect(await judge('1.nc', '4.nc')).toMatch(/^error: actual .*it is NetCDF-4/);
});

test('a damaged file is an error that names it', async () => {
  const error = /^error: actual cannot be read as a classic NetCDF file: it/;
  for (const found of await judgeChanged('lone0.nc', (bytes, at) => cut(bytes, Math.min(at, bytes.length - 3)))) {
    expect(found).toMatch(error);
  }
  const streamed = await judgeChanged('streamed-lone0.nc', (bytes, at) => cut(bytes, Math.min(at, bytes.length - 3)));
  expect(streamed).not.toContain('same');
  expect(streamed.at(-1)).toMatch(error);
  for (const found of await judgeChanged('5.nc', flip, { step: 5 }))
    if (found.startsWith('error')) expect(found).toMatch(error);
});
