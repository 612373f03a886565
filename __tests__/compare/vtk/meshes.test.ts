// Orders, partitions and indexes, on meshes that the test lays out itself.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { vtkCompanions } from '../../../src/compare/vtk/open.ts';
import { compareContents, comparePaths } from '../../support/compare.ts';
import { sandbox } from '../../support/sandbox.ts';
import { runs } from '../../support/seed.ts';

const array = (name, values, type = 'Float64', more = '') =>
  `<DataArray type="${type}" Name="${name}" format="ascii" ${more}>${values.flat().join(' ')}</DataArray>`;

const file = (type, body, more = '') => `<VTKFile type="${type}">\n<${type} ${more}>\n${body}</${type}></VTKFile>`;

/** A point is [x, y, heat], and a cell has `corners`, a `load` and perhaps `ghost`. */
function piece({ points, cells }) {
  let end = 0;
  return `<Piece NumberOfPoints="${points.length}" NumberOfCells="${cells.length}">
    <Points>${array(
      'Points',
      points.map(([x, y]) => [x, y, 0]),
      'Float64',
      'NumberOfComponents="3"',
    )}</Points>
    <PointData>${array(
      'heat',
      points.map((point) => point[2]),
    )}</PointData>
    <CellData>${array(
      'load',
      cells.map(({ load }) => load),
    )}
      ${
        cells.some(({ ghost }) => ghost)
          ? array(
              'vtkGhostType',
              cells.map(({ ghost = 0 }) => ghost),
              'UInt8',
            )
          : ''
      }</CellData>
    <Cells>${array(
      'connectivity',
      cells.map(({ corners }) => corners),
      'Int32',
    )}
      ${array(
        'offsets',
        cells.map(({ corners }) => (end += corners.length)),
        'Int32',
      )}
      ${array(
        'types',
        cells.map(({ corners }) => (corners.length === 2 ? 3 : 9)),
        'UInt8',
      )}</Cells></Piece>`;
}

const vtu = (...pieces) => file('UnstructuredGrid', pieces.map(piece).join(''));
const unordered = (baseline, actual, options = {}) =>
  compareContents('vtu', baseline, actual, { unordered_mesh: true, ...options });
const positions = ({ differences }) => differences.map(({ position }) => position);

/** Two plates of 2 × 3 quads that touch along x = 2, with a line cell on each edge of the crack. */
function cracked(heatAt) {
  const points = [];
  const cells = [];
  for (const side of [0, 1]) {
    const first = points.length;
    for (let at = 0; at < 12; at++) points.push([2 * side + (at % 3), Math.floor(at / 3), heatAt(first + at)]);
    for (let row = first; row < first + 9; row += 3) {
      for (const p of [row, row + 1]) cells.push({ corners: [p, p + 1, p + 4, p + 3], load: heatAt(p) });
      cells.push({ corners: [row + 2 - 2 * side, row + 5 - 2 * side], load: 0 });
    }
  }
  return { points, cells };
}

/** The chosen cells, with their own copies of their points, numbered as they are met. */
function extract({ points }, cells, noise = () => 0) {
  const used = [...new Set(cells.flatMap(({ corners }) => corners))];
  return {
    points: used.map((point) => points[point].map((value) => value + noise())),
    cells: cells.map((cell) => ({ ...cell, corners: cell.corners.map((point) => used.indexOf(point)) })),
  };
}

test('any order and partition passes, and no changed value or corner does', async () => {
  const order = fc.shuffledSubarray([...Array(18).keys()], { minLength: 18 });
  const property = fc.asyncProperty(order, fc.nat(2), fc.boolean(), fc.nat(), async (shuffled, cuts, isFlat, pick) => {
    const mesh = cracked((point) => (isFlat ? 1 : point));
    const cells = shuffled.map((cell) => mesh.cells[cell]);
    let draws = pick;
    const noise = () => 1e-9 * Math.sin(draws++);
    const size = 18 / (cuts + 1);
    const pieces = Array.from({ length: cuts + 1 }, (_, at) =>
      extract(mesh, [...cells.slice(at * size, (at + 1) * size), { ...cells[at], load: 99, ghost: 1 }], noise),
    );
    const check = (change = (_piece) => {}) => {
      const copy = structuredClone(pieces);
      change(copy[pick % copy.length]);
      return unordered(vtu(mesh), vtu(...copy), { atol: 1e-8 });
    };
    expect((await check()).differences).toEqual([]);
    const changes = [
      ({ points, cells }) => points[cells[pick % size].corners[0]][2]++,
      ({ points, cells }) => points[cells[pick % size].corners[1]].splice(0, 1, 0.001),
      ({ cells }) => cells[pick % size].load++,
      ({ cells }) => cells[pick % size].corners.reverse(),
      ({ cells }) => cells.splice(pick % size, 1),
      ({ cells }) => cells.push(cells[pick % size]),
      ({ cells }) => Object.assign(cells[pick % size], { ghost: 1 }),
      ({ points }) => points.push([9, 9, 1]),
    ];
    for (const change of changes) expect((await check(change)).identical, String(change)).toBe(false);
  });
  await fc.assert(property, {
    numRuns: runs(12),
    examples: [[[0, 16, 13, 6, 15, 2, 14, 17, 11, 8, 5, 9, 1, 7, 10, 3, 12, 4], 1, true, 3697578]],
  });
});

test('a crack that closes or opens is a difference, though every place and value agrees', async () => {
  const open = cracked(() => 1);
  const welded = extract(
    open,
    open.cells.map((cell) => ({ ...cell, corners: cell.corners.map((point) => (point === 12 ? 2 : point)) })),
  );
  for (const pair of [
    [open, welded],
    [welded, open],
  ]) {
    const { differences } = await unordered(...pair.map((mesh) => vtu(mesh)));
    expect(new Set(differences.map(({ diff_type }) => diff_type))).toEqual(new Set(['connectivity']));
  }
});

test('values that change sides at a crack differ, at the rows of the baseline', async () => {
  const swapped = cracked((point) => ({ 5: 15, 15: 5 })[point] ?? point);
  const result = await unordered(vtu(cracked((point) => point)), vtu(extract(swapped, swapped.cells.toReversed())), {
    ignore: ['load'],
  });
  expect(positions(result)).toEqual(['/PointData/heat[5]', '/PointData/heat[15]']);
});

test('coincident points are paired so that all fit, where the nearest values would not', async () => {
  const cloud = (...heats) => vtu({ points: heats.map((heat) => [0, 0, heat]), cells: [] });
  expect((await unordered(cloud(1, 1.1, 1.1), cloud(1.04, 0.94, 1.1), { atol: 0.07 })).differences).toEqual([]);
  expect((await unordered(cloud(1, 1, 2), cloud(1, 2, 2), { atol: 0.07 })).identical).toBe(false);
});

test('a tolerance wider than the mesh still pairs each cell with its own', async () => {
  const mesh = cracked((point) => 1000 * point);
  const moved = extract(mesh, mesh.cells.toReversed(), () => 0.6);
  expect((await unordered(vtu(mesh), vtu(moved), { atol: 50 })).differences).toEqual([]);
});

test('a grid that is cut in another way has every copy of a value compared', async () => {
  const row = (first, heats, loads) =>
    `<Piece Extent="${first} ${first + loads.length} 0 0 0 0"><PointData>${array('heat', heats)}</PointData>
    <CellData>${array('load', loads)}</CellData></Piece>`;
  const against = (...pieces) =>
    compareContents('vti', file('ImageData', row(0, [0, 1, 2, 3], [5, 6, 7])), file('ImageData', pieces.join('')));
  const end = row(2, [2, 3], [7]);
  expect(positions(await against(end, row(0, [0, 1, 2], [5, 6])))).toEqual([]);
  expect(positions(await against(end, row(0, [0, 1, 9], [5, 9])))).toEqual(['/PointData/heat[2]', '/CellData/load[1]']);
  await expect(against(row(0, [0, 1], [5]), end)).rejects.toThrow('the pieces of actual leave a gap');
});

test('a series is compared step by step, through its indexes', async () => {
  const mesh = cracked(() => 1);
  const series = (name, time, last) => ({
    [`${name}/run.pvd`]: file(
      'Collection',
      `<DataSet timestep="${time}" file="s/1.pvtu"/><DataSet timestep="0" file="0.vtu"/>`,
    ),
    [`${name}/0.vtu`]: vtu(mesh),
    [`${name}/s/1.pvtu`]: file('PUnstructuredGrid', '<Piece Source="1_0.vtu"/>'),
    ...(last && { [`${name}/s/1_0.vtu`]: vtu(last) }),
  });
  const hotter = { ...mesh, points: mesh.points.with(3, [0, 1, 2]) };
  const loop = file('Collection', '<DataSet file="run.pvd"/>');
  const folder = sandbox({ ...series('a', 1, mesh), ...series('b', 2, hotter), ...series('c', 1), 'd/run.pvd': loop });
  const against = (name, options = {}) =>
    comparePaths(join(folder, 'a/run.pvd'), join(folder, name, 'run.pvd'), options);
  expect(positions(await against('b'))).toEqual(['/Times[1]', '/Step1/PointData/heat[3]']);
  expect(positions(await against('b', { tables: ['heat'], unordered_mesh: true }))).toEqual([
    '/Step1/PointData/heat[3]',
  ]);
  await expect(against('c')).rejects.toThrow('1_0.vtu does not exist');
  await expect(against('d')).rejects.toThrow('indexes that refer to each other');
  expect(vtkCompanions(join(folder, 'a/run.pvd'), join(folder, 'a'))).toEqual(['s/1.pvtu', 's/1_0.vtu', '0.vtu']);
});

test.each([
  ['>1 1 1 ', '>1 1 1 1 ', 'line 5: the array "heat" has more than the 24 values'],
  ['>1 1 1 ', '>1 1 ', 'the array "heat" has only 23 of its 24 values'],
  ['>1 1 1 ', '>1 1 1,0 ', 'holds "1,0", which is no float64 number'],
  ['>0 1 4 3 ', '>0 1 4 24 ', 'has 24 points, but a cell uses point 24'],
  ['>4 8 ', '>8 4 ', 'has cell offsets out of order'],
  ['NumberOfPoints="24"', 'NumberOfPoints="99999999999"', 'has only 72 of its'],
])('%s as %s is an error', async (from, to, message) => {
  const whole = vtu(cracked(() => 1));
  const broken = whole.replace(from, to);
  await expect(compareContents('vtu', broken, broken)).rejects.toThrow(message);
});

test('a piece may hold a copy of a point that only other pieces use, and that is compared too', async () => {
  const mesh = cracked((point) => point);
  const withCopy = (heat) => vtu(mesh, { points: [[2, 1, heat]], cells: [] });
  expect((await unordered(vtu(mesh), withCopy(15))).differences).toEqual([]);
  expect((await unordered(withCopy(5), vtu(mesh))).differences).toEqual([]);
  expect(positions(await unordered(vtu(mesh), withCopy(16)))).toEqual(['/PointData/heat[15]']);
});

test('values in a CDATA section are refused, not passed over', async () => {
  const withTime = (time) => file('PolyData', `<FieldData>${array('time', [`<![CDATA[${time}]]>`])}</FieldData>`);
  await expect(compareContents('vtp', withTime(1), withTime(2))).rejects.toThrow('has a CDATA section on line 3');
});
