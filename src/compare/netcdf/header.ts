// The header of a classic NetCDF file: its dimensions, attributes and variables.
import { isUtf8 } from 'node:buffer';
import type { BlockFile } from '../../io/block-file.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import { type ElementType, floatType, integerType, PADDING } from '../arrays/element.ts';
import type { FlatArray } from '../arrays/types.ts';
import { Unsupported } from '../unsupported.ts';

interface Dimension {
  readonly name: string;
  /** 0 for the one that grows with each record. */
  readonly length: number;
}

export interface Variable {
  readonly name: string;
  readonly dimensions: readonly Dimension[];
  readonly attributes: ReadonlyMap<string, FlatArray>;
  readonly type: ElementType;
  readonly begin: number;
}

export interface Header {
  /** Undefined if the file was written as a stream. */
  readonly records: number | undefined;
  readonly dimensions: readonly Dimension[];
  readonly attributes: ReadonlyMap<string, FlatArray>;
  readonly variables: readonly Variable[];
  readonly end: number;
}

const TAGS = { dimension: 10, variable: 11, attribute: 12 };

const CHAR: ElementType = { kind: 'string', size: 1, variable: false, padding: PADDING.nuls };

/** By their numbers, from 1. */
const TYPES: readonly ElementType[] = [
  integerType(1, true, false),
  CHAR,
  integerType(2, true, false),
  integerType(4, true, false),
  floatType(4, false),
  floatType(8, false),
  integerType(1, false, false),
  integerType(2, false, false),
  integerType(4, false, false),
  integerType(8, true, false),
  integerType(8, false, false),
];

export const padded = (bytes: number) => Math.ceil(bytes / 4) * 4;

const numberOf = (bytes: Buffer) => bytes.reduce((value, byte) => value * 256 + byte, 0);

class HeaderReader {
  readonly #file: BlockFile;
  readonly #size: number;
  readonly #countBytes: number;
  readonly #offsetBytes: number;
  #at = 4;
  #ahead: Buffer = Buffer.alloc(0);

  constructor(file: BlockFile, size: number, version: number) {
    this.#file = file;
    this.#size = size;
    this.#countBytes = version === 5 ? 8 : 4;
    this.#offsetBytes = version === 1 ? 4 : 8;
  }

  read(): Header {
    const count = this.#take(this.#countBytes);
    const records = count.every((byte) => byte === 0xff) ? undefined : numberOf(count);
    const dimensions = [...this.#list(TAGS.dimension, (name) => ({ name, length: this.#count() })).values()];
    if (dimensions.filter(({ length }) => length === 0).length > 1) this.#damaged();
    const attributes = this.#attributes();
    const variables = [...this.#list(TAGS.variable, (name) => this.#variable(name, dimensions)).values()];
    return { records, dimensions, attributes, variables, end: this.#at };
  }

  #damaged(): never {
    throw new Error(`its header is damaged before byte ${this.#at}`);
  }

  #take(length: number): Buffer {
    const room = padded(length);
    if (this.#at + room > this.#size) throw new Error('it is cut short, or its header is damaged');
    if (this.#at + room > LIMITS.netcdfHeaderBytes) {
      throw new Unsupported(`its header is past the limit of ${formatBytes(LIMITS.netcdfHeaderBytes)}`);
    }
    if (this.#ahead.length < room) this.#ahead = this.#file.read(Buffer.allocUnsafe(room + 64 * KIB), this.#at);
    const bytes = this.#ahead.subarray(0, length);
    this.#ahead = this.#ahead.subarray(room);
    this.#at += room;
    return bytes;
  }

  #count(bytes = this.#countBytes): number {
    const count = numberOf(this.#take(bytes));
    return Number.isSafeInteger(count) ? count : this.#damaged();
  }

  #type(): ElementType {
    return TYPES[this.#count(4) - 1] ?? this.#damaged();
  }

  #list<Entry>(tag: number, read: (name: string) => Entry): Map<string, Entry> {
    const [found, count] = [this.#count(4), this.#count()];
    if (found !== tag && (found !== 0 || count > 0)) this.#damaged();
    const entries = new Map<string, Entry>();
    while (entries.size < count) {
      const bytes = this.#take(this.#count());
      const name = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
      if (name === '' || entries.has(name)) this.#damaged();
      entries.set(name, read(name));
    }
    return entries;
  }

  #attributes(): Map<string, FlatArray> {
    return this.#list(TAGS.attribute, (): FlatArray => {
      const [type, length] = [this.#type(), this.#count()];
      const bytes = this.#take(length * type.size);
      if (type === CHAR) return { type: { ...CHAR, size: length }, shape: [], read: () => bytes };
      const read = (first: number, count: number) => bytes.subarray(first * type.size, (first + count) * type.size);
      return { type, shape: length === 1 ? [] : [length], read };
    });
  }

  #variable(name: string, known: readonly Dimension[]): Variable {
    const dimensions: Dimension[] = [];
    const rank = this.#count();
    if (rank > 1024) this.#damaged();
    while (dimensions.length < rank) dimensions.push(known[this.#count()] ?? this.#damaged());
    if (dimensions.slice(1).some(({ length }) => length === 0)) this.#damaged();
    const [attributes, type] = [this.#attributes(), this.#type()];
    // The stated size overflows in large files, and follows from the dimensions.
    this.#take(this.#countBytes);
    return { name, dimensions, attributes, type, begin: this.#count(this.#offsetBytes) };
  }
}

export const readHeader = (file: BlockFile, size: number, version: number) =>
  new HeaderReader(file, size, version).read();
