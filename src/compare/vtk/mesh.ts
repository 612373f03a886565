// What every kind of VTK file is read into.
import { type Column, Damage } from './column.ts';

/** By path, such as `Points`, `Cells/types` or `PointData/pressure`. */
export type Columns = Map<string, Column>;

/** The first and the last index of a structured grid's points, on each of three axes. */
export type Extent = readonly (readonly [first: number, last: number])[];

export interface Piece {
  /** For messages. */
  readonly file: string;
  readonly points: number;
  readonly cells: number;
  readonly extent?: Extent;
  readonly columns: Columns;
}

export const KINDS = [
  'UnstructuredGrid',
  'PolyData',
  'ImageData',
  'RectilinearGrid',
  'StructuredGrid',
  'Field',
] as const;

export interface Mesh {
  readonly kind: (typeof KINDS)[number];
  readonly pieces: readonly Piece[];
  /** For each file, what belongs to no piece: field data, and an image's place. */
  readonly shared: readonly Columns[];
}

/** The baseline's, and then the actual file's. */
export type Both<Value> = readonly [Value, Value];

export const both = <From, To>([b, a]: Both<From>, change: (value: From, side: 0 | 1) => To): Both<To> => [
  change(b, 0),
  change(a, 1),
];

export const AXES = ['Coordinates/X', 'Coordinates/Y', 'Coordinates/Z'];
export const GHOSTS = 'vtkGhostType';
/** The flag in `vtkGhostType` of a copy of what another piece owns. */
export const DUPLICATE = 1;
export const NO_ROTATION = [1, 0, 0, 0, 1, 0, 0, 0, 1];

export const isOnPoints = (path: string) => path === 'Points' || path.startsWith('PointData/');
export const isOnCells = (path: string) => path.startsWith('CellData/');
export const isGhosts = (path: string) => path === `PointData/${GHOSTS}` || path === `CellData/${GHOSTS}`;

/** From the six numbers that a file lists. */
export const extentOf = (bounds: readonly number[]): Extent =>
  [0, 2, 4].map((at) => [bounds[at] ?? 0, bounds[at + 1] ?? 0]);

export const lengthsOf = (extent: Extent) => extent.map(([first, last]) => Math.max(0, last - first + 1));
export const volumeOf = (extent: Extent) => lengthsOf(extent).reduce((volume, length) => volume * length, 1);

/** A flat grid has one layer of cells. */
export const cellsOf = (extent: Extent): Extent =>
  extent.map(([first, last]) => [first, last > first ? last - 1 : last]);

/** A slash would start a group. */
export const pathPart = (name: string) => (name === '' || name === '.' ? 'unnamed' : name.replaceAll('/', '%2F'));

/** Names are free text, and may repeat. */
export function addArray(columns: Columns, group: string, name: string, column: Column): void {
  const path = `${group}/${pathPart(name)}`;
  let free = path;
  for (let count = 2; columns.has(free); count++) free = `${path} (${count})`;
  columns.set(free, column);
}

export function checkRows({ columns, points, cells }: Piece): void {
  for (const [path, { rows }] of columns) {
    const [due, what] = isOnPoints(path) ? [points, 'points'] : isOnCells(path) ? [cells, 'cells'] : [rows];
    if (rows !== due) throw new Damage(`has ${due} ${what}, but ${rows} rows in ${path}`);
  }
}

/** Whether a mesh lists its cells, where a structured grid implies them. */
export const isListed = (kind: Mesh['kind']) => kind === 'UnstructuredGrid' || kind === 'PolyData';
