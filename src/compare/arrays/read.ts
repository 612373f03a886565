// Reads two arrays in step, a slab at a time.
import { KIB, LIMITS } from '../../limits.ts';
import { contains, isNumber, isVariable } from './element.ts';
import { exactAt, toDouble } from './numbers.ts';
import { type Box, type Extent, runsOf, slabShape, slabsOf, volume, wholeOf } from './slabs.ts';
import { type ArrayData, type BoxReader, type FlatArray, LostValues, type Slab } from './types.ts';
import { bytesAt } from './words.ts';

/** Reading a longer gap costs more than a further read. */
const GAP_BYTES = 16 * KIB;

export function slabFor(shape: Extent, arrays: readonly ArrayData[]): Extent {
  const bytes = Math.max(1, ...arrays.map(({ type }) => type.size));
  const elements = (limit: number) => Math.max(1, Math.floor(limit / bytes));
  const boxed = arrays.filter((array) => 'open' in array);
  const chunkings = boxed.flatMap(({ chunks }) => (chunks ? [chunks] : []));
  if (arrays.some(({ type }) => contains(type, isVariable))) {
    const most = Math.min(LIMITS.variableElements, elements(LIMITS.slabBytes));
    return slabShape(shape, chunkings, most, most);
  }
  const packed = boxed.flatMap(({ chunks, isPacked }) => (chunks && isPacked ? volume(chunks) : []));
  const most = Math.max(elements(LIMITS.largestSlabBytes), ...packed);
  return slabShape(shape, chunkings, elements(LIMITS.slabBytes), most);
}

function readFlat(array: FlatArray, first: number, count: number): Buffer | readonly string[] {
  const values = array.read(first, count);
  const isBytes = ArrayBuffer.isView(values);
  if (isBytes ? values.byteLength !== count * array.type.size : values.length !== count)
    throw new Error('an array holds fewer or more values than its shape says');
  return isBytes ? bytesAt(values, 0, values.byteLength) : values;
}

/** Runs that lie near each other are read at once, with the gaps between them. */
function gather(array: FlatArray, { length, starts }: ReturnType<typeof runsOf>, most: number) {
  const { size } = array.type;
  const bytes = Buffer.allocUnsafe(starts.length * length * size);
  const texts: string[] = [];
  const isNear = (run: number) => ((starts[run + 1] ?? Infinity) - (starts[run] ?? 0) - length) * size <= GAP_BYTES;
  let [first, end] = [0, 0];
  let span: Buffer | readonly string[] = [];
  for (const [run, start] of starts.entries()) {
    if (start + length > end) {
      let last = run;
      while (isNear(last) && (starts[last + 1] ?? Infinity) + length - start <= most) last++;
      [first, end] = [start, (starts[last] ?? start) + length];
      span = readFlat(array, first, end - first);
    }
    const [from, to] = [start - first, start - first + length];
    if (Buffer.isBuffer(span)) span.copy(bytes, run * length * size, from * size, to * size);
    else for (const text of span.slice(from, to)) texts.push(text);
  }
  return texts.length > 0 ? texts : bytes;
}

export function openArray(array: ArrayData, box: Box, most: number): BoxReader {
  if ('open' in array) return array.open(box, most);
  return {
    read(part) {
      const runs = runsOf(part, array.shape ?? []);
      const [first = 0, second] = runs.starts;
      const values = second === undefined ? readFlat(array, first, runs.length) : gather(array, runs, most);
      if (Buffer.isBuffer(values))
        return { view: new DataView(values.buffer, values.byteOffset, values.length), at: 0 };
      const indirect = (_: unknown, at: number) => JSON.stringify(values[at / array.type.size]);
      return { view: new DataView(new ArrayBuffer(0)), at: 0, indirect };
    },
  };
}

/** Visits each part of `box`. Steps over lost values, and gives the error about the first. */
function eachSlab(box: Box, slab: Extent, visit: (part: Box) => void): LostValues | undefined {
  let loss: LostValues | undefined;
  for (const part of slabsOf(box, slab)) {
    try {
      visit(part);
    } catch (error) {
      if (!(error instanceof LostValues)) throw error;
      loss ??= error;
      const element = slab.map(() => 1);
      if (volume(part.count) > 1) eachSlab(part, element, visit);
    }
  }
  return loss;
}

/** Lost values are passed over. */
export function readOne(array: ArrayData, box: Box, slab: Extent, use: (part: Box, values: Slab) => void): void {
  const reader = openArray(array, box, volume(slab));
  eachSlab(box, slab, (part) => use(part, reader.read(part)));
  reader.finish?.();
}

/** All of a small array. None if it is not of numbers. */
export function numbersOf(array: ArrayData): number[] {
  const { type, shape } = array;
  const numbers: number[] = [];
  if (!shape || volume(shape) === 0 || !isNumber(type)) return numbers;
  readOne(array, wholeOf(shape), shape, ({ count }, { view, at }) => {
    for (let index = 0; index < volume(count); index++)
      numbers.push(toDouble(exactAt(view, at + index * type.size, type)));
  });
  return numbers;
}

export function readBoth(
  baseline: ArrayData,
  actual: ArrayData,
  box: Box,
  slab: Extent,
  use: (part: Box, b: Slab, a: Slab) => void,
): LostValues | undefined {
  const [b, a] = [openArray(baseline, box, volume(slab)), openArray(actual, box, volume(slab))];
  const loss = eachSlab(box, slab, (part) => {
    a.prefetch?.(part);
    use(part, b.read(part), a.read(part));
  });
  b.finish?.();
  a.finish?.();
  return loss;
}
