// Legacy .vtk files: a header, and then sections that each start with a keyword.
import { clip } from '../../text/format.ts';
import type { Side } from '../types.ts';
import { parseCount, parseList } from './ascii.ts';
import { CUT_SHORT, lineAt } from './bytes.ts';
import { addCells, type CellList, fromCounted, fromOffsets, POLY_LISTS, polyCells, type TypedCells } from './cells.ts';
import { type Column, constant, Damage, mapped, named } from './column.ts';
import { LegacyScanner, readArray, unescaped } from './legacy-values.ts';
import {
  AXES,
  addArray,
  type Columns,
  cellsOf,
  checkRows,
  type Extent,
  extentOf,
  isListed,
  lengthsOf,
  type Mesh,
  NO_ROTATION,
  volumeOf,
} from './mesh.ts';
import { hasPolyhedra, withFaces } from './polyhedra.ts';

const KINDS = new Map<string, Mesh['kind']>([
  ['UNSTRUCTURED_GRID', 'UnstructuredGrid'],
  ['POLYDATA', 'PolyData'],
  ['STRUCTURED_POINTS', 'ImageData'],
  ['RECTILINEAR_GRID', 'RectilinearGrid'],
  ['STRUCTURED_GRID', 'StructuredGrid'],
]);

/** The sections that are a name, a type and values, with their count of components. */
const PLAIN_SECTIONS = new Map(
  Object.entries({ VECTORS: 3, NORMALS: 3, TENSORS: 9, TENSORS6: 6, GLOBAL_IDS: 1, PEDIGREE_IDS: 1, EDGE_FLAGS: 1 }),
);

const IMAGE_SECTIONS = new Map(
  Object.entries({ ORIGIN: 'Origin', SPACING: 'Spacing', ASPECT_RATIO: 'Spacing', DIRECTION: 'Direction' }),
);

class LegacyReader {
  readonly #side: Side;
  readonly #scanner: LegacyScanner;
  readonly #columns: Columns = new Map();
  readonly #shared: Columns = new Map();
  readonly #lists = new Map<string, CellList>();
  readonly #seen = new Set<string>();
  #kind: Mesh['kind'] = 'Field';
  #types: Column | undefined;
  #extent: Extent | undefined;
  #group = 'FieldData';
  #rows = 0;

  constructor(side: Side, progress: () => void) {
    this.#side = side;
    this.#scanner = new LegacyScanner(side.path, progress);
  }

  read(): Mesh {
    const scanner = this.#scanner;
    // The version, and a title that is free text.
    scanner.line();
    scanner.line();
    scanner.isBinary = scanner.accept('BINARY');
    if (!scanner.isBinary && !scanner.accept('ASCII')) throw new Damage('needs ASCII or BINARY on line 3');
    for (let keyword = scanner.word(); keyword !== ''; keyword = scanner.word()) {
      const start = scanner.position;
      try {
        if (!this.#readGeometry(keyword.toUpperCase())) this.#readData(keyword.toUpperCase());
      } catch (error) {
        throw named(error, () => `${this.#side.name}, line ${lineAt(this.#side.path, start)}: the file`);
      }
    }
    return this.#finish();
  }

  #array(name: string, rows: number, components = 1, type = this.#scanner.word()): Column {
    return readArray(this.#scanner, this.#side, { name, type, rows, components });
  }

  #numbers(count: number, what: string): number[] {
    return parseList(Array.from({ length: count }, () => this.#scanner.word()).join(' '), count, what);
  }

  #readGeometry(keyword: string): boolean {
    const scanner = this.#scanner;
    const imagePath = IMAGE_SECTIONS.get(keyword);
    if (this.#seen.has(keyword)) throw new Damage(`has ${keyword} twice`);
    if (keyword === 'DATASET') {
      const word = scanner.word().toUpperCase();
      const kind = KINDS.get(word);
      if (!kind) throw new Damage(`holds the dataset ${JSON.stringify(clip(word, 40))}, which cannot be compared`);
      this.#kind = kind;
    } else if (keyword === 'POINTS') {
      this.#columns.set('Points', this.#array(keyword, scanner.count(keyword), 3));
    } else if (/^[XYZ]_COORDINATES$/.test(keyword)) {
      this.#columns.set(`Coordinates/${keyword[0]}`, this.#array(keyword, scanner.count(keyword)));
    } else if (keyword === 'DIMENSIONS') {
      this.#extent = AXES.map(() => [0, scanner.count(keyword) - 1]);
    } else if (keyword === 'EXTENT') {
      this.#extent = extentOf(this.#numbers(6, keyword).map(Math.trunc));
    } else if (imagePath) {
      this.#shared.set(imagePath, constant(this.#numbers(keyword === 'DIRECTION' ? 9 : 3, keyword)));
    } else if (keyword === 'CELL_TYPES') {
      this.#types = this.#array(keyword, scanner.count(keyword), 1, 'int');
    } else if (this.#kind === 'PolyData' ? POLY_LISTS.some(({ legacy }) => legacy === keyword) : keyword === 'CELLS') {
      this.#lists.set(keyword, this.#cellList(keyword));
    } else return false;
    this.#seen.add(keyword);
    return true;
  }

  #cellList(keyword: string): CellList {
    const scanner = this.#scanner;
    const [count, length] = [scanner.count(keyword), scanner.count(keyword)];
    if (!scanner.accept('OFFSETS')) return fromCounted(this.#array(keyword, length, 1, 'int'), count);
    const offsets = this.#array('OFFSETS', count);
    if (!scanner.accept('CONNECTIVITY')) throw new Damage('has OFFSETS with no CONNECTIVITY after them');
    return fromOffsets(offsets, this.#array('CONNECTIVITY', length), true);
  }

  #readData(keyword: string): void {
    const scanner = this.#scanner;
    if (keyword === 'POINT_DATA' || keyword === 'CELL_DATA') {
      [this.#group, this.#rows] = [keyword === 'POINT_DATA' ? 'PointData' : 'CellData', scanner.count(keyword)];
      return;
    }
    const name = unescaped(scanner.word());
    const components = PLAIN_SECTIONS.get(keyword);
    if (keyword === 'FIELD') this.#readField();
    else if (keyword === 'LOOKUP_TABLE')
      addArray(this.#shared, 'LookupTables', name, this.#colours(name, scanner.count(keyword), 4));
    else if (components) this.#add(name, this.#array(name, this.#rows, components));
    else if (keyword === 'SCALARS') this.#add(name, this.#scalars(name));
    else if (keyword === 'COLOR_SCALARS') this.#add(name, this.#colours(name, this.#rows, scanner.count(keyword)));
    else if (keyword === 'TEXTURE_COORDINATES') this.#add(name, this.#array(name, this.#rows, scanner.count(keyword)));
    else {
      const found = JSON.stringify(clip(keyword, 40));
      throw new Damage(`has ${found} where a section should start. Is the count of the section before it right?`);
    }
  }

  #add(name: string, column: Column): void {
    addArray(this.#group === 'FieldData' ? this.#shared : this.#columns, this.#group, name, column);
  }

  #readField(): void {
    const scanner = this.#scanner;
    for (let left = scanner.count('FIELD'); left > 0; left--) {
      const name = unescaped(scanner.word());
      if (name === 'NULL_ARRAY') continue;
      const components = scanner.count(`the components of "${name}"`);
      this.#add(name, this.#array(name, scanner.count(`the rows of "${name}"`), components));
    }
  }

  #scalars(name: string): Column {
    const scanner = this.#scanner;
    const type = scanner.word();
    const stated = /^[ \t]+\d+\s/.test(scanner.peek(64).toString('latin1')) ? scanner.word() : '1';
    if (scanner.accept('LOOKUP_TABLE')) scanner.word();
    return this.#array(name, this.#rows, parseCount(stated, 'SCALARS'), type);
  }

  /** Bytes, which ASCII files write as shares of 255. */
  #colours(name: string, rows: number, components: number): Column {
    if (this.#scanner.isBinary) return this.#array(name, rows, components, 'unsigned_char');
    return mapped(this.#array(name, rows, components, 'float'), 'uint8', (shares) => {
      if (shares.every((share) => share >= 0 && share <= 1))
        return Uint8Array.from(shares, (share) => Math.round(255 * share));
      throw new Error(`${this.#side.name} has a colour in "${name}" that is not from 0 to 1`);
    });
  }

  #typedCells(): TypedCells[] {
    const [list, types] = [this.#lists.get('CELLS'), this.#types];
    if (!list !== !types) throw new Damage(`lacks ${list ? 'CELL_TYPES' : 'CELLS'}`);
    if (list && types) return [{ ...(hasPolyhedra(types) ? withFaces(list, types) : list), types }];
    return POLY_LISTS.flatMap(({ legacy, typeOf }) => {
      const cells = this.#lists.get(legacy);
      return cells ? [polyCells(cells, typeOf)] : [];
    });
  }

  #finish(): Mesh {
    const [kind, columns, shared, extent] = [this.#kind, this.#columns, this.#shared, this.#extent];
    const file = this.#side.name;
    if (kind === 'Field' && shared.size === 0) throw new Damage(CUT_SHORT);
    if ((isListed(kind) || kind === 'StructuredGrid') && !columns.has('Points')) throw new Damage('lacks POINTS');
    if (!isListed(kind) && kind !== 'Field' && !extent) throw new Damage('lacks DIMENSIONS');
    if (
      kind === 'RectilinearGrid' &&
      extent?.some((_, at) => columns.get(AXES[at] ?? '')?.rows !== lengthsOf(extent)[at])
    )
      throw new Damage('has coordinates that do not agree with its DIMENSIONS');
    if (kind === 'ImageData') {
      for (const [path, values] of Object.entries({ Origin: [0, 0, 0], Spacing: [1, 1, 1], Direction: NO_ROTATION }))
        if (!shared.has(path)) shared.set(path, constant(values));
    }
    const points = extent ? volumeOf(extent) : (columns.get('Points')?.rows ?? 0);
    const cells = extent ? volumeOf(cellsOf(extent)) : addCells(columns, this.#typedCells(), points, file);
    const piece = { file, points, cells, extent, columns };
    checkRows(piece);
    return { kind, pieces: [piece], shared: [shared] };
  }
}

export const readLegacy = (side: Side, progress: () => void): Mesh => new LegacyReader(side, progress).read();
