import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withPluginImports } from '../../../src/compare/hdf5/plugin-imports.ts';
import { repository } from '../../support/cli.ts';
import { needs } from '../../support/needs.ts';
import { sandbox } from '../../support/sandbox.ts';

const DIST = join(repository, 'dist');
const SIDE = 32;

/** The number of each plugin's filter, and settings under which it keeps the test's values. */
const PLUGINS = {
  bitgroom: [32022, [7, 4, 0, 0, 0]],
  bitround: [32023, [20, 4, 0, 0, 0]],
  blosc: [32001, [0, 0, 0, 0, 5, 1, 1]],
  blosc2: [32026, [0, 0, 0, 0, 5, 1, 0]],
  bshuf: [32008, [0, 2]],
  bz2: [307, [9]],
  jpeg: [32019, [100, SIDE, SIDE, 0]],
  lz4: [32004, [0]],
  lzf: [32000, [4, 261, 4 * SIDE * SIDE]],
  zfp: [32013, [5, 0, 0, 0, 0, 0]],
  zstd: [32015, [3]],
};

const h5wasm = await withPluginImports(async () => {
  const loaded = await import('h5wasm/node');
  await loaded.ready;
  return loaded;
});
h5wasm.Module.insert_plugin_search_path(DIST, 0);

/** Each dataset is flat within blocks of 8 rows, which JPEG keeps as they are. */
function write(path, { packed = false, last = 3 } = {}) {
  const file = new h5wasm.File(path, 'w');
  const data = Array.from({ length: SIDE * SIDE }, (_, index) => [0, 1, 2, last][Math.floor(index / SIDE / 8)]);
  for (const [name, [compression, compression_opts]] of Object.entries(PLUGINS)) {
    const storage = packed ? { chunks: [SIDE, SIDE], compression, compression_opts } : {};
    file.create_dataset({ name, data, shape: [SIDE, SIDE], dtype: name === 'jpeg' ? '<B' : '<f', ...storage });
    expect(file.get(name).filters.map(({ id }) => id)).toEqual(packed ? [compression] : []);
  }
  file.close();
}

const compareFiles = (cwd, ...args) =>
  spawnSync(process.execPath, [join(DIST, 'compare-files.js'), ...args], { cwd, encoding: 'utf8' });

test('the bundle reads the filter of each of its plugins', () => {
  const shipped = readdirSync(DIST).flatMap((name) => /^libH5Z(.*)\.so$/.exec(name)?.[1] ?? []);
  expect(shipped.sort()).toEqual(Object.keys(PLUGINS));
  const folder = sandbox();
  write(join(folder, 'plain.h5'));
  write(join(folder, 'packed.h5'), { packed: true });
  write(join(folder, 'changed.h5'), { packed: true, last: 9 });
  expect(compareFiles(folder, 'plain.h5', 'packed.h5')).toMatchObject({ status: 0, stderr: '' });
  const { numbers } = JSON.parse(compareFiles(folder, 'plain.h5', 'changed.h5', '--output-format', 'json').stdout);
  expect(numbers.map(({ differing }) => differing)).toEqual(shipped.map(() => 8 * SIDE));
});

needs(
  'hdf5-tools',
  'h5repack',
  '-V',
)('a file equals what h5repack makes of it', () => {
  const folder = sandbox();
  const ways = ['-f SZIP=8,NN', '-f SHUF -f GZIP=9 -f FLET', '-f NBIT', '-l COMPA', '-L -l CHUNK=5x7', '-L -s 8'];
  for (const name of ['old', 'new']) mkdirSync(join(folder, name));
  write(join(folder, 'plain.h5'));
  for (const [index, way] of ways.entries()) {
    copyFileSync(join(folder, 'plain.h5'), join(folder, `old/${index}.h5`));
    execFileSync('h5repack', ['-m', '1', ...way.split(' '), 'plain.h5', `new/${index}.h5`], { cwd: folder });
  }
  expect(compareFiles(folder, 'old', 'new')).toMatchObject({ status: 0, stderr: '' });
});

test('the library prints nothing of its own about a bad file', () => {
  const folder = sandbox();
  for (const name of ['whole.h5', 'cut.h5']) write(join(folder, name));
  truncateSync(join(folder, 'cut.h5'), 3000);
  const { status, stdout, stderr } = compareFiles(folder, 'whole.h5', 'cut.h5');
  expect(status).toBe(2);
  expect(stdout + stderr).toMatch(/^.*cut.h5 cannot be read: truncated file.*\n$/);
});
