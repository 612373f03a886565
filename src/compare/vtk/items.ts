// Hands columns to the array engine.
import { floatType, integerType, TEXT } from '../arrays/element.ts';
import type { FlatArray, Item } from '../arrays/types.ts';
import { allocate, type Column, Cursor, part, STORAGE, type Values } from './column.ts';
import type { Columns } from './mesh.ts';

function elementType({ type }: Column) {
  if (type === 'text') return TEXT;
  const size = STORAGE[type].BYTES_PER_ELEMENT;
  return type.startsWith('float') ? floatType(size) : integerType(size, type.startsWith('int'));
}

function reader(column: Column): FlatArray['read'] {
  let cursor: Cursor | undefined;
  let slab: Values | undefined;
  return (first, count) => {
    if (!cursor || cursor.position > first) cursor = new Cursor(column);
    if (!slab || slab.length < count) slab = allocate(column.type, count);
    cursor.skipTo(first);
    const values = cursor.fill(part(slab, 0, count));
    // A series has thousands of arrays.
    if (cursor.position === column.rows * column.components) [cursor, slab] = [undefined, undefined];
    return values;
  };
}

const isInteger = (column: Column | undefined) => column?.type.includes('int') ?? false;

/** `others` are the other file's. The width of an integer is a matter of the writer and its machine. */
export function itemsOf(prefix: string, columns: Columns, others?: Columns): Item[] {
  return [...columns].map(([path, column]) => {
    const { rows, components, componentNames, rowInFile } = column;
    const data: FlatArray = {
      type: elementType(column),
      shape: components === 1 ? [rows] : [rows, components],
      components: components === 1 ? undefined : componentNames,
      anyWidth: isInteger(column) && isInteger(others?.get(path)),
      isExact: path.startsWith('Cells/') || path === 'Dimensions',
      rowInFile,
      read: reader(column),
    };
    return { path: prefix + path, data };
  });
}
