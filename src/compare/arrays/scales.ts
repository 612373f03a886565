// The largest finite magnitudes in a baseline's array, of which `rtol` may be a share.
import { LIMITS } from '../../limits.ts';
import { formatCount } from '../../text/format.ts';
import type { DataFilter } from '../filter.ts';
import { type ElementType, isNumber } from './element.ts';
import { columnReader, doubleReader, exactAt, type NumberType, toDouble } from './numbers.ts';
import { type Box, volume } from './slabs.ts';
import type { ArrayData, Slab } from './types.ts';

/** Takes in `count` values that lie `stride` bytes apart. */
type Measure = (view: DataView, at: number, count: number) => void;

export interface Measuring {
  readonly byColumn?: boolean;
  /** Tells the values that may set a scale. */
  readonly counts?: DataFilter;
}

function approximateReader(type: NumberType) {
  return doubleReader(type) ?? ((view: DataView, at: number) => toDouble(exactAt(view, at, type)));
}

export class Scales {
  /** How many scales lie along the last axis. */
  readonly width: number;
  readonly #how: Measuring;
  readonly #largest = new Map<string, Float64Array>();
  readonly #measure: Measure;
  /** The columns of the slab at hand. */
  #first = 0;
  #columns = 1;

  constructor(name: string, { type, shape }: ArrayData, how: Measuring = {}) {
    const hasColumns = how.byColumn && (isNumber(type) || type.kind === 'complex') && shape && shape.length > 1;
    this.width = hasColumns ? (shape.at(-1) ?? 1) : 1;
    if (this.width > LIMITS.arrayColumns)
      throw new Error(`${name} has more than ${formatCount(LIMITS.arrayColumns)} columns. Use \`relative_to: block\``);
    this.#how = how;
    this.#measure = this.#measurer(type, '', type.size);
  }

  add({ start, count }: Box, { view, at }: Slab): void {
    if (this.width > 1) [this.#first, this.#columns] = [start.at(-1) ?? 0, count.at(-1) ?? 1];
    this.#measure(view, at, volume(count));
  }

  /** By column, for the member at `label`. Integers are mostly labels, so in a block they keep apart from floats. */
  of(label: string, isInteger: boolean): Float64Array {
    const key = this.#how.byColumn ? `${isInteger}${label}` : `${isInteger}`;
    const largest = this.#largest.get(key) ?? new Float64Array(this.width);
    this.#largest.set(key, largest);
    return largest;
  }

  #measurer(type: ElementType, label: string, stride: number): Measure {
    if (isNumber(type) || type.kind === 'complex') return this.#numbers(type, label, stride);
    if (type.kind === 'compound') {
      const members = [...type.members].map(
        ([name, member]) => [member.offset, this.#measurer(member.type, `${label}.${name}`, stride)] as const,
      );
      return (view, at, count) => {
        for (const [offset, measure] of members) measure(view, at + offset, count);
      };
    }
    if (!('element' in type)) return () => {};
    const inner = this.#measurer(type.element, label, type.element.size);
    return (view, first, count) => {
      for (let at = first; at < first + count * stride; at += stride) {
        if (type.kind === 'array') inner(view, at, volume(type.shape));
        else inner(view, view.getUint32(at + 4, true), view.getUint32(at, true));
      }
    };
  }

  #numbers(
    type: Extract<ElementType, { kind: 'integer' | 'float' | 'complex' }>,
    label: string,
    stride: number,
  ): Measure {
    const largest = this.of(label, type.kind === 'integer');
    const { counts } = this.#how;
    const readAll = type.kind === 'complex' ? undefined : columnReader(type, stride);
    const read = approximateReader(type.kind === 'complex' ? type.part : type);
    const readOne =
      type.kind === 'complex'
        ? (view: DataView, at: number) => Math.hypot(read(view, at), read(view, at + type.part.size))
        : read;
    return (view, at, count) => {
      const values = count > 0 ? readAll?.(view, at, count) : undefined;
      const [first, end] = [this.#first, this.#first + this.#columns];
      for (let index = 0, column = first; index < count; index++) {
        const value = values ? (values[index] ?? 0) : readOne(view, at + index * stride);
        const size = Math.abs(value);
        if (size > (largest[column] ?? 0) && size < Infinity && (!counts || counts(value))) largest[column] = size;
        if (++column === end) column = first;
      }
    };
  }
}
