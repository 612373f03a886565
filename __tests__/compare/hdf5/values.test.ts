import { table } from './h5py.ts';

const EXACT = { rtol: 0, atol: 0 };
const QUADRUPLE = `t = h5t.IEEE_F64LE.copy(); t.set_size(16); t.set_precision(128); t.set_fields(127, 112, 15, 0, 112); t.set_ebias(16383)`;
const BFLOAT = `t = h5t.IEEE_F32LE.copy(); t.set_fields(15, 7, 8, 0, 7); t.set_precision(16); t.set_size(2)`;
const X87 = `t = h5t.IEEE_F64LE.copy(); t.set_size(16); t.set_precision(80); t.set_fields(79, 64, 15, 0, 64); t.set_ebias(16383); t.set_norm(h5t.NORM_NONE)`;
const COLOUR = `colour = lambda order: h5py.enum_dtype({'red': 1, 'blue': 258}, order + 'i2')`;

table([
  ['a scalar', `f['d'] = pick(1.5, 2.5)`, '/d: 1.5 -> 2.5'],
  ['within the default tolerance', `f['d'] = pick([1, 0.0], [1.000009, 9e-9])`, 'same'],
  ['past the default tolerance', `f['d'] = pick([1, 0.0], [1.00002, 2e-8])`, '/d[0]: 1 -> 1.00002\n/d[1]: 0 -> 2e-8'],
  [
    'a NaN or an infinity under a filter',
    `f['d'] = pick([1, 0, 0, np.nan, 0], [1, np.nan, np.inf, np.nan, 1e-12])`,
    '/d[1]: 0 -> NaN\n/d[2]: 0 -> Infinity',
    { data_filter: 'abs>1e-9' },
  ],
  [
    'a complex NaN under a filter',
    `f['d'] = [1j, pick(1j, complex(np.inf, np.nan))]`,
    '/d[1]: 0+1i -> Infinity+NaNi',
    { data_filter: '<9' },
  ],
  ['tiny numbers', `f['d'] = pick([3e-22], [6e-22])`, '/d[0]: 3e-22 -> 6e-22', { rtol: 1e-4, atol: 0 }],
  [
    'NaN and infinities',
    `f['d'] = [np.nan, np.inf, pick(np.inf, -np.inf), pick(np.nan, 1)]`,
    '/d[2]: Infinity -> -Infinity\n/d[3]: NaN -> 1',
  ],
  [
    'the last digit of an int64',
    `f['d'] = [1, -2**62 + pick(0, 1)]`,
    '/d[1]: -4611686018427387904 -> -4611686018427387903',
    EXACT,
  ],
  [
    'the last digit of a uint64',
    `f['d'] = np.array([2**64 - pick(1, 2)], '>u8')`,
    '/d[0]: 18446744073709551615 -> 18446744073709551614',
    EXACT,
  ],
  [
    'a 12-bit integer amid padding',
    `t = h5t.STD_I16LE.copy(); t.set_precision(12); t.set_offset(4); typed(t, pick('1000', '1f00'), pick('f0ff', '2000'))`,
    '/d[1]: -1 -> 2',
  ],
  ['float16', `f['d'] = np.array([2**-24, pick(-1.5, 65504)], 'f2')`, '/d[1]: -1.5 -> 65504'],
  ['bfloat16', `${BFLOAT}; typed(t, pick('803f', '0040'))`, '/d[0]: 1 -> 2'],
  [
    'long double, whatever its padding',
    `${X87}; typed(t, '0000000000000080ff3f' + pick('00', 'ab') * 6, pick('00', '01') + '00000000000080ff3f' + '00' * 6)`,
    '/d[1]: 1e0 -> 1.000000000000000000108e0',
    EXACT,
  ],
  ['long double within tolerance', `f['d'] = f.attrs['a'] = np.array([pick(1, 1.000001)], np.longdouble)`, 'same'],
  ['quadruple precision', `${QUADRUPLE}; typed(t, '00' * 14 + pick('ff3f', '00c0'))`, '/d[0]: 1e0 -> -2e0'],
  ['complex numbers, by their modulus', `f['d'] = [1000 + pick(0, 1e-3j), pick(1j, -1j)]`, '/d[1]: 0+1i -> 0-1i'],
  [
    'a member of a compound',
    `f['d'] = np.array([(1, 2), (3, pick(4, 5))], [('id', 'i4'), ('z', 'f8')])`,
    '/d[1].z: 4 -> 5',
  ],
  [
    'compound members within tolerance',
    `f['d'] = np.array([(b'a', pick(4, 4.00001))], [('id', 'S3'), ('z', 'f8')])`,
    'same',
  ],
  [
    'members in another order, with padding',
    `f['d'] = pick(np.array([(1, 2)], [('a', 'i1'), ('b', '>f8')]), np.array([(2, 1)], np.dtype([('b', 'f8'), ('a', 'i1')], align=True)))`,
    'same',
  ],
  ['a renamed member', `f['d'] = np.zeros(1, [(pick('a', 'b'), 'i1')])`, '/d: {a: int8} -> {b: int8}'],
  [
    'arrays in nested compounds',
    `d = np.zeros(2, [('n', [('m', [('x', 'f4')], (2, 3))])]); d['n']['m']['x'][1, 1, 2] = side; f['d'] = d`,
    '/d[1].n.m[1,2].x: 0 -> 1',
  ],
  ['enums by name', `${COLOUR}; f['d'] = np.array([pick(1, 258)], colour('>'))`, '/d[0]: red (1) -> blue (258)'],
  [
    'big-endian compounds with an enum',
    `${COLOUR}; o = pick('<', '>'); f['d'] = f.attrs['a'] = np.array([(1, 258, 3)], [('a', o + 'f8'), ('c', colour(o)), ('z', o + 'i4')])`,
    'same',
  ],
  [
    'big-endian arrays of enums',
    `${COLOUR}; o = pick('<', '>'); f['d'] = np.array([([1, 258], 3)], [('c', colour(o), (2,)), ('z', o + 'i4')])`,
    'same',
  ],
  [
    'big-endian compounds with text and bytes',
    `o = pick('<', '>'); f['d'] = np.array([(1, b'ab', b'xy', 3)], [('a', o + 'f8'), ('s', 'S4'), ('v', 'V2'), ('z', o + 'i4')])`,
    'same',
  ],
  [
    'big-endian compounds with variable text',
    `o = pick('<', '>'); f['d'] = np.array([(1, 'ab')], [('a', o + 'f8'), ('s', h5py.string_dtype())])`,
    'same',
  ],
  ['mixed byte orders', `f['d'] = np.array([(1, 2)], [('a', pick('<f4', '>f4')), ('b', pick('>i2', '<i2'))])`, 'same'],
  ['booleans', `f['d'] = [True, pick(True, False)]`, '/d[1]: TRUE (1) -> FALSE (0)'],
  ['bitfields, exactly', `typed(h5t.STD_B32BE, pick('7fffff00', '7fffff01'))`, '/d[0]: 0x7fffff00 -> 0x7fffff01'],
  ['opaque values', `f['d'] = np.void(pick(b'ab', b'ac'))`, '/d: 0x6162 -> 0x6163'],
  ['variable strings', `f['d'] = ['é', '', pick('a', 'a ')]`, '/d[2]: "a" -> "a "'],
  ['strings never written', `f.create_dataset('d', (2,), h5py.string_dtype())`, 'same'],
  ['strings that are not UTF-8', `f['d'] = np.array([bytes([pick(0xe9, 0xe8)])])`, '/d[0]: "\\xe9" -> "\\xe8"'],
  [
    'the padding of strings',
    `t = h5t.C_S1.copy(); t.set_size(4); t.set_strpad(pick(h5t.STR_NULLTERM, h5t.STR_SPACEPAD)); typed(t, pick('6100ffff', '61202020'))`,
    'same',
  ],
  [
    'text after a NUL in a padded string',
    `f['d'] = np.array([pick(b'a\\0b', b'a\\0c')])`,
    '/d[0]: "a\\u0000b" -> "a\\u0000c"',
  ],
  [
    'variable-length data',
    `d = f.create_dataset('d', (3000,), h5py.vlen_dtype('f8')); d[1] = [1, pick(2, 3)]; d[2999] = pick([1], [1, 2])`,
    '/d[2999]: 1 element -> 2 elements\n/d[1][1]: 2 -> 3',
  ],
  [
    'references to the same objects at other addresses',
    `[f.create_group(n) for n in pick('ab', 'ba')]; f['d'] = np.array([f['a'].ref, f.ref, h5py.Reference()], h5py.ref_dtype)`,
    'same',
  ],
  [
    'references to other objects',
    `[f.create_group(n) for n in pick('ab', 'ba')]; f.attrs['r'] = f[pick('a', 'b')].ref`,
    '/@r: /a -> /b',
  ],
  [
    'regions in two versions of the format',
    `create(libver=pick('earliest', 'latest'), userblock_size=pick(0, 512)); f['x'] = np.zeros((9, 9)); r = f['x'].regionref; f['d'] = np.array([r[1:8:2, ::3], r[2:4], r[f['x'][...] == 0], h5py.RegionReference()], h5py.regionref_dtype)`,
    'same',
  ],
  [
    'other regions with the same values',
    `f['x'] = np.zeros(9); f.attrs['r'] = f['x'].regionref[side:side + 2]`,
    '/@r: /x[0:2] -> /x[1:3]',
  ],
  ['another width', `f['d'] = np.ones(1, pick('f4', 'f8'))`, '/d: float32 -> float64'],
  [
    'another width of an attribute',
    `f.attrs['n'] = np.ones(1, pick('i4', 'i8')); f.attrs['s'] = pick('a', np.bytes_('a'))`,
    'same',
  ],
  ['text for a number in an attribute', `f.attrs['n'] = pick(1, '1')`, '/@n: int64 -> string'],
  ['shapes of one size', `f['d'] = np.zeros(pick((2, 3), (3, 2)))`, '/d: shape 2×3 -> shape 3×2'],
  [
    'empty and null data',
    `f['e'] = np.zeros((0, 3)); f['n'] = f.attrs['n'] = h5py.Empty('f4'); f['d'] = pick(h5py.Empty('f8'), 0.0)`,
    '/d: no value -> a scalar',
  ],
  [
    'a place in a late slab of crossed chunks',
    `d = np.zeros((700, 900)); d[650, 801] = side; f.create_dataset('d', data=d, chunks=pick((300, 200), (100, 400)))`,
    '/d[650,801]: 0 -> 1',
  ],
]);
