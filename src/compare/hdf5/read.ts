// Reads two datasets in step, a slab at a time.
import { messageOf } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { type GzipData, inflateBox } from './inflate.ts';
import { type Box, type Extent, runsOf, slabShape, slabsOf, volume } from './slabs.ts';
import type { Source } from './source.ts';

/** Some versions of HDF5 drop nested variable-length values when they overwrite their neighbours. */
const isLostValue = (error: unknown) => /bad heap (pointer|index)/.test(messageOf(error));

export function slabFor(shape: Extent, sources: readonly Source[]): Extent {
  const bytes = Math.max(...sources.map(({ type }) => type.size));
  const elements = (limit: number) => Math.max(1, Math.floor(limit / bytes));
  const chunkings = sources.flatMap(({ metadata: { chunks } }) => (chunks ? [chunks] : []));
  if (sources.some(({ isVariable }) => isVariable)) {
    const most = Math.min(LIMITS.hdf5VariableElements, elements(LIMITS.hdf5SlabBytes));
    return slabShape(shape, chunkings, most, most);
  }
  // The library unpacks a whole chunk, however little of it is asked for.
  const packed = sources.flatMap((source) =>
    source.metadata.chunks && source.filters.length > 0 ? volume(source.metadata.chunks) : [],
  );
  return slabShape(
    shape,
    chunkings,
    elements(LIMITS.hdf5SlabBytes),
    Math.max(elements(LIMITS.hdf5LargestSlabBytes), ...packed),
  );
}

/** Fills the library's memory with a part of the source, by the quickest way that it allows. */
function readerOf(source: Source, gzipData: GzipData | undefined): (part: Box, at: number) => void {
  const { plainAddress, type, metadata } = source;
  const { raw, files } = source.object.file;
  const readDirectly = (part: Box, into: Buffer): boolean => {
    if (gzipData) return inflateBox(gzipData, part, into);
    if (plainAddress === undefined) return false;
    const [first, second] = runsOf(part, metadata.shape ?? []).starts;
    return first !== undefined && second === undefined && raw.fill(plainAddress + first * type.size, into);
  };
  return (part, at) => {
    if (!readDirectly(part, files.library.bytes.subarray(at, at + volume(part.count) * type.size)))
      source.read(part, at);
  };
}

/** A second thread inflates the actual file's part, where that pays. */
function pairReader(b: Source, a: Source, box: Box): (part: Box, atB: number, atA: number) => void {
  const { files } = b.object.file;
  const gzipA = a.gzipData;
  const [readB, readA] = [readerOf(b, b.gzipData), readerOf(a, gzipA)];
  const isLarge = volume(box.count) * a.type.size >= LIMITS.hdf5ThreadedBytes;
  const thread = gzipA && isLarge ? files.inflateThread() : undefined;
  return (part, atB, atA) => {
    const awaitActual = gzipA && thread?.begin(gzipA, part, volume(part.count) * a.type.size);
    readB(part, atB);
    const actual = awaitActual?.();
    if (actual) files.library.bytes.set(actual, atA);
    else readA(part, atA);
  };
}

/** Hands `use` pointers to each part of `box`. Steps over lost values, and gives the error about the first. */
export function readBoth(
  b: Source,
  a: Source,
  box: Box,
  slab: Extent,
  use: (part: Box, atB: number, atA: number) => void,
): unknown {
  const { library } = b.object.file.files;
  const read = pairReader(b, a, box);
  let loss: unknown;
  const visit = (part: Box, atB: number, atA: number): void => {
    try {
      read(part, atB, atA);
    } catch (error) {
      if (!isLostValue(error) || b.isAttribute) throw error;
      loss ??= error;
      const elements =
        volume(part.count) > 1
          ? slabsOf(
              part,
              slab.map(() => 1),
            )
          : [];
      for (const element of elements) visit(element, atB, atA);
      return;
    }
    use(part, atB, atA);
    b.release(part, atB);
    a.release(part, atA);
  };
  library.withMemory(volume(slab) * b.type.size, (atB) =>
    library.withMemory(volume(slab) * a.type.size, (atA) => {
      for (const part of slabsOf(box, slab)) visit(part, atB, atA);
    }),
  );
  return loss;
}
