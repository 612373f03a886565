// An array whose first axis runs fastest in the file, read in row-major order.
import type { ElementType } from '../arrays/element.ts';
import { type Box, type Extent, runsOf, volume } from '../arrays/slabs.ts';
import type { BoxedArray } from '../arrays/types.ts';

/** Neighbours in the file that a box should hold, so that reads are not tiny. */
const RUN = 512;

function chunksOf(shape: Extent): Extent {
  return shape.map((length, axis) => Math.min(length, Math.ceil(RUN / volume(shape.slice(0, axis)))));
}

function transpose(from: Buffer, to: Buffer, count: Extent, size: number): void {
  const words = ({ buffer, length }: Buffer) =>
    size % 4 === 0 ? new Uint32Array(buffer, 0, length / 4) : new Uint8Array(buffer, 0, length);
  const [source, target] = [words(from), words(to)];
  const width = size / source.BYTES_PER_ELEMENT;
  let filled = 0;
  const copy = (axis: number, first: number, stride: number): void => {
    const length = count[axis] ?? 1;
    for (let step = 0, at = first; step < length; step++, at += stride) {
      if (axis < count.length - 1) copy(axis + 1, at, stride * length);
      else for (let word = 0; word < width; word++) target[filled++] = source[at + word] ?? 0;
    }
  };
  copy(0, 0, width);
}

/** `fill` reads the bytes at an offset from the first element. */
export function fortranArray(
  type: ElementType,
  shape: Extent,
  fill: (bytes: Buffer, offset: number) => void,
): BoxedArray {
  const { size } = type;
  const open = (_: Box, most: number) => {
    const [stored, ordered] = [Buffer.alloc(most * size), Buffer.alloc(most * size)];
    const read = ({ start, count }: Box) => {
      const { length, starts } = runsOf({ start: start.toReversed(), count: count.toReversed() }, shape.toReversed());
      const bytes = length * size;
      for (const [run, first] of starts.entries()) fill(stored.subarray(run * bytes, (run + 1) * bytes), first * size);
      transpose(stored, ordered, count, size);
      return { view: new DataView(ordered.buffer), at: 0 };
    };
    return { read };
  };
  return { type, shape, chunks: chunksOf(shape), open };
}
