// What a reader gives the array engine. A reader knows its format and nothing else: it lists its arrays for `treeOf`,
// hands two trees to `compareArrays`, and closes its files.
import type { ElementType } from './element.ts';
import type { Box, Extent } from './slabs.ts';

interface ArrayHeader {
  readonly type: ElementType;
  /** Empty for a scalar, null for no value at all. */
  readonly shape: Extent | null;
  /** Names along the last axis. They label a place, and are not compared. */
  readonly components?: readonly string[];
  /** The writer chooses the width of these numbers freely, so only their values count. */
  readonly anyWidth?: boolean;
  /** These numbers are structure, such as a mesh's connectivity, which no tolerance or filter may loosen. */
  readonly isExact?: boolean;
  /** Where rows have been put in step with the other file's: the number of each in its own file. It labels a place. */
  readonly rowInFile?: (row: number) => number;
}

/** An array that is read in row-major order. */
export interface FlatArray extends ArrayHeader {
  /**
   * `count` elements, packed as `type` says, or strings if that is `TEXT`. They need only last until this array's next
   * read. Reads go forwards, a few megabytes at a time; they may skip, and may start again.
   */
  read(first: number, count: number): ArrayBufferView | readonly string[];
}

/** Elements in memory, in row-major order. */
export interface Slab {
  /** May change whenever a reader is called. */
  readonly view: DataView;
  readonly at: number;
  /** A value that is kept elsewhere, such as a string of any length, in words. */
  indirect?(type: ElementType, at: number): string;
}

export interface BoxReader {
  /** Says which part is wanted next, while the other file is being read. */
  prefetch?(part: Box): void;
  /** The slab lasts until the next read. */
  read(part: Box): Slab;
  /** Not called after a failure. */
  finish?(): void;
}

/** An array that is stored in another order, and is read a box at a time. */
export interface BoxedArray extends ArrayHeader {
  /** Boxes are made of whole chunks, where memory allows. */
  readonly chunks?: Extent;
  /** A chunk is unpacked whole, however little of it is asked for. */
  readonly isPacked?: boolean;
  /** False if a fill value stands for every element. */
  readonly isWritten?: boolean;
  /** For parts of `box` that hold at most `most` elements. */
  open(box: Box, most: number): BoxReader;
}

export type ArrayData = FlatArray | BoxedArray;

export type Attributes = ReadonlyMap<string, ArrayData | string | number>;

/** An array, or a group that has attributes or is empty. Other groups follow from the paths. */
export interface Item {
  /** Such as `PointData/stress`. The root is `/`. */
  readonly path: string;
  readonly data?: ArrayData;
  readonly attributes?: Attributes;
}

export interface ArrayNode {
  /** Such as `group` or `dataset`. */
  readonly kind: string;
  /** The same under each of the node's names. */
  readonly identity: string;
  /** Of its members, in order. */
  readonly names: ReadonlySet<string>;
  member(name: string): Entry | undefined;
  data(): ArrayData | undefined;
  /** The type that a node with no data defines. */
  definedType?(): ElementType | undefined;
  attributeNames(): ReadonlySet<string>;
  attribute(name: string): ArrayData | undefined;
}

/** What a name in a group stands for. */
export interface Entry {
  /** Such as `a group`. The two files must agree on it. */
  readonly description: string;
  /** Absent if a link dangles. */
  readonly node?: ArrayNode;
  /** `local` if this is a second name for a node of the same file, and `foreign` if for one of another. */
  readonly alias?: 'local' | 'foreign';
}

export interface ArrayTree {
  /** Of the file, for messages. */
  readonly name: string;
  readonly root: ArrayNode;
  /** Attributes that only some writers add. They count where both files have them. */
  readonly optionalAttributes?: readonly string[];
}

/** Some elements of a box are gone from the file. The others can still be read. */
export class LostValues extends Error {}
