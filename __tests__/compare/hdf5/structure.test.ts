import { describe } from 'vitest';
import { needs } from '../../support/needs.ts';
import { PYTHON, table } from './h5py.ts';

const TREE = `f['a/x'] = 1; f['a/b/y'] = pick(1, 2); f['c,1/x'] = 1; f['t12'] = pick(3, 4); f['a'].attrs['u'] = 'm'`;
const [Y, T] = ['/a/b/y: 1 -> 2', '/t12: 3 -> 4'];
const GRID = `d = np.zeros((4, 4)); d[1, 2] = side; f['d'] = d`;
const STAMPED = `f['g/d'] = 1; f.attrs['time'] = side; f['g/d'].attrs['time'] = side`;
const VIRTUAL = `v = h5py.VirtualLayout((2,), 'i8'); v[:] = h5py.VirtualSource('part.h5', 'x', (2,)); f.create_virtual_dataset('d', v)`;
const RAW = `f.create_dataset('d', data=[1, pick(2, 3)], external=[('values.bin', 0, h5py.h5f.UNLIMITED)]); f.close()`;
// Points the first of two lists at an object that the heap does not hold.
const LOST = (
  last,
) => `d = f.create_dataset('d', (2,), h5py.vlen_dtype('i4')); d[0] = [1, 1]; d[1] = [${last}]; at = d.id.get_offset(); f.close()
with open('f.h5', 'r+b') as raw: raw.seek(at + 12); raw.write(bytes([9]))`;
// Gives an external link the number of a class that no one has registered.
const USER_LINK = `f['d'] = side; f['u'] = h5py.ExternalLink('x', '/y'); f.close(); raw = open('f.h5', 'rb').read()
with open('f.h5', 'wb') as out: out.write(raw.replace(bytes([1, 8, 64, 1]) + b'u', bytes([1, 8, 187, 1]) + b'u'))`;
// Blosc's frame around one block that zlib packed.
const BLOSC_ZLIB = `import struct, zlib; d = np.arange(4096, dtype='u1'); z = zlib.compress(d.tobytes())
if not side: f['d'] = d
else: f.create_dataset('d', d.shape, 'u1', chunks=d.shape, compression=32001, compression_opts=(2, 2, 1, 4096), allow_unknown_filter=True).id.write_direct_chunk((0,), struct.pack('<4B5I', 2, 1, 0x70, 1, 4096, 4096, 24 + len(z), 20, len(z)) + z)`;
const other = (name, script) => `with h5py.File(${name}, 'w') as g: ${script}`;

describe('objects and links', () =>
  table([
    ['an attribute of the root', `f.attrs['a'] = pick('x', 'y')`, '/@a: "x" -> "y"'],
    [
      'one of many attributes',
      `create(libver='latest', track_order=bool(side)); f.attrs.update({str(n): n for n in range(30)}); f.attrs['7'] = side`,
      '/@7: 0 -> 1',
    ],
    [
      'missing and extra',
      `f[pick('a', 'b')] = 1; f.attrs[pick('m', 'n')] = 1`,
      '/@m: an attribute -> null\n/@n: null -> an attribute\n/a: a dataset -> null\n/b: null -> a dataset',
    ],
    ['a group for a dataset', `f[pick('a', 'a/b')] = 1`, '/a: a dataset -> a group'],
    [
      'named types',
      `f['t'] = np.dtype(pick('i2', 'u2')); f['t'].attrs['a'] = side`,
      '/t: int16 -> uint16\n/t@a: 0 -> 1',
    ],
    [
      'data of a named type',
      `f['t'] = np.dtype(np.longdouble); f.create_dataset('d', data=[pick(1, 1.000001)], dtype=f['t'])`,
      'same',
    ],
    ['names beyond ASCII', `f['é/温 度'] = side`, '/é/温 度: 0 -> 1'],
    ['a cycle of hard links', `f['a/x'] = side; f['a/up'] = f['/']; f['a/self'] = f['a']`, '/a/x: 0 -> 1'],
    ['a hard link against a changed copy', `f['a'] = 0; f['b'] = pick(f['a'], 1)`, '/b: 0 -> 1'],
    [
      'a soft link that leads elsewhere',
      `f['a'] = f['b'] = 1; f['s'] = h5py.SoftLink(pick('/a', '/b'))`,
      '/s: a link to /a -> a link to /b',
    ],
    [
      'links that dangle alike',
      `f['e'] = h5py.ExternalLink('gone.h5', '/x'); f['s'] = h5py.SoftLink('/s')`,
      'same\n/e is a dangling link to /x in gone.h5 in both files\n/s is a dangling link to /s in both files',
    ],
    [
      'links that dangle differently',
      `f['e'] = h5py.ExternalLink('gone.h5', pick('/x', '/y'))`,
      /^\/e: a dangling link to \/x .* -> .* \/y/,
    ],
    [
      'what an external link leads to',
      `n = pick('p.h5', 'q.h5'); f['e'] = h5py.ExternalLink(n, '/g')\n${other('n', `g['x'] = side; g['g/s'] = h5py.SoftLink('/x'); g['g/back'] = h5py.ExternalLink('f.h5', '/')`)}`,
      '/e/s: 0 -> 1',
    ],
  ]));

describe('storage', () =>
  table([
    ...['earliest', 'latest'].flatMap((version) =>
      ['', 'chunks=(2, 2)', 'chunks=(4, 4), compression=1', 'maxshape=(None, 4)', 'maxshape=(None, None)'].map(
        (layout) => [
          `never written against zeros (${version} ${layout})`,
          `create(libver='${version}'); d = f.create_dataset('d', (4, 4), 'f8', ${layout})\nif side: d[...] = 0`,
          '/d: never written -> written',
        ],
      ),
    ),
    [
      'vast and never written',
      `f.create_dataset('d', (10**6, 10**6), 'f8', chunks=(9, 9), fillvalue=side)`,
      '/d[0,0]: 0 -> 1',
    ],
    ['a lost value', LOST('2'), /^error: \/d in baseline cannot be read: bad heap index/],
    [
      'a lost value beside a changed one',
      LOST('side'),
      /^\/d\[1\]\[0\]: 0 -> 1\npart of \/d in baseline cannot be read/,
    ],
    ['Blosc with zlib', BLOSC_ZLIB, 'same'],
    ['a user-defined link', USER_LINK, '/d: 0 -> 1\n/u is an unreadable user-defined link in both files'],
    [
      'a name that is not UTF-8',
      `f[b'caf\\xe9'] = side`,
      /^error: \/ in baseline cannot be read: the name "caf.* is not UTF-8/,
    ],
    ['an attribute name that is not UTF-8', `f.attrs[b'size \\xb5m'] = side`, /^error: .*"size .* is not UTF-8/],
    [
      'such names, ignored',
      `f[b'caf\\xe9'] = f.attrs[b'size \\xb5m'] = side; f['d'] = 1`,
      'same',
      { ignore: ['caf*', '@size*'] },
    ],
    ['a user block', `create(userblock_size=pick(0, 1024)); f['d'] = [1, 2]`, 'same'],
    ['a virtual dataset', `${VIRTUAL}\n${other("'part.h5'", "g['x'] = [1, side]")}`, '/d[1]: 0 -> 1'],
    ['a virtual dataset with no source file', VIRTUAL, /^error: \/d in baseline .* source part.h5 does not exist/],
    [
      'a virtual dataset with no source dataset',
      `${VIRTUAL}\n${other("'part.h5'", 'pass')}`,
      /^error: .*part.h5 has no dataset x/,
    ],
    ['raw data beside each file', RAW, '/d[1]: 2 -> 3'],
    ['raw data that is gone', `${RAW}; os.remove('values.bin')`, /^error: \/d .* values.bin, which does not exist/],
    [
      'raw data that is cut short',
      `${RAW}; os.truncate('values.bin', 8)`,
      /^error: \/d .*values.bin, which is cut short/,
    ],
    [
      'an unknown filter',
      `f.create_dataset('d', (1,), 'i1', compression=32123, allow_unknown_filter=True).id.write_direct_chunk((0,), b'x')`,
      /^error: \/d in baseline .* needs the filter 32123/,
    ],
    [
      'a damaged chunk',
      `f.create_dataset('d', (9,), 'i1', compression=1).id.write_direct_chunk((0,), b'nonsense')`,
      /^error: \/d in baseline cannot be read: filter returned failure/,
    ],
    [
      'a truncated file',
      `f['d'] = np.ones(9999); f.close(); os.truncate('f.h5', 9999)`,
      /^error: baseline cannot be read: truncated file/,
    ],
    ['an empty file', `f.close(); os.truncate('f.h5', 0)`, 'error: baseline cannot be read: it is empty'],
    [
      'a file of another kind',
      `f.close(); open('f.h5', 'w').write('text')`,
      'error: baseline cannot be read: it is not an HDF5 file',
    ],
  ]));

describe('options', () =>
  table([
    ['a table', TREE, 'same', { tables: ['a/x', '/c,1'] }],
    ['a group, and a table within it', TREE, Y, { tables: ['a', 'a/b/y'] }],
    ['a group, not expanded', TREE, 'same', { tables: ['a'], expand_path: false }],
    [
      'the members of a group that is not expanded',
      `f[pick('a/x', 'a/y')] = 1`,
      '/a/x: a member -> null\n/a/y: null -> a member',
      { tables: ['a'], expand_path: false },
    ],
    ['a table in one file', `f[pick('a/x', 'b')] = 1`, '/a/x: a dataset -> null', { tables: ['a/x'] }],
    ['a table behind a soft link', `${TREE}; f['s'] = h5py.SoftLink('a/b')`, '/s/y: 1 -> 2', { tables: ['s'] }],
    [
      'a table in neither file',
      TREE,
      /^error: the table "a\/b\/z" matches nothing .* names are: a\/b/,
      { tables: ['a/x', 'a/b/z'] },
    ],
    ['patterns with commas', TREE, `${T}\n${Y}`, { table_regex: ['t\\d{1,3}, (?i)A/B', 'c[,]1'] }],
    [
      'a pattern matches in full',
      TREE,
      /^error: the table pattern "t\\d" matches nothing .*t12/,
      { table_regex: ['t\\d'] },
    ],
    ['a bad pattern', TREE, /^error: the table pattern "\(" is not valid/, { table_regex: ['('] }],
    [
      'structure only',
      `${STAMPED}; f['x'] = side; f['y'] = np.zeros(side + 1)`,
      '/y: shape 1 -> shape 2',
      { structure_only: true },
    ],
    ['ignoring a name', TREE, T, { ignore: ['b'] }],
    ['ignoring paths', TREE, Y, { ignore: ['/t*', '/b', 'a/y'] }],
    ['ignoring an attribute everywhere', STAMPED, 'same', { ignore: ['@time'] }],
    ['ignoring an attribute of the root', STAMPED, '/g/d@time: 0 -> 1', { ignore: ['/@t*'] }],
    ['ignoring an attribute of a path', STAMPED, '/@time: 0 -> 1', { ignore: ['g/*@time'] }],
    ['ignoring everything', TREE, /^error: `ignore` leaves nothing/, { ignore: ['*'] }],
    [
      'a data filter',
      `f['d'] = pick([1e-3, -5, 7], [2e-3, -6, 0])`,
      /^\/d\[1\]: -5 -> -6\nthe data filter hid 1 place/,
      { data_filter: 'abs>1' },
    ],
    ['a filter that passes nothing', GRID, 'same\nthe data filter left no number to compare', { data_filter: '>5' }],
    ['a malformed filter', GRID, /^error: the data filter must be/, { data_filter: 'big' }],
    [
      'a range that ends on the difference',
      GRID,
      '/d[1,2]: 0 -> 1',
      { start_line: 2, end_line: 2, start_column: 3, end_column: 3 },
    ],
    ['a range of lines after it', GRID, 'same', { start_line: 3 }],
    ['a range of columns before it', GRID, 'same', { end_column: 2 }],
    ['a range past the end', GRID, /^error: the range .* past the end/, { start_line: 5 }],
  ]));

const netcdf = (values) => `
f.close()
import netCDF4
with netCDF4.Dataset('f.h5', 'w') as n:
    n.createDimension('time', None); n.createDimension('x', 2); n.title = 'run'
    for name in pick('uv', 'vu'): n.createVariable(name, 'f4', ('time', 'x'), zlib=bool(side))[0] = ${values}
    n.createVariable('x', str, ('x',))[0] = 'left'
with h5py.File('f.h5', 'r+') as g: g.attrs['_NCProperties'] = np.bytes_('version=2,netcdf=4.%d' % side)`;

describe('NetCDF-4', () =>
  table(
    [
      ['another order, compression and writer', netcdf('[1, 2]'), 'same'],
      ['a changed value', netcdf('[1, side]'), '/u[0,1]: 0 -> 1\n/v[0,1]: 0 -> 1'],
    ],
    needs('python3-netcdf4', PYTHON, '-c', 'import h5py, netCDF4'),
  ));
