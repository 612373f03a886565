// The points and cells of one mesh, in memory.
import { POLYHEDRON } from '../cells.ts';
import { type Column, load, toDoubles } from '../column.ts';
import { type Columns, DUPLICATE, GHOSTS, type Mesh } from '../mesh.ts';

const numbersOf = (column: Column | undefined) => (column ? toDoubles(load(column)) : new Float64Array(0));

/** A point that no cell uses counts as a cell of its own, numbered after the true ones. */
export class Topology {
  readonly pointCount: number;
  readonly cellCount: number;
  readonly hasPieces: boolean;
  /** The cells that are compared: all but ghosts. */
  readonly owned: Int32Array;
  /** For each point. Two points of one piece are two points, wherever they lie; -1 for a copy within its piece. */
  readonly pieceOf: Int32Array;
  readonly coordinates: Float64Array;
  /** Three coordinates for each cell. */
  readonly centres: Float64Array;
  readonly #corners: Int32Array;
  readonly #starts: Int32Array;
  readonly #types: Float64Array;
  readonly #faceSizes = new Map<number, string>();

  constructor({ pieces }: Mesh, columns: Columns) {
    const read = (path: string) => numbersOf(columns.get(path));
    const [sizes, connectivity] = [read('Cells/sizes'), read('Cells/connectivity')];
    const [ghostPoints, ghostCells] = [read(`PointData/${GHOSTS}`), read(`CellData/${GHOSTS}`)];
    const isGhost = (flags: Float64Array, index: number) => ((flags[index] ?? 0) & DUPLICATE) !== 0;
    this.coordinates = read('Points');
    this.#types = read('Cells/types');
    this.pointCount = this.coordinates.length / 3;
    this.cellCount = sizes.length;
    this.hasPieces = pieces.length > 1;

    this.pieceOf = new Int32Array(this.pointCount);
    let first = 0;
    for (const [index, { points }] of pieces.entries()) {
      this.pieceOf.fill(index, first, first + points);
      first += points;
    }
    const isUsed = new Uint8Array(this.pointCount);
    for (const point of connectivity) isUsed[point] = 1;
    const loose: number[] = [];
    for (let point = 0; point < this.pointCount; point++) {
      if (!isGhost(ghostPoints, point)) {
        if (!isUsed[point]) loose.push(point);
      } else if (!this.hasPieces) this.pieceOf[point] = -1;
    }

    const count = sizes.length + loose.length;
    this.#corners = new Int32Array(connectivity.length + loose.length);
    this.#corners.set(connectivity);
    this.#corners.set(loose, connectivity.length);
    this.#starts = new Int32Array(count + 1);
    for (let cell = 0; cell < count; cell++) this.#starts[cell + 1] = (this.#starts[cell] ?? 0) + (sizes[cell] ?? 1);
    this.owned = new Int32Array(count).map((_, cell) => cell).filter((cell) => !isGhost(ghostCells, cell));
    this.centres = new Float64Array(3 * count);
    for (const cell of this.owned) this.#findCentre(cell);
    this.#groupFaces(read('Cells/face_sizes'));
  }

  cornersOf(cell: number): Int32Array {
    return this.#corners.subarray(this.#starts[cell], this.#starts[cell + 1]);
  }

  centreOf(cell: number): Float64Array {
    return this.centres.subarray(3 * cell, 3 * cell + 3);
  }

  sizeOf(cell: number): number {
    return (this.#starts[cell + 1] ?? 0) - (this.#starts[cell] ?? 0);
  }

  isLike(cell: number, other: Topology, otherCell: number): boolean {
    return (
      this.#types[cell] === other.#types[otherCell] &&
      this.sizeOf(cell) === other.sizeOf(otherCell) &&
      this.#faceSizes.get(cell) === other.#faceSizes.get(otherCell)
    );
  }

  /** The least gap between corners that follow each other and do not coincide; 0 if there is none. */
  shortestEdge(cell: number): number {
    const [corners, at] = [this.cornersOf(cell), this.coordinates];
    let shortest = Infinity;
    for (let index = 1; index < corners.length; index++) {
      const [from, to] = [3 * (corners[index - 1] ?? 0), 3 * (corners[index] ?? 0)];
      let gap = 0;
      for (let axis = 0; axis < 3; axis++) gap = Math.max(gap, Math.abs((at[from + axis] ?? 0) - (at[to + axis] ?? 0)));
      if (gap > 0) shortest = Math.min(shortest, gap);
    }
    return Number.isFinite(shortest) ? shortest : 0;
  }

  /** Its place in the tree, and what it is. */
  describe(cell: number): { readonly position: string; readonly words: string } {
    const centre = `(${[...this.centreOf(cell)].map((value) => Number(value.toPrecision(7))).join(', ')})`;
    const corners = this.cornersOf(cell);
    if (cell >= this.cellCount) return { position: `Points[${corners[0]}]`, words: `a point in no cell, at ${centre}` };
    const words = `a cell of type ${this.#types[cell]} around ${centre}, on the points ${corners.join(' ')}`;
    return { position: `Cells[${cell}]`, words };
  }

  #findCentre(cell: number): void {
    const corners = this.cornersOf(cell);
    for (let axis = 0; axis < 3; axis++) {
      let mean = 0;
      for (const point of corners) mean += (this.coordinates[3 * point + axis] ?? 0) / corners.length;
      this.centres[3 * cell + axis] = Number.isFinite(mean) ? mean : 0;
    }
  }

  #groupFaces(sizes: Float64Array): void {
    for (let cell = 0, next = 0; cell < this.cellCount && next < sizes.length; cell++) {
      if (this.#types[cell] !== POLYHEDRON) continue;
      const first = next;
      for (let left = this.sizeOf(cell); left > 0; ) left -= sizes[next++] ?? left;
      this.#faceSizes.set(cell, sizes.subarray(first, next).join());
    }
  }
}
