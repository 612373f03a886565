// A regular selection from an array of numbers, in a shape of its own.
import { openArray, slabFor } from '../arrays/read.ts';
import { type Box, coordinates, type Extent, slabsOf, volume } from '../arrays/slabs.ts';
import type { ArrayData, FlatArray } from '../arrays/types.ts';
import { bytesAt } from '../arrays/words.ts';

export interface Selection extends Box {
  readonly stride: Extent;
}

/** Rows of up to this many elements are read whole: that is far quicker than picking from each. */
const SHORT_ROW = 64;

/** The boxes that make up a range of elements, in order. */
function* boxesOf(first: number, end: number, shape: Extent): Generator<Box> {
  const sizes = shape.map((_, axis) => volume(shape.slice(axis + 1)));
  for (let at = first; at < end; ) {
    const start = coordinates(at, shape);
    const cut = sizes.findIndex((size) => at % size === 0 && size <= end - at);
    const count = shape.map((length, axis) => {
      if (axis !== cut) return axis < cut ? 1 : length;
      return Math.min(length - (start[axis] ?? 0), Math.floor((end - at) / (sizes[axis] ?? 1)));
    });
    yield { start, count };
    at += volume(count);
  }
}

/** For each axis, which selected elements lie in `part`: how many, and their bytes' offsets there and in the result. */
function overlap({ start, stride, count }: Selection, part: Box, size: number) {
  return count.map((length, axis) => {
    const [offset, step] = [(start[axis] ?? 0) - (part.start[axis] ?? 0), stride[axis] ?? 1];
    const first = Math.max(0, Math.ceil(-offset / step));
    const end = Math.min(length, Math.ceil(((part.count[axis] ?? 0) - offset) / step));
    const [fromUnit, toStep] = [volume(part.count.slice(axis + 1)) * size, volume(count.slice(axis + 1)) * size];
    const from = (offset + first * step) * fromUnit;
    return { length: end - first, from, fromStep: step * fromUnit, to: first * toStep, toStep };
  });
}

function readSelection(source: ArrayData, selection: Selection, into: Uint8Array): void {
  const { size } = source.type;
  const { start, stride, count } = selection;
  const shape = source.shape ?? [];
  const isWhole = (axis: number) => axis > 0 && volume(shape.slice(axis)) <= SHORT_ROW;
  const cover = {
    start: start.map((first, axis) => (isWhole(axis) ? 0 : first)),
    count: shape.map((length, axis) => (isWhole(axis) ? length : ((count[axis] ?? 1) - 1) * (stride[axis] ?? 1) + 1)),
  };
  const slab = slabFor(shape, [source]);
  const reader = openArray(source, cover, volume(slab));
  for (const part of slabsOf(cover, slab)) {
    const axes = overlap(selection, part, size);
    if (axes.some(({ length }) => length <= 0)) continue;
    const { view, at } = reader.read(part);
    const bytes = bytesAt(view, at, volume(part.count) * size);
    const copy = (depth: number, from: number, to: number): void => {
      const axis = axes[depth];
      if (!axis) for (let byte = 0; byte < size; byte++) into[to + byte] = bytes[from + byte] ?? 0;
      else
        for (let index = 0; index < axis.length; index++)
          copy(depth + 1, from + axis.from + index * axis.fromStep, to + axis.to + index * axis.toStep);
    };
    copy(0, 0, 0);
  }
  reader.finish?.();
}

/** The selection lies within the source, and has as many elements as `shape`. */
export function hyperslab(source: ArrayData, { start, stride, count }: Selection, shape: Extent): FlatArray {
  const { type } = source;
  return {
    type,
    shape,
    read(first, length) {
      const values = new Uint8Array(length * type.size);
      // A scalar has no axis to cut along.
      if (count.length === 0) readSelection(source, { start, stride, count }, values);
      let filled = 0;
      for (const box of count.length > 0 ? boxesOf(first, first + length, count) : []) {
        const corner = box.start.map((index, axis) => (start[axis] ?? 0) + index * (stride[axis] ?? 1));
        readSelection(source, { start: corner, stride, count: box.count }, values.subarray(filled));
        filled += volume(box.count) * type.size;
      }
      return values;
    },
  };
}
