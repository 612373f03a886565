// Brings the ways in which files list cells to one: the type and the size of each, and all their points in turn.
import { type Column, Damage, joined, mapped, oneByOne, RUN_LENGTH, toDoubles, withSubject, zeros } from './column.ts';
import type { Columns } from './mesh.ts';

export const POLYHEDRON = 42;

/** The lists of PolyData in the order of its cell data, with the type that VTK gives a cell of each size. */
export const POLY_LISTS: readonly { xml: string; legacy: string; typeOf: (size: number) => number }[] = [
  { xml: 'Verts', legacy: 'VERTICES', typeOf: (size) => (size === 1 ? 1 : 2) },
  { xml: 'Lines', legacy: 'LINES', typeOf: (size) => (size === 2 ? 3 : 4) },
  { xml: 'Polys', legacy: 'POLYGONS', typeOf: (size) => (size === 3 ? 5 : size === 4 ? 9 : 7) },
  { xml: 'Strips', legacy: 'TRIANGLE_STRIPS', typeOf: () => 6 },
];

export interface CellList {
  readonly sizes: Column;
  readonly connectivity: Column;
  /** A polyhedron's points are listed face by face. */
  readonly faceSizes?: Column;
}

/** `start` gives a function that is called once for each cell, and adds values to `out`. */
export function cellByCell(cells: number, rows: number, start: () => (out: number[]) => void): Column {
  function* runs() {
    const step = start();
    let count = 0;
    for (let cell = 0; cell < cells; ) {
      const out: number[] = [];
      for (; cell < cells && out.length < RUN_LENGTH; cell++) step(out);
      count += out.length;
      if (count > rows || (cell === cells && count < rows)) throw new Damage('has cells whose sizes do not add up');
      yield new Float64Array(out);
    }
  }
  return { type: 'float64', rows, components: 1, runs };
}

/** `offsets` holds where each cell ends. Legacy files put a 0 before that. */
export function fromOffsets(offsets: Column, connectivity: Column, hasZero = false): CellList {
  function* runs() {
    let [last, skip] = [0, hasZero ? 1 : 0];
    const room = new Float64Array(Math.min(RUN_LENGTH, offsets.rows));
    for (const run of offsets.runs()) {
      const ends = toDoubles(run, room);
      const sizes = new Int32Array(ends.length);
      for (let at = 0; at < ends.length; at++) {
        const size = (ends[at] ?? 0) - last;
        sizes[at] = size;
        if (size < 0 || sizes[at] !== size || (at < skip && size > 0))
          throw new Damage('has cell offsets out of order');
        last += size;
      }
      yield sizes.subarray(skip);
      if (ends.length > 0) skip = 0;
    }
    if (last !== connectivity.rows) throw new Damage('has cell offsets that do not end where its connectivity does');
  }
  const rows = Math.max(0, offsets.rows - (hasZero ? 1 : 0));
  return { sizes: { type: 'int32', rows, components: 1, runs }, connectivity };
}

/** Each cell is its size, and then its points. */
export function fromCounted(list: Column, cells: number): CellList {
  if (cells > list.rows || (cells === 0 && list.rows > 0)) throw new Damage('has cells whose sizes do not add up');
  const pick = (rows: number, wantsSizes: boolean) =>
    cellByCell(cells, rows, () => {
      const next = oneByOne(list);
      return (out) => {
        const size = next();
        if (wantsSizes) out.push(size);
        for (let left = size; left > 0; left--) {
          const point = next();
          if (!wantsSizes) out.push(point);
        }
      };
    });
  return { sizes: pick(cells, true), connectivity: pick(list.rows - cells, false) };
}

/** As Int32, whatever the file's type. */
export function wholeBelow(column: Column, limit: number, fault: (value: number) => string): Column {
  return mapped(column, 'int32', (run) => {
    const whole = new Int32Array(run.length);
    for (let at = 0; at < run.length; at++) {
      const value = run[at] ?? 0;
      whole[at] = value;
      if (whole[at] !== value || value < 0 || value >= limit) throw new Damage(fault(value));
    }
    return whole;
  });
}

export type TypedCells = CellList & { readonly types: Column };

export const polyCells = (list: CellList, typeOf: (size: number) => number): TypedCells => ({
  ...list,
  types: mapped(list.sizes, 'float64', (sizes) => sizes.map(typeOf)),
});

/** Gives the count of cells. */
export function addCells(columns: Columns, lists: readonly TypedCells[], points: number, file: string): number {
  const add = (name: string, key: keyof TypedCells, limit: number, fault: (value: number) => string) => {
    const parts = lists.flatMap((list) => list[key] ?? []);
    const column = withSubject(wholeBelow(joined(zeros(0), parts), limit, fault), () => file);
    if (key !== 'faceSizes' || column.rows > 0) columns.set(`Cells/${name}`, column);
    return column.rows;
  };
  const cells = add('types', 'types', 256, (type) => `has a cell of the type ${type}, which does not exist`);
  if (add('sizes', 'sizes', Infinity, (size) => `has a cell of ${size} points`) !== cells)
    throw new Damage(`has ${cells} cell types, and another number of cells`);
  add('connectivity', 'connectivity', points, (point) => `has ${points} points, but a cell uses point ${point}`);
  add('face_sizes', 'faceSizes', Infinity, (size) => `has a face of ${size} points`);
  return cells;
}
