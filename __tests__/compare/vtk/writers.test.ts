// Files from VTK and meshio.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { vtkCompanions } from '../../../src/compare/vtk/open.ts';
import { comparePaths } from '../../support/compare.ts';
import { needs } from '../../support/needs.ts';

const PYTHON = '/usr/bin/python3';
const probe = 'from importlib.util import find_spec as f; assert f("meshio") and f("vtkmodules")';
const test = needs('python3-vtk9 and python3-meshio', PYTHON, '-c', probe);

let folder: string | undefined;
afterAll(() => folder && rmSync(folder, { recursive: true }));

function sample(path) {
  if (!folder) {
    folder = mkdtempSync(join(tmpdir(), 'vtk-'));
    execFileSync(PYTHON, [join(import.meta.dirname, 'samples.py')], { cwd: folder, stdio: 'pipe' });
  }
  return join(folder, path);
}

const compare = (baseline, actual, options = {}) => comparePaths(sample(baseline), sample(actual), options);
const positions = ({ differences }) => differences.map(({ position }) => position);

function edited(path, change) {
  const copy = `edited${extname(path)}`;
  const text = readFileSync(sample(path), 'latin1');
  expect(change(text)).not.toBe(text);
  writeFileSync(sample(copy), change(text), 'latin1');
  return copy;
}

for (const kind of ['grid', 'polyhedra', 'poly', 'image', 'rectilinear', 'structured', 'wave', 'meshio']) {
  test(`${kind}: every encoding holds the same data`, async () => {
    const [first, ...others] = readdirSync(sample(`same/${kind}`)).filter(extname);
    expect(others.length).toBeGreaterThan(1);
    for (const other of others) {
      const { type, differences, warnings } = await compare(`same/${kind}/${first}`, `same/${kind}/${other}`);
      expect({ other, type, differences, warnings }).toEqual({ other, type: 'vtk', differences: [], warnings: [] });
    }
  }, 60_000);
}

test('polyhedra and PolyData are paired too', async () => {
  for (const path of ['polyhedra/ascii.vtu', 'poly/ascii.vtp']) {
    const other = `same/${path.split('/')[0]}/legacy-42-binary.vtk`;
    expect((await compare(`same/${path}`, other, { unordered_mesh: true })).differences).toEqual([]);
  }
});

test('a change is named by its array, row and component, and plain names choose arrays', async () => {
  const ascii = 'same/grid/ascii.vtu';
  const changed = edited(ascii, (text) =>
    text.replace(/(Name="stress".*\s+\S+ )(\S+)/, (_, head, y) => head + y * 1.001),
  );
  const against = (options) => compare('same/grid/raw-lz4-64-0.vtu', changed, options);
  expect(positions(await against({}))).toEqual(['/PointData/stress[0,1] (y y)']);
  for (const options of [
    { ignore: ['stress'] },
    { tables: ['speed [m/s]', 'id'] },
    { fields: { 'stress*': { rtol: 0.01 } } },
  ])
    expect(await against(options)).toMatchObject({ identical: true, warnings: [] });
  for (const options of [{ tables: ['stress'] }, { fields: { Points: { rtol: 0.01 } } }])
    expect((await against(options)).identical).toBe(false);
  expect((await against({ ignore: ['P*'] })).warnings).toEqual([expect.stringContaining('also covers all of /Point')]);
});

test('no option loosens connectivity, and integers keep all 64 bits', async () => {
  const ascii = 'same/grid/ascii.vtu';
  const rewired = edited(ascii, (text) => text.replace(/(Name="connectivity".*\s+)0/, (_, head) => `${head}2`));
  const loose = { atol: 9, exact_integers: false, data_filter: '>5' };
  expect(positions(await compare(ascii, rewired, loose))).toEqual(['/Cells/connectivity[0]']);
  const renumbered = edited(ascii, (text) => text.replace(' 4611686018427387905', ' 4611686018427387906'));
  expect(positions(await compare(ascii, renumbered, { rtol: 0.1 }))).toEqual(['/CellData/id[1]']);
});

test('partitions are the same mesh under unordered_mesh', async () => {
  expect((await compare('parted/pieces.vtu', 'parted/three.pvtu')).differences).toEqual([]);
  expect((await compare('parted/whole.vtu', 'parted/three.pvtu')).identical).toBe(false);
  const files = ['whole.vtu', 'pieces.vtu', 'three.pvtu', 'ghosts.pvtu'].map((name) => `parted/${name}`);
  for (const baseline of files)
    for (const actual of files)
      expect((await compare(baseline, actual, { unordered_mesh: true })).differences).toEqual([]);
});

test('blocks are compared, and an index lists its files', async () => {
  expect((await compare('blocks/a.vtm', 'blocks/b.vtm')).differences).toEqual([]);
  expect(positions(await compare('blocks/a.vtm', 'blocks/c.vtm'))).toContain('/Block1/Dimensions[0]');
  expect(vtkCompanions(sample('blocks/a.vtm'), sample('blocks'))).toEqual(['a/a_0.vtu', 'a/a_1.vti']);
});

const DAMAGED = ['ascii.vtu', 'inline-plain-32-1.vtu', 'base64-zlib-64-1.vtu', 'raw-lz4-32-0.vtu', 'raw-lzma-64-1.vtu']
  .concat('legacy-42-ascii.vtk', 'legacy-51-binary.vtk')
  .map((name) => `same/grid/${name}`);

const outcome = (path, change) =>
  compare(path, edited(path, change)).then(
    ({ identical }) => (identical ? 'same' : 'different'),
    ({ message }) => message,
  );

test('a file that is cut short never passes', async () => {
  for (const path of DAMAGED) {
    for (let share = 0; share < 0.98; share += 0.037) {
      const said = await outcome(path, (text) => text.slice(0, text.length * share));
      expect(said).toMatch(path.endsWith('.vtk') ? /^actual\b|^different/ : /^actual is (cut short|no VTK file)/);
    }
  }
});

test('a changed byte in compressed data is an error that names the array', async () => {
  for (const name of ['raw-zlib-32-1.vtu', 'raw-lzma-32-1.vtu']) {
    const said = await outcome(`same/grid/${name}`, (text) => {
      const at =
        text.indexOf('_', text.indexOf('<AppendedData')) + Number(/"stress".*offset="(\d+)/.exec(text)[1]) + 100;
      return text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ 4) + text.slice(at + 1);
    });
    expect(said).toMatch(/^actual, line \d+: the array "stress" is damaged: compressed block 1 cannot be unpacked/);
  }
});

test('a changed byte anywhere gives a verdict, or an error that names the file', async () => {
  for (const path of DAMAGED) {
    for (let share = 0.011; share < 1; share += 0.029) {
      const said = await outcome(path, (text) => {
        const at = Math.floor(text.length * share);
        return text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ 0x41) + text.slice(at + 1);
      });
      expect(said).toMatch(/^actual\b|^different$|^same$/);
    }
  }
});
