import fc from 'fast-check';
import { expect } from 'vitest';
import { comparePaths } from '../../support/compare.ts';
import { sandbox } from '../../support/sandbox.ts';
import { verdict, withH5py, writePairs } from './h5py.ts';

const TYPES = ['i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f2', 'f4', 'f8', 'c8', 'c16', 'S3'];

const saving = fc.record({
  order: fc.constantFrom('<', '>'),
  libver: fc.constantFrom('earliest', 'latest'),
  tracked: fc.constantFrom('True', 'False'),
  chunk: fc.integer({ min: 3, max: 40 }),
  storage: fc.constantFrom(
    '',
    'chunks=c',
    'chunks=c, compression=1, shuffle=True',
    'chunks=c, compression="lzf"',
    'chunks=c, fletcher32=True',
  ),
});

const sample = fc.record({
  types: fc.array(fc.constantFrom(...TYPES), { minLength: 1, maxLength: 3, size: 'xsmall' }),
  shape: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 3 }),
  place: fc.nat(),
  savings: fc.tuple(saving, saving),
});

const placeIn = ({ shape, place }) => shape.map((length) => place % length);

function script(input, changes) {
  const { types, shape, place, savings } = input;
  const either = (key) => `pick(${savings.map((way) => JSON.stringify(way[key]))})`;
  return `
create(libver=${either('libver')}, track_order=eval(${either('tracked')}))
types = [${either('order')} + t for t in ${JSON.stringify(types)}]
values = np.random.default_rng(${place}).integers(0, 100, (${shape},))
d = values.astype(types[0] if len(types) == 1 else [('m%d' % n, t) for n, t in enumerate(types)])
if side and ${changes}: (d if len(types) == 1 else d['m%d' % (len(types) - 1)])[${placeIn(input)}] = 101
c = tuple(min(n, ${either('chunk')}) for n in d.shape)
eval('f.create_dataset("g/d", data=d, %s)' % ${either('storage')})`;
}

withH5py('a file equals itself saved another way, and differs just where one value changed', async () => {
  const inputs = fc.sample(sample, 80);
  const pairs = writePairs(
    sandbox(),
    inputs.flatMap((input) => [script(input, 'False'), script(input, 'True')]),
  );
  for (const [index, input] of inputs.entries()) {
    expect(await verdict(pairs[2 * index], { rtol: 0, atol: 0 }), JSON.stringify(input)).toBe('same');
    const { differences } = await comparePaths(...pairs[2 * index + 1]);
    const member = input.types.length > 1 ? `.m${input.types.length - 1}` : '';
    expect(
      differences.map(({ position }) => position),
      JSON.stringify(input),
    ).toEqual([`/g/d[${placeIn(input)}]${member}`]);
  }
});

withH5py('the figures cover every slab, and name the worst member', async () => {
  const [pair] = writePairs(sandbox(), [
    `d = np.ones(200000, [('x', 'f8'), ('z', 'f4')]); d['x'][-300:] += side / 4; d['z'][1033] += side; f['d'] = d`,
  ]);
  const { numbers, difference_count } = await comparePaths(...pair);
  expect(difference_count).toBe(301);
  expect(numbers).toMatchObject([{ name: '/d', compared: 400_000, worst: { position: '[1033].z', actual: '2' } }]);
  expect(numbers[0].plot.differs.at(-1)).toBe(true);
});
