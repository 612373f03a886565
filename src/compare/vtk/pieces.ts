// Makes one array of each name from the pieces of a mesh.
import { type Column, constant, joined, load, mapped, toDoubles, zeros } from './column.ts';
import {
  type Both,
  both,
  type Columns,
  DUPLICATE,
  type Extent,
  isGhosts,
  isOnCells,
  isOnPoints,
  lengthsOf,
  type Mesh,
  type Piece,
} from './mesh.ts';

const describe = ({ type, components }: Column) => (components > 1 ? `${components} × ${type}` : type);

export const pathsOf = ({ pieces }: Mesh) => new Set(pieces.flatMap(({ columns }) => [...columns.keys()]));

/** A piece with no ghosts need not say so. */
export function columnOf(piece: Piece, path: string): Column {
  const rows = isOnPoints(path) ? piece.points : isOnCells(path) ? piece.cells : 0;
  const column = piece.columns.get(path) ?? (isGhosts(path) || rows === 0 ? zeros(rows) : undefined);
  if (!column) throw new Error(`${piece.file} has a piece that lacks ${path}, which other pieces have`);
  return column;
}

/** Empty parts have no say in the type. */
export function joinParts(path: string, parts: readonly Column[], file: string): Column {
  const [first = parts[0] ?? zeros(0), ...rest] = parts.filter(({ rows }) => rows > 0);
  const odd = rest.find((part) => describe(part) !== describe(first));
  if (odd) throw new Error(`${path} is ${describe(first)} in one piece of ${file}, and ${describe(odd)} in another`);
  return joined(first, rest);
}

/** One piece after another, as VTK reads them. */
export function inFileOrder(mesh: Mesh, file: string): Columns {
  const columns: Columns = new Map();
  for (const path of pathsOf(mesh)) {
    let points = 0;
    const parts = mesh.pieces.map((piece) => {
      const [column, first] = [columnOf(piece, path), points];
      points += piece.points;
      if (path !== 'Cells/connectivity' || first === 0) return column;
      return mapped(column, 'int32', (run) => new Int32Array(run).map((point) => point + first));
    });
    columns.set(path, joinParts(path, parts, file));
  }
  return columns;
}

/** What is left of ghost flags, such as that a cell is hidden, once the partition does not count. */
export const withoutPartition = (flags: Column) =>
  mapped(flags, 'uint8', (run) => new Uint8Array(run).map((flag) => flag & ~DUPLICATE));

export function wholeExtent({ pieces }: Mesh): Extent | undefined {
  const extents = pieces.flatMap(({ extent, points }) => (extent && points > 0 ? [extent] : []));
  if (extents.length === 0) return undefined;
  return extents.reduce((whole, extent) =>
    whole.map(([first, last], axis) => [
      Math.min(first, extent[axis]?.[0] ?? first),
      Math.max(last, extent[axis]?.[1] ?? last),
    ]),
  );
}

/** Legacy files count from 0, and move the origin to make up for it. */
function placed(shared: Columns, whole: Extent | undefined): Columns {
  const [origin, spacing, direction] = ['Origin', 'Spacing', 'Direction'].map((path) => {
    const column = shared.get(path);
    return column && toDoubles(load(column));
  });
  if (!origin || !spacing || !direction || !whole) return shared;
  const shift = (row: number) =>
    whole.reduce((sum, [first], axis) => sum + (direction[3 * row + axis] ?? 0) * first * (spacing[axis] ?? 0), 0);
  return new Map(shared).set('Origin', constant([...origin].map((value, row) => value + shift(row))));
}

/** Each file of a mesh has its own copy of these. Every copy is compared, however many the other side has. */
export function sharedColumns(meshes: Both<Mesh>, files: Both<string>): Both<Columns> {
  const copies = both(meshes, (mesh) => {
    const whole = wholeExtent(mesh);
    const size: Columns[] = whole ? [new Map([['Dimensions', constant(lengthsOf(whole), 'int32')]])] : [];
    return [...size, ...mesh.shared.map((shared) => placed(shared, whole))];
  });
  return both(copies, (own, side) => {
    const columns: Columns = new Map();
    for (const path of new Set(own.flatMap((shared) => [...shared.keys()]))) {
      const found = both(copies, (all) => all.flatMap((shared) => shared.get(path) ?? []));
      const length = Math.max(found[0].length, found[1].length);
      const parts = Array.from({ length }, (_, at) => found[side][at] ?? found[side][0] ?? zeros(0));
      const rows = parts[0]?.rows || 1;
      columns.set(path, { ...joinParts(path, parts, files[side]), rowInFile: (row) => row % rows });
    }
    return columns;
  });
}
