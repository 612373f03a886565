// Two structured grids that are cut into other pieces. Each piece is paired with each that it overlaps in the other
// grid, so that every copy of a value is compared, and nothing is held in memory.
import { type Column, Cursor } from './column.ts';
import {
  AXES,
  type Both,
  both,
  type Columns,
  cellsOf,
  type Extent,
  isGhosts,
  isOnCells,
  lengthsOf,
  type Mesh,
  type Piece,
  volumeOf,
} from './mesh.ts';
import { columnOf, joinParts, pathsOf, wholeExtent, withoutPartition } from './pieces.ts';

interface Placed {
  readonly piece: Piece;
  /** From the grid's own corner. */
  readonly extent: Extent;
}

const ALL = [-Infinity, Infinity] as const;

const intersect = (a: Extent, b: Extent): Extent =>
  a.map(([first, last], axis) => [Math.max(first, (b[axis] ?? ALL)[0]), Math.min(last, (b[axis] ?? ALL)[1])]);

function subtract(box: Extent, hole: Extent): Extent[] {
  const common = intersect(box, hole);
  if (volumeOf(common) === 0) return [box];
  return common
    .flatMap(([first, last], axis) =>
      [[-Infinity, first - 1] as const, [last + 1, Infinity] as const].map((beside) =>
        intersect(box, [...common.slice(0, axis), beside]),
      ),
    )
    .filter((rest) => volumeOf(rest) > 0);
}

/** The row, in an array on `outer`, of row `row` of `box`. */
function rowIn(outer: Extent, box: Extent, row: number): number {
  let [left, found, stride] = [row, 0, 1];
  for (const [axis, [first, last]] of box.entries()) {
    const [start, end] = outer[axis] ?? ALL;
    found += (first - start + (left % (last - first + 1))) * stride;
    left = Math.floor(left / (last - first + 1));
    stride *= end - start + 1;
  }
  return found;
}

function cut(column: Column, outer: Extent, box: Extent): Column {
  const [rows, width = 1] = [volumeOf(box), lengthsOf(box)[0]];
  function* runs() {
    const cursor = new Cursor(column);
    for (let row = 0; row < rows; row += width) {
      cursor.skipTo(rowIn(outer, box, row) * column.components);
      const end = cursor.position + width * column.components;
      while (cursor.position < end) yield cursor.some(end - cursor.position);
    }
  }
  return { ...column, rows, runs };
}

function layoutOf(mesh: Mesh) {
  const corner = wholeExtent(mesh) ?? [];
  const moved = (extent: Extent): Extent =>
    extent.map(([first, last], axis) => [first - (corner[axis]?.[0] ?? 0), last - (corner[axis]?.[0] ?? 0)]);
  const placed = mesh.pieces.flatMap((piece): Placed[] =>
    piece.extent && piece.points > 0 ? [{ piece, extent: moved(piece.extent) }] : [],
  );
  return { whole: moved(corner), placed };
}

/** Nothing if the grids are cut alike, or differ in size: their pieces are then compared in order. */
export function byOverlap(meshes: Both<Mesh>, files: Both<string>): Both<Columns> | undefined {
  const layouts = both(meshes, layoutOf);
  const [b, a] = layouts;
  const { whole } = b;
  const cuts = both(layouts, ({ placed }) => placed.map(({ extent }) => extent).join(';'));
  if (`${whole}` !== `${a.whole}` || cuts[0] === cuts[1]) return undefined;
  // A piece that is flat where the grid is not has no cells of it.
  const cellsIn = (extent: Extent): Extent =>
    extent.map(([first, last], axis) => [first, whole[axis]?.[1] === 0 ? last : last - 1]);
  both(layouts, ({ placed }, side) => {
    const gaps = placed.reduce(
      (left, { extent }) => left.flatMap((box) => subtract(box, cellsIn(extent))),
      [cellsOf(whole)],
    );
    if (gaps.length > 0) throw new Error(`the pieces of ${files[side]} leave a gap in its grid`);
  });
  const neighbours = b.placed.flatMap((first) =>
    a.placed.flatMap((second): Both<Placed>[] =>
      volumeOf(intersect(first.extent, second.extent)) > 0 ? [[first, second]] : [],
    ),
  );
  const ghosts = meshes.flatMap((mesh) => [...pathsOf(mesh)].filter(isGhosts));
  return both(meshes, (mesh, side) => {
    const columns: Columns = new Map();
    for (const path of new Set([...pathsOf(mesh), ...ghosts])) {
      const axis = AXES.indexOf(path);
      const spanOf = (extent: Extent) =>
        isOnCells(path) ? cellsIn(extent) : axis < 0 ? extent : extent.slice(axis, axis + 1);
      const parts = neighbours.flatMap((pair) => {
        const box = intersect(spanOf(pair[0].extent), spanOf(pair[1].extent));
        const { piece, extent } = pair[side];
        return volumeOf(box) > 0 ? [{ box, column: cut(columnOf(piece, path), spanOf(extent), box) }] : [];
      });
      const rowInFile = (row: number) => {
        let left = row;
        for (const { box, column } of parts) {
          if (left < column.rows) return rowIn(spanOf(whole), box, left);
          left -= column.rows;
        }
        return row;
      };
      const column = joinParts(
        path,
        parts.map((part) => part.column),
        files[side],
      );
      columns.set(path, { ...(isGhosts(path) ? withoutPartition(column) : column), rowInFile });
    }
    return columns;
  });
}
