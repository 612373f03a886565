import { expect } from 'vitest';
import { volume } from '../../../src/compare/arrays/slabs.ts';
import { Files } from '../../../src/compare/hdf5/file.ts';
import { inflateBox } from '../../../src/compare/hdf5/inflate.ts';
import { withLibrary } from '../../../src/compare/hdf5/library.ts';
import { Source } from '../../../src/compare/hdf5/source.ts';
import { comparePaths } from '../../support/compare.ts';
import { sandbox } from '../../support/sandbox.ts';
import { table, withH5py, writePairs } from './h5py.ts';

const values = (shape, type) => `d = (np.random.default_rng(1).random((${shape},)) * 100).astype('${type}')`;

withH5py('zlib and its thread give the bytes that the library gives', async () => {
  const rows = [
    [[400_001], '<f8', 'chunks=(2048,)'],
    [[301, 203], '<f4', 'chunks=(70, 90), shuffle=True'],
    [[50, 41, 33], '<i2', 'chunks=(20, 13, 33), shuffle=True'],
  ];
  const scripts = rows.map(
    ([shape, type, storage]) => `${values(shape, type)}; f.create_dataset('d', data=d, compression=1, ${storage})`,
  );
  const pairs = writePairs(sandbox(), scripts);
  await withLibrary((library) => {
    const files = new Files(library, () => {}, 2);
    for (const [path] of pairs) {
      const source = new Source(files.open({ path, name: path }).root.find('d'));
      const { shape } = source.metadata;
      for (const margin of [0, 7]) {
        const box = { start: shape.map(() => margin), count: shape.map((length) => length - 2 * margin) };
        const inflated = Buffer.alloc(volume(box.count) * source.type.size);
        expect(inflateBox(source.gzipData, box, inflated)).toBe(true);
        const at = library.allocate(inflated.length);
        source.read(box, at);
        expect(inflated.equals(library.bytes.subarray(at, at + inflated.length))).toBe(true);
        library.free(at);
        const begin = () => files.inflateThread().begin(source.gzipData, box, inflated.length);
        let finish = begin();
        for (const deadline = Date.now() + 60_000; !finish && Date.now() < deadline; ) finish = begin();
        expect(inflated.equals(finish())).toBe(true);
      }
    }
    files.close(false);
  });
});

withH5py('the figures are the same through the library, zlib and two threads', async () => {
  const script = (libver) => `create(libver='${libver}'); ${values([3_000_000], 'f8')}
d[::1001] *= 1 + side * 1e-6; d[2_900_000::5000] += side
f.create_dataset('d', data=d.round(6), chunks=(50_000,), compression=1)`;
  const [plain, quick] = writePairs(sandbox(), [script('latest'), script('earliest')]);
  const figures = async (pair, num_threads) => {
    const { numbers, differences, difference_count } = await comparePaths(...pair, { num_threads });
    return { numbers, differences, difference_count };
  };
  const wanted = await figures(plain, 1);
  expect(wanted.difference_count).toBe(20);
  for (const threads of [1, 2]) expect(await figures(quick, threads)).toEqual(wanted);
});

withH5py('numbers in one piece give the same figures read directly as through the library', async () => {
  const script = (options, storage) => `create(${options}); ${values([70, 60, 50], 'f8')}
d[::7, ::11, 3::13] += side; f.create_dataset('d', data=d${storage})`;
  const scripts = [
    script("libver='latest'", ', chunks=(70, 60, 50)'),
    script("libver='latest'", ''),
    script("libver='earliest', userblock_size=1024", ''),
  ];
  const [chunked, ...contiguous] = writePairs(sandbox(), scripts);
  await withLibrary((library) => {
    const files = new Files(library, () => {}, 1);
    const addressIn = ([path]) => new Source(files.open({ path, name: path }).root.find('d')).plainAddress;
    expect([chunked, ...contiguous].map(addressIn)).toEqual([undefined, expect.any(Number), expect.any(Number)]);
    files.close(false);
  });
  for (const [range, count] of [
    [{}, 240],
    [{ start_line: 2, end_line: 65 }, 216],
    [{ start_line: 8, end_line: 8, start_column: 2, end_column: 20 }, 4],
    [{ start_column: 2 }, 200],
  ]) {
    for (const pair of contiguous) {
      const [wanted, found] = [await comparePaths(...chunked, range), await comparePaths(...pair, range)];
      expect([found.difference_count, found.numbers[0].worst]).toEqual([count, wanted.numbers[0].worst]);
    }
  }
});

const GZIP = `import zlib; d = f.create_dataset('d', (8192,), 'f8', chunks=(4096,), compression=1, fillvalue=pick(5, 6))
d[:4096] = 1; ones = np.ones(4096).tobytes(); store = lambda *given: d.id.write_direct_chunk((4096,), *given)`;

table([
  ['a gzip chunk that was never written has the fill value', GZIP, /^\/d\[4096\]: 5 -> 6/],
  ['a chunk may skip gzip', `${GZIP}\nstore(*pick((ones, 1), (zlib.compress(ones), 0)))`, 'same'],
  [
    'a wrong checksum in both files is an error',
    `${GZIP}\nstore(zlib.compress(ones)[:-4] + b'oops')`,
    /^error: \/d in/,
  ],
  ['a cut gzip chunk in both files is an error', `${GZIP}\nstore(zlib.compress(ones)[:-9])`, /^error: \/d in/],
]);
