// The arrays in a .npy file, or in an entry of a .npz file.
import type { BlockFile } from '../../io/block-file.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes, formatCount } from '../../text/format.ts';
import { type ElementType, integerType } from '../arrays/element.ts';
import { type Extent, volume } from '../arrays/slabs.ts';
import type { ArrayData, FlatArray, Item } from '../arrays/types.ts';
import { isNpy } from '../signatures.ts';
import { Unsupported } from '../unsupported.ts';
import { shapeOf, typeOf } from './dtype.ts';
import { fortranArray } from './fortran.ts';
import { damagedHeader, parseLiteral } from './literal.ts';

/** A stretch of a file. */
export interface Span {
  readonly file: BlockFile;
  readonly start: number;
  readonly end: number;
}

function after(span: Span, bytes: number): Span {
  if (!(span.start + bytes <= span.end)) throw new Error('it is cut short');
  return { ...span, start: span.start + bytes };
}

const headOf = ({ file, start, end }: Span, length: number) =>
  file.readAll(Buffer.alloc(Math.min(length, end - start)), start);

function flatArray({ file, start }: Span, type: ElementType, shape: Extent): FlatArray {
  const read = (first: number, count: number) =>
    file.readAll(Buffer.allocUnsafe(count * type.size), start + first * type.size);
  return { type, shape, read };
}

/** For an entry that is no array. */
export const byteArray = (span: Span) => flatArray(span, integerType(1, false), [span.end - span.start]);

export const holdsNpy = (span: Span) => isNpy(headOf(span, 8));

function readArray(span: Span): { data: ArrayData; rest: Span } {
  const head = headOf(span, 12);
  const [major = 1, minor = 0] = head.subarray(6);
  if (major < 1 || major > 3 || minor !== 0) throw new Unsupported(`its version, ${major}.${minor}, is unknown`);
  const lengthBytes = major === 1 ? 2 : 4;
  const text = after(span, 8 + lengthBytes);
  const length = head.readUIntLE(8, lengthBytes);
  const values = after(text, length);
  if (length > LIMITS.npyHeaderBytes)
    throw new Unsupported(`its header is past the limit of ${formatBytes(LIMITS.npyHeaderBytes)}`);
  const header = parseLiteral(headOf(text, length).toString(major === 3 ? 'utf8' : 'latin1'));
  if (!(header instanceof Map) || typeof header.get('fortran_order') !== 'boolean') throw damagedHeader();
  const type = typeOf(header.get('descr'));
  const shape = shapeOf(header.get('shape'), type);
  const rest = after(values, volume(shape) * type.size);
  if (!header.get('fortran_order') || shape.length < 2) return { data: flatArray(values, type, shape), rest };
  return { data: fortranArray(type, shape, (bytes, offset) => span.file.readAll(bytes, values.start + offset)), rest };
}

/** `numpy.save` adds to an open file, so arrays may follow each other: `path`, `path_2` and so on. */
export function npyItems(span: Span, path: string): Item[] {
  const items: Item[] = [];
  let rest = span;
  do {
    if (!holdsNpy(rest)) throw new Error(rest === span ? 'it does not start as one' : 'other data follows its array');
    if (items.length >= LIMITS.zipEntries)
      throw new Unsupported(`it holds more than ${formatCount(LIMITS.zipEntries)} arrays`);
    const array = readArray(rest);
    items.push({ path: items.length === 0 ? path : `${path}_${items.length + 1}`, data: array.data });
    rest = array.rest;
  } while (rest.start < rest.end);
  return items;
}
