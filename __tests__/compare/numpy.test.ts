import { expect } from 'vitest';
import { needs } from '../support/needs.ts';
import { cut, flip, samples } from '../support/samples.ts';

const test = needs('python3-numpy', '/usr/bin/python3', '-c', 'import numpy');

const { judge, judgeChanged } = samples(`
import zipfile, numpy as np
from numpy.lib import format
def write(name, *arrays, version=None):
    with open(name + '.npy', 'wb') as f:
        for a in arrays: format.write_array(f, a, version)
grid = np.arange(24).reshape(2, 3, 4)
types = 'i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 c8 c16 ? S3 U3 M8[s] m8[ms]'.split()
typed = {t: grid.astype(t) for t in types}
np.savez('types', **typed)
zipfile.ZIP64_LIMIT = 10
np.savez_compressed('swapped', **{t: np.asfortranarray(a.astype(a.dtype.newbyteorder())) for t, a in typed.items()})
changed = grid.copy(); changed[1, 0, 2] = 0
np.savez('changed', **{t: np.asfortranarray(changed.astype(t)) for t in types})
for v in (1, 2, 3): write(f'v{v}', grid, version=(v, 0))
fields = lambda e: [(('title', 'id'), 'u1'), ("温'", [('t', e + 'f8'), ('s', e + 'U2')]), ('m', e + 'f4', (2, 2))]
def records(name, dtype, last):
    a = np.frombuffer(bytearray(np.random.bytes(3 * dtype.itemsize)), dtype)
    a['id'] = 1; a["温'"]['t'] = 2; a["温'"]['s'] = 'é'; a['m'] = 3; a['m'][2, 1, 0] = last
    write(name, a)
records('packed', np.dtype(fields('<')), 3); records('padded', np.dtype(fields('>'), align=True), 3); records('other', np.dtype(fields('<')), 3.5)
large = np.arange(700 * 3 * 150.).reshape(700, 3, 150); write('c', large); write('f', np.asfortranarray(large))
large[650, 1, 149] = -1; write('f2', np.asfortranarray(large))
for n in (0, 1):
    write(f'whole{n}', np.array(2**62 + n)); write(f'two{n}', grid, np.array([n])); write(f'pickle{n}', np.array([{'n': n}]))
    np.savez(f'mixed{n}', x=grid, meta={'n': n})
    with zipfile.ZipFile(f'note{n}.npz', 'w') as z: z.writestr('note.txt', str(n))
write('empty', np.zeros((0, 3))); write('seconds', np.array([1], 'M8[s]')); write('days', np.array([1], 'M8[D]')); write('nat', np.array(['NaT'], 'M8[s]'))
write('small', np.array([1, 2], 'i2')); np.savez_compressed('small', a=[1, 2])
open('tail.npy', 'wb').write(open('small.npy', 'rb').read() + b'x')
open('words.npy', 'w').write('no array')
with zipfile.ZipFile('bomb.npz', 'w') as z:
    z.writestr('a.npy', 'x', zipfile.ZIP_DEFLATED); z.filelist[0].file_size = 2**40
`);

test('byte order, layout, padding, version and packing do not count', async () => {
  expect(await judge('types.npz', 'swapped.npz')).toBe('same');
  for (const pair of ['v1 v2', 'v1 v3', 'packed padded', 'c f', 'empty empty']) {
    const [baseline, actual] = pair.split(' ');
    expect(await judge(`${baseline}.npy`, `${actual}.npy`), pair).toBe('same');
  }
});

test('a changed value of each type is found in its place', async () => {
  const lines = (await judge('swapped.npz', 'changed.npz')).split('\n');
  expect(lines).toHaveLength(18);
  for (const line of lines) expect(line).toMatch(/\[1,0,2\]: ("?14.* -> "?0|True.* -> False)/);
  expect(await judge('padded.npy', 'other.npy')).toBe('/array[2].m[1,0]: 3 -> 3.5');
  expect(await judge('padded.npy', 'other.npy', { rtol: 0.2 })).toBe('same');
  expect(await judge('c.npy', 'f2.npy')).toBe('/array[650,1,149]: 292799 -> -1');
  expect(await judge('f.npy', 'f2.npy', { type: 'numpy', start_line: 600, start_column: 2 })).toContain('[650,1,149]');
  expect(await judge('whole0.npy', 'whole1.npy', { rtol: 0.1 })).toBe(
    '/array: 4611686018427387904 -> 4611686018427387905',
  );
  expect(await judge('seconds.npy', 'days.npy')).toBe('/array: datetime64[s] -> datetime64[D]');
  expect(await judge('seconds.npy', 'nat.npy')).toBe('/array[0]: 1 (datetime64[s]) -> NaT');
});

test('nothing in a file goes unseen', async () => {
  expect(await judge('two0.npy', 'two1.npy')).toBe('/array_2[0]: 0 -> 1');
  expect(await judge('note0.npz', 'note1.npz')).toBe('/note.txt[0]: 48 -> 49');
  expect(await judge('small.npy', 'tail.npy')).toMatch(/^error: actual .*other data follows/);
});

test('pickled objects are refused, unless they are left out or the bytes are equal', async () => {
  expect(await judge('pickle0.npy', 'pickle1.npy')).toMatch(/^error: baseline .*pickled/);
  expect(await judge('pickle0.npy', 'pickle0.npy', { type: 'numpy' })).toMatch(/^error: baseline .*pickled/);
  expect(await judge('mixed0.npz', 'mixed1.npz')).toMatch(/^error: baseline .*in meta.npy.*pickled/);
  expect(await judge('mixed0.npz', 'mixed1.npz', { ignore: ['meta'] })).toBe('same');
  expect(await judge('mixed0.npz', 'mixed0.npz')).toBe('same');
  expect(await judge('words.npy', 'words.npy')).toBe('same');
});

test('a damaged file is an error that names it', async () => {
  expect(await judge('small.npz', 'bomb.npz')).toMatch(/^error: actual .*more than the limit/);
  const error = /^error: actual cannot be read as a NumPy file: (?!.*(undefined|out of range))/;
  for (const name of ['small.npy', 'small.npz']) {
    for (const found of await judgeChanged(name, cut, { step: 7 })) expect(found).toMatch(error);
  }
  expect(await judgeChanged('small.npy', flip, { step: 2 })).not.toContain('same');
  // Some bytes of a zip, such as its dates, say nothing of the arrays.
  for (const found of await judgeChanged('small.npz', flip))
    if (found !== 'same') expect(found).toMatch(/^error: actual|^\/.*: (a dataset|null)/);
});
