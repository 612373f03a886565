// The XML kinds that hold data themselves: .vtu, .vtp, .vti, .vtr and .vts.
import type { Side } from '../types.ts';
import { parseCount, parseList } from './ascii.ts';
import { addCells, type CellList, fromOffsets, POLY_LISTS, polyCells, type TypedCells } from './cells.ts';
import { type Column, constant, Damage, toDoubles } from './column.ts';
import { type ArrayReader, arrayReader } from './data-array.ts';
import { childrenOf, type Element, type Markup } from './markup.ts';
import {
  AXES,
  addArray,
  type Columns,
  cellsOf,
  type Extent,
  extentOf,
  isListed,
  type Mesh,
  NO_ROTATION,
  type Piece,
  volumeOf,
} from './mesh.ts';
import { fromFaceTable, withFaces } from './polyhedra.ts';

/** The names of two arrays that make a list of lists: where each ends, and all their members. */
type ListNames = readonly [offsets: string, members: string];

const POINTS_OF_CELLS: ListNames = ['offsets', 'connectivity'];
const POINTS_OF_FACES: ListNames = ['face_offsets', 'face_connectivity'];
const FACES_OF_CELLS: ListNames = ['polyhedron_offsets', 'polyhedron_to_faces'];
const FACE_TABLE = [...POINTS_OF_FACES, ...FACES_OF_CELLS];
const CELL_ARRAYS = [...POINTS_OF_CELLS, 'types', 'faces', 'faceoffsets'];

const arraysIn = (parent: Element, name: string) =>
  childrenOf(parent, name).flatMap(({ children }) => children.filter((child) => child.name.endsWith('Array')));

function parseExtent(text: string | undefined): Extent {
  const bounds = parseList(text, 6, 'Extent');
  if (!bounds.every(Number.isInteger)) throw new Damage('needs whole numbers for Extent');
  return extentOf(bounds);
}

/** A component of the mesh is a plain list, whatever NumberOfComponents says. */
function cellArray(read: ArrayReader, piece: Element, list: string, name: string, rows?: number): Column {
  const element = arraysIn(piece, list).find(({ attributes }) => attributes.Name === name);
  if (!element) throw new Damage(`has cells, but no "${name}" in ${list}`);
  return read({ ...element, attributes: { ...element.attributes, NumberOfComponents: '1' } }, rows);
}

function cellList(read: ArrayReader, piece: Element, list: string, names: ListNames, rows?: number): CellList {
  const offsets = cellArray(read, piece, list, names[0], rows);
  let last = 0;
  for (const run of offsets.runs()) last = toDoubles(run.slice(-1))[0] ?? last;
  return fromOffsets(offsets, cellArray(read, piece, list, names[1], parseCount(`${last}`, 'the last offset')));
}

function unstructuredCells(read: ArrayReader, piece: Element, columns: Columns): TypedCells[] {
  const cells = parseCount(piece.attributes.NumberOfCells, 'NumberOfCells');
  if (cells === 0) return [];
  const types = cellArray(read, piece, 'Cells', 'types', cells);
  const listOf = (names: ListNames, rows?: number) => cellList(read, piece, 'Cells', names, rows);
  const list = listOf(POINTS_OF_CELLS, cells);
  const arrays = arraysIn(piece, 'Cells');
  const find = (names: readonly string[]) => arrays.find(({ attributes }) => names.includes(attributes.Name ?? ''));
  const stream = find(['faces']);
  const hasTable = !stream && find(FACE_TABLE) !== undefined;
  const faces = hasTable
    ? fromFaceTable(listOf(POINTS_OF_FACES), listOf(FACES_OF_CELLS, cells), types)
    : stream && read(stream);
  const known = hasTable ? [...CELL_ARRAYS, ...FACE_TABLE] : CELL_ARRAYS;
  for (const element of arrays) {
    const { Name = '' } = element.attributes;
    if (!known.includes(Name)) addArray(columns, 'Cells', Name, read(element));
  }
  return [{ ...(faces ? withFaces(list, types, faces) : list), types }];
}

function polyDataCells(read: ArrayReader, piece: Element): TypedCells[] {
  return POLY_LISTS.flatMap(({ xml, typeOf }) => {
    const cells = parseCount(piece.attributes[`NumberOf${xml}`] ?? '0', `NumberOf${xml}`);
    return cells === 0 ? [] : [polyCells(cellList(read, piece, xml, POINTS_OF_CELLS, cells), typeOf)];
  });
}

function readPiece(read: ArrayReader, kind: Mesh['kind'], piece: Element, file: string): Piece {
  const columns: Columns = new Map();
  const extent = isListed(kind) ? undefined : parseExtent(piece.attributes.Extent);
  const points = extent ? volumeOf(extent) : parseCount(piece.attributes.NumberOfPoints, 'NumberOfPoints');
  if (points > 0 && (isListed(kind) || kind === 'StructuredGrid')) {
    const [element] = arraysIn(piece, 'Points');
    if (!element) throw new Damage('has a piece with no Points');
    columns.set('Points', read(element, points));
  }
  if (points > 0 && kind === 'RectilinearGrid') {
    for (const [axis, [first, last]] of extent?.entries() ?? []) {
      const element = arraysIn(piece, 'Coordinates')[axis];
      if (!element) throw new Damage('has a piece without its three Coordinates');
      columns.set(AXES[axis] ?? '', read(element, last - first + 1));
    }
  }
  const listed = () => (kind === 'PolyData' ? polyDataCells(read, piece) : unstructuredCells(read, piece, columns));
  const cells = extent ? volumeOf(cellsOf(extent)) : addCells(columns, listed(), points, file);
  for (const element of arraysIn(piece, 'PointData'))
    addArray(columns, 'PointData', element.attributes.Name ?? '', read(element, points));
  for (const element of arraysIn(piece, 'CellData'))
    addArray(columns, 'CellData', element.attributes.Name ?? '', read(element, cells));
  return { file, points, cells, extent, columns };
}

/** What belongs to no piece. A parallel index has this too. */
export function readShared(side: Side, markup: Markup, dataset: Element): Columns {
  const read = arrayReader(side, markup);
  const shared: Columns = new Map();
  // Some writers put field data into a piece, or beside the dataset.
  for (const holder of [markup.root, dataset, ...childrenOf(dataset, 'Piece')])
    for (const element of arraysIn(holder, 'FieldData'))
      addArray(shared, 'FieldData', element.attributes.Name ?? '', read(element));
  if (dataset.name.endsWith('ImageData')) {
    const { Origin = '0 0 0', Spacing = '1 1 1', Direction = NO_ROTATION.join(' ') } = dataset.attributes;
    shared.set('Origin', constant(parseList(Origin, 3, 'Origin')));
    shared.set('Spacing', constant(parseList(Spacing, 3, 'Spacing')));
    shared.set('Direction', constant(parseList(Direction, 9, 'Direction')));
  }
  return shared;
}

export function readXml(side: Side, markup: Markup, kind: Mesh['kind'], dataset: Element): Mesh {
  const read = arrayReader(side, markup);
  const pieces = childrenOf(dataset, 'Piece').map((piece) => readPiece(read, kind, piece, side.name));
  return { kind, pieces, shared: [readShared(side, markup, dataset)] };
}
