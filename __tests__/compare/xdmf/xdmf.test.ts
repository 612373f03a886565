import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integerType } from '../../../src/compare/arrays/element.ts';
import { coordinates, volume } from '../../../src/compare/arrays/slabs.ts';
import { hyperslab } from '../../../src/compare/xdmf/hyperslab.ts';
import { needs } from '../../support/needs.ts';
import { sandbox } from '../../support/sandbox.ts';
import { PYTHON, verdict } from '../hdf5/h5py.ts';

const MESHIO = `
import os, h5py, meshio, numpy as np
points, cells = np.random.default_rng(1).random((4, 3)), [('triangle', np.array([[0, 1, 2], [1, 2, 3]]))]
for folder, name, factor in ('old', 'a', 1), ('same', 'b', 1), ('off', 'a', 1.01):
    os.mkdir(folder); os.chdir(folder)
    heat = np.array([0, 0, 0, 100 * factor])
    for format in 'HDF', 'XML', 'Binary':
        meshio.xdmf.write(f'{name}{format}.xdmf', meshio.Mesh(points, cells, {'T': heat}), data_format=format)
    with meshio.xdmf.TimeSeriesWriter(f'{name}series.xdmf') as series:
        series.write_points_cells(points, cells)
        for time in 0, .5: series.write_data(time, point_data={'T': heat * time})
    with h5py.File('steps.h5', 'w') as f: f.create_dataset('u', data=[[1, 2, 3, 4], heat], chunks=(1, 2))
    os.chdir('..')
`;

const xdmf = (body) =>
  `<Xdmf Version="2.0" xmlns:xi="http://www.w3.org/2001/XInclude">\n<Domain>${body}</Domain></Xdmf>`;
const field = (item) => xdmf(`<Grid Name="g"><Attribute Name="u">${item}</Attribute></Grid>`);
const inline = (values, more = '') => `<DataItem Dimensions="${values.split(' ').length}" ${more}>${values}</DataItem>`;
const slab = (bounds, source, count) =>
  `<DataItem ItemType="HyperSlab" Dimensions="${count}">${inline(bounds)}${source}</DataItem>`;
const heavy = (address, shape) => `<DataItem Format="HDF" Dimensions="${shape}">${address}</DataItem>`;

needs(
  'python3-meshio',
  PYTHON,
  '-c',
  'import meshio, h5py',
)('what meshio writes', async () => {
  const folder = sandbox({
    'slab.xmf': field(slab('1 1 1 2 1 2', heavy('off/steps.h5:/u', '2 4'), 2)),
    'flat.xmf': field(heavy('File:old/steps.h5:u', 8)),
    'short.xmf': field(heavy('old/steps.h5:/u', 7)),
    'lost.xmf': field(heavy('old/steps.h5:/v', 8)),
    'shared.xmf': field(heavy('./old/steps.h5:/u', 8)),
    'two.xmf': field(inline('0 100')),
    'eight.xmf': field(inline('1 2 3 4 0 0 0 100')),
  });
  execFileSync(PYTHON, ['-c', MESHIO], { cwd: folder });
  const compare = (baseline, actual, options?) => verdict([join(folder, baseline), join(folder, actual)], options);
  for (const format of ['HDF', 'XML', 'Binary']) {
    expect(await compare('old/aHDF.xdmf', `same/b${format}.xdmf`)).toBe('same');
    expect(await compare(`old/a${format}.xdmf`, `off/a${format}.xdmf`)).toBe('/Grid/T[3]: 100 -> 101');
  }
  expect(await compare('old/aseries.xdmf', 'same/bseries.xdmf')).toBe('same');
  expect(await compare('old/aseries.xdmf', 'off/aseries.xdmf')).toBe('/TimeSeries_meshio/1/T[3]: 50 -> 50.5');
  expect(await compare('old/aseries.xdmf', 'off/aseries.xdmf', { fields: { T: { rtol: 0.02 } } })).toBe('same');
  expect(await compare('old/aseries.xdmf', 'off/aseries.xdmf', { ignore: ['T'] })).toBe('same');
  expect(await compare('two.xmf', 'slab.xmf')).toBe('/g/u[1]: 100 -> 101');
  expect(await compare('eight.xmf', 'flat.xmf')).toBe('same');
  expect(await compare('eight.xmf', 'short.xmf')).toMatch(/^error: actual:2: .* 8 values, but its Dimensions make 7/);
  expect(await compare('eight.xmf', 'lost.xmf')).toMatch(/^error: .*steps.h5 has no dataset \/v/);
  expect(await compare('flat.xmf', 'shared.xmf')).toMatch(/^error: both refer to old.steps.h5/);
});

const PLAIN = field(inline('1 2'));
const binary = (more) => field(`<DataItem Format="Binary" Dimensions="2" NumberType="Int" ${more}>d.bin</DataItem>`);
const steps = (...times) =>
  xdmf(
    `<Grid GridType="Collection" CollectionType="Temporal">${times.map((time) => `<Grid Name="m"><Time Value="${time}"/></Grid>`).join('')}</Grid>`,
  );
const parts = (...grids) =>
  xdmf(
    `<Grid Name="all" GridType="Collection" CollectionType="Spatial">${grids.map(([name, values]) => `<Grid Name="${name}"><Geometry>${inline(values)}</Geometry></Grid>`).join('')}</Grid>`,
  );
const stored = (values, use) => xdmf(`${inline(values, 'Name="s"')}<Grid Name="g"><Geometry>${use}</Geometry></Grid>`);
const REFERENCE = '<DataItem Reference="XML">/Xdmf/Domain/DataItem[@Name="s"]</DataItem>';
const joined = (values) => field(`<DataItem ItemType="Function" Function="JOIN($0)">${inline(values)}</DataItem>`);
const doubling = Array.from({ length: 30 }, (_, level) => `<xi:include xpointer="element(/1/1/${level + 2})"/>`);
const FILES = {
  'd.bin': Buffer.from([9, 0, 0, 0, 1, 0, 0, 0, 2]),
  'sub/item.xml':
    '<a xmlns:xi="http://www.w3.org/2001/XInclude"><DataItem><xi:include href="n.txt" parse="text"/></DataItem></a>',
  'sub/n.txt': '1 3\n',
};

test.each([
  ['keywords, defaults and spelling', PLAIN, field(inline('1.0 2e0')).replace('"u"', '"u" Type="SCALAR"'), 'same'],
  ['a DOCTYPE', PLAIN, `<?xml version="1.0" ?>\n<!DOCTYPE Xdmf SYSTEM "Xdmf.dtd" []>\n${PLAIN}`, 'same'],
  [
    'loose names of types',
    field(inline('1 2', 'NumberType="Integer"')),
    field(inline('1 2', 'NumberType="Double"')),
    'same',
  ],
  ['UTF-16', PLAIN, Buffer.from(`\ufeff${PLAIN}`, 'utf16le'), 'same'],
  ['another centre', PLAIN, PLAIN.replace('"u"', '"u" Center="Cell"'), '/g/u@Center: "node" -> "cell"'],
  ['digits past single precision', PLAIN, field(inline('1 2.000000001')), '/g/u[1]: 2 -> 2.000000001'],
  [
    'integers are exact',
    field(inline('9007199254740992', 'DataType="Int"')),
    field(inline('9007199254740993', 'DataType="Int"')),
    /740993/,
    { rtol: 0.1 },
  ],
  ['binary with an offset and a byte order', PLAIN, binary('Seek="1" Endian="Big"'), 'same'],
  ['binary that is cut short', PLAIN, binary('Seek="2"'), /^error: .*d.bin is cut short/],
  ['compressed binary', PLAIN, binary('Compression="Zlib"'), /^error: .*not supported/],
  ['a time', steps(0, 1), steps('0.0', 2), '/Grid/1/Time@Value: 1 -> 2'],
  ['a time within tolerance', steps(0, 100), steps(0, 101), 'same', { rtol: 0.1 }],
  ['a missing step', steps(0, 1), steps(0), '/Grid/1: a group -> null'],
  ['parts in another order', parts(['a', '1'], ['b', '2']), parts(['b', '2'], ['a', '1']), 'same'],
  ['parts of one name', parts(['a', '1'], ['a', '2']), parts(['a', '1'], ['a', '3']), '/all/a#2/Geometry[0]: 2 -> 3'],
  ['a reference', stored('1 2', inline('1 3')), stored('1 2', REFERENCE), '/g/Geometry[1]: 3 -> 2'],
  ['a reference to nothing', PLAIN, field(REFERENCE), /^error: actual:2: .*leads to nothing/],
  ['a reference to itself', PLAIN, field('<DataItem Reference="//DataItem"/>'), /^error: .*circle/],
  ['a path that is not understood', PLAIN, field('<DataItem Reference="//a[last()]"/>'), /cannot be followed/],
  ['an include', PLAIN, field('<xi:include href="sub/item.xml" xpointer="element(/1/1)"/>'), '/g/u[1]: 2 -> 3'],
  ['a missing include', PLAIN, field('<xi:include href="none.xml"/>'), /^error: .*none.xml does not exist/],
  ['an include of itself', PLAIN, field('<xi:include href="actual.xdmf"/>'), /^error: .*circle/],
  ['includes that multiply', PLAIN, xdmf(`${doubling.map((next) => `<a>${next}${next}</a>`).join('')}<a/>`), /expands/],
  ['a hyperslab', PLAIN, field(slab('1 2 2', inline('0 1 0 2'), 2)), 'same'],
  ['a hyperslab past the end', PLAIN, field(slab('1 3 2', inline('0 1 0 2'), 2)), /^error: .*does not lie within/],
  ['the operands of a function', joined('1'), joined('2'), '/g/u/0/0[0]: 1 -> 2'],
  ['too few values', PLAIN, PLAIN.replace('1 2', '1'), /^error: .*holds 1 values/],
  ['a value that is no number', PLAIN, field(inline('1 ***')), /^error: .*"\*\*\*".*not a number/],
  ['a missing data file', field(heavy('x.h5:/u', 2)), field(heavy('x.h5:/u', 2)), /^error: .*x.h5, which does not/],
  ['a file that is cut short', PLAIN, PLAIN.slice(0, -20), /^error: .*cut short/],
  ['a file that only has the extension', 'notes', 'notes', 'same'],
])('%s', async (_, baseline, actual, wanted, options?) => {
  const folder = sandbox({ 'baseline.xdmf': baseline, 'actual.xdmf': actual, ...FILES });
  const found = await verdict([join(folder, 'baseline.xdmf'), join(folder, 'actual.xdmf')], options);
  if (wanted instanceof RegExp) expect(found).toMatch(wanted);
  else expect(found).toBe(wanted);
});

test('any range of a hyperslab holds the selected elements', () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const axis = fc.record({ start: fc.nat(3), stride: upTo(3), count: upTo(4), spare: fc.nat(2) });
  fc.assert(
    fc.property(fc.array(axis, { minLength: 1, maxLength: 3 }), fc.nat(), fc.nat(), (axes, from, more) => {
      const shape = axes.map(({ start, stride, count, spare }) => start + (count - 1) * stride + 1 + spare);
      const [start, stride, count] = ['start', 'stride', 'count'].map((key) => axes.map((each) => each[key]));
      const read = (first, length) => Int32Array.from({ length }, (_, index) => first + index);
      const first = from % volume(count);
      const length = 1 + (more % (volume(count) - first));
      const array = hyperslab({ type: integerType(4, true), shape, read }, { start, stride, count }, count);
      const wanted = [...read(first, length)].map((index) =>
        coordinates(index, count).reduce((flat, at, axis) => flat * shape[axis] + start[axis] + at * stride[axis], 0),
      );
      expect([...new Int32Array(array.read(first, length).buffer)]).toEqual(wanted);
    }),
  );
});
