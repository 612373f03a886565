// Cuts an array into boxes that fit in memory.

export type Extent = readonly number[];

export interface Box {
  readonly start: Extent;
  readonly count: Extent;
}

export const volume = (extent: Extent) => extent.reduce((product, length) => product * length, 1);

export const wholeOf = (shape: Extent): Box => ({ start: shape.map(() => 0), count: shape });

export function coordinates(index: number, shape: Extent): number[] {
  return shape.map((length, axis) => Math.floor(index / volume(shape.slice(axis + 1))) % length);
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/**
 * Every read unpacks anew each chunk that it touches, so a slab holds whole chunks of both files where
 * `most` elements allow it. Smaller slabs grow to `usual` elements.
 */
export function slabShape(shape: Extent, chunkings: readonly Extent[], usual: number, most: number): Extent {
  const merged = (merge: (a: number, b: number) => number) =>
    shape.map((length, axis) =>
      Math.min(
        length,
        chunkings.reduce((size, chunk) => merge(size, chunk[axis] ?? 1), 1),
      ),
    );
  const whole = merged((a, b) => (a / commonDivisor(a, b)) * b);
  const slab = volume(whole) <= most ? whole : merged(Math.max);
  while (volume(slab) > most) {
    const longest = Math.max(...slab);
    slab[slab.indexOf(longest)] = Math.ceil(longest / 2);
  }
  for (const [axis, length] of [...shape.entries()].reverse())
    slab[axis] = Math.min(length, (slab[axis] ?? 1) * Math.max(1, Math.floor(usual / volume(slab))));
  return slab;
}

/** The parts of `box` on a grid of `slab`. */
export function* slabsOf(box: Box, slab: Extent, outer: Box = { start: [], count: [] }): Generator<Box> {
  const axis = outer.start.length;
  const [first, count, step] = [box.start[axis], box.count[axis], slab[axis]];
  if (first === undefined || count === undefined || step === undefined) return yield outer;
  for (let start = first; start < first + count; ) {
    const end = Math.min(first + count, start - (start % step) + step);
    yield* slabsOf(box, slab, { start: [...outer.start, start], count: [...outer.count, end - start] });
    start = end;
  }
}

/** A slab's elements come in runs of `length` neighbours. `starts` has the index in the array of each run's first. */
export function runsOf({ start, count }: Box, shape: Extent): { length: number; starts: number[] } {
  const cut = Math.max(
    0,
    count.findLastIndex((length, axis) => length !== shape[axis]),
  );
  let starts = [0];
  for (const [axis, length] of shape.entries()) {
    const steps = Array.from({ length: axis < cut ? (count[axis] ?? 1) : 1 }, (_, step) => (start[axis] ?? 0) + step);
    starts = starts.flatMap((outer) => steps.map((step) => outer * length + step));
  }
  return { length: volume(count.slice(cut)), starts };
}
