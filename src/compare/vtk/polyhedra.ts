// Brings the ways in which files list the faces of polyhedra to one: the size of each face, and their points in turn.
import { LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import { type CellList, cellByCell, POLYHEDRON, wholeBelow } from './cells.ts';
import { type Column, Cursor, Damage, oneByOne, toDoubles } from './column.ts';

export function hasPolyhedra(types: Column): boolean {
  for (const run of types.runs()) if (toDoubles(run).includes(POLYHEDRON)) return true;
  return false;
}

/** A polyhedron is its count of faces, and then each face's size and points: in `faces`, or else in place of its points. */
export function withFaces({ sizes, connectivity }: CellList, types: Column, faces?: Column): CellList {
  const start = () => {
    const [nextType, nextSize, nextPoint] = [oneByOne(types), oneByOne(sizes), oneByOne(connectivity)];
    const nextOfFaces = faces && oneByOne(faces);
    const take = (count: number, next: () => number) => {
      const taken: number[] = [];
      while (taken.length < count) taken.push(next());
      return taken;
    };
    return () => {
      const listed = take(nextSize(), nextPoint);
      if (nextType() !== POLYHEDRON) return { sizes: [listed.length], connectivity: listed, faceSizes: [] };
      let at = 0;
      const next = nextOfFaces ?? (() => listed[at++] ?? disagree());
      const rings: number[][] = [];
      for (let left = next(); left > 0; left--) rings.push(take(next(), next));
      const points = rings.flat();
      const isWhole = faces ? new Set(points).size === new Set(listed).size : at === listed.length;
      if (!isWhole || !points.every((point) => listed.includes(point))) disagree();
      return { sizes: [points.length], connectivity: points, faceSizes: rings.map((ring) => ring.length) };
    };
  };
  const rows = { sizes: types.rows, connectivity: 0, faceSizes: 0 };
  for (let cell = 0, next = start(); cell < types.rows; cell++) {
    const found = next();
    rows.connectivity += found.connectivity.length;
    rows.faceSizes += found.faceSizes.length;
  }
  const pick = (key: keyof typeof rows) =>
    cellByCell(types.rows, rows[key], () => {
      const next = start();
      return (out) => {
        for (const value of next()[key]) out.push(value);
      };
    });
  return { sizes: pick('sizes'), connectivity: pick('connectivity'), faceSizes: pick('faceSizes') };
}

function disagree(): never {
  throw new Damage('has a polyhedron whose faces do not agree with its points');
}

function countsUpFromZero(numbers: Column): boolean {
  const next = oneByOne(numbers);
  for (let at = 0; at < numbers.rows; at++) if (next() !== at) return false;
  return true;
}

/** Cells that share faces, or take them in another order, need the whole table at hand. */
function pickFaces(table: CellList, picked: Column): CellList {
  const refuseOver = (values: number) => {
    if (values <= LIMITS.vtkFaceValues) return;
    const limit = formatCount(LIMITS.vtkFaceValues);
    throw new Damage(`has shared or reordered faces with over ${limit} points in all. Write it in several pieces`);
  };
  const faces = table.sizes.rows;
  refuseOver(Math.max(faces, table.connectivity.rows));
  const numbers = wholeBelow(picked, faces, (face) => `has ${faces} faces, but a polyhedron uses face ${face}`);
  const listed = wholeBelow(table.connectivity, Infinity, (point) => `has a face that uses point ${point}`);
  const points = new Cursor(listed).fill(new Int32Array(listed.rows));
  const starts = new Int32Array(faces + 1);
  for (let face = 0, next = oneByOne(table.sizes); face < faces; face++)
    starts[face + 1] = (starts[face] ?? 0) + next();
  const startRings = () => {
    const next = oneByOne(numbers);
    return () => {
      const face = next();
      return points.subarray(starts[face], starts[face + 1]);
    };
  };
  let rows = 0;
  for (let left = picked.rows, next = startRings(); left > 0; left--) rows += next().length;
  refuseOver(rows);
  const pick = (count: number, valuesOf: (ring: Int32Array) => Iterable<number>) =>
    cellByCell(picked.rows, count, () => {
      const next = startRings();
      return (out) => {
        for (const value of valuesOf(next())) out.push(value);
      };
    });
  return { sizes: pick(picked.rows, (ring) => [ring.length]), connectivity: pick(rows, (ring) => ring) };
}

/** Makes `faces` from what VTK 9.4 and later write: a table of faces, and the numbers of each cell's faces in it. */
export function fromFaceTable(table: CellList, facesOfCells: CellList, types: Column): Column {
  const picked = facesOfCells.connectivity;
  const isInOrder = picked.rows === table.sizes.rows && countsUpFromZero(picked);
  const { sizes, connectivity } = isInOrder ? table : pickFaces(table, picked);
  let polyhedra = 0;
  for (let left = types.rows, nextType = oneByOne(types), next = oneByOne(facesOfCells.sizes); left > 0; left--) {
    const isPolyhedron = nextType() === POLYHEDRON;
    if (next() > 0 && !isPolyhedron) throw new Damage('has faces for a cell that is no polyhedron');
    if (isPolyhedron) polyhedra++;
  }
  return cellByCell(types.rows, polyhedra + sizes.rows + connectivity.rows, () => {
    const [nextType, nextCount] = [oneByOne(types), oneByOne(facesOfCells.sizes)];
    const [nextSize, nextPoint] = [oneByOne(sizes), oneByOne(connectivity)];
    return (out) => {
      const count = nextCount();
      if (nextType() === POLYHEDRON) out.push(count);
      for (let face = 0; face < count; face++) {
        const size = nextSize();
        out.push(size);
        for (let left = size; left > 0; left--) out.push(nextPoint());
      }
    };
  });
}
