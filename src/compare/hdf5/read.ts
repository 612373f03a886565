// Reads parts of a dataset or attribute into the library's memory, by the quickest way that it allows.
import { messageOf } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { type Box, runsOf, volume } from '../arrays/slabs.ts';
import { type BoxedArray, type BoxReader, LostValues, type Slab } from '../arrays/types.ts';
import type { H5File } from './file.ts';
import { inflateBox } from './inflate.ts';
import { Source } from './source.ts';
import { indirectAt } from './words.ts';

/** Some versions of HDF5 drop nested variable-length values when they overwrite their neighbours. */
const isLostValue = (error: unknown) => /bad heap (pointer|index)/.test(messageOf(error));

function openSource(source: Source, box: Box, most: number): BoxReader {
  source.requireReadable();
  const { gzipData, plainAddress, type, metadata } = source;
  const { file } = source.object;
  const { library } = file.files;
  const at = library.allocate(most * type.size);
  const slab: Slab = {
    at,
    get view() {
      return library.view;
    },
    indirect: (part, offset) => indirectAt(file, part, offset),
  };
  let held: Box | undefined;
  let prefetched: (() => Uint8Array | undefined) | undefined;

  const readDirectly = (part: Box): boolean => {
    const into = library.bytes.subarray(at, at + volume(part.count) * type.size);
    const inflated = prefetched?.();
    prefetched = undefined;
    if (inflated) into.set(inflated);
    if (gzipData) return inflated !== undefined || inflateBox(gzipData, part, into);
    if (plainAddress === undefined) return false;
    const [first, second] = runsOf(part, metadata.shape ?? []).starts;
    return first !== undefined && second === undefined && file.raw.fill(plainAddress + first * type.size, into);
  };
  const release = (): void => {
    if (held) source.release(held, at);
    held = undefined;
  };
  return {
    prefetch(part) {
      if (gzipData && volume(box.count) * type.size >= LIMITS.hdf5ThreadedBytes)
        prefetched = file.files.inflateThread()?.begin(gzipData, part, volume(part.count) * type.size);
    },
    read(part) {
      release();
      try {
        if (!readDirectly(part)) source.read(part, at);
      } catch (error) {
        throw isLostValue(error) && !source.isAttribute ? new LostValues(messageOf(error)) : error;
      }
      held = part;
      return slab;
    },
    finish() {
      release();
      library.free(at);
    },
  };
}

export function arrayOf(source: Source): BoxedArray {
  return {
    type: source.type,
    shape: source.metadata.shape,
    chunks: source.metadata.chunks ?? undefined,
    get isPacked() {
      return !source.isAttribute && source.metadata.chunks !== null && source.filters.length > 0;
    },
    get isWritten() {
      return source.isWritten;
    },
    open: (box, most) => openSource(source, box, most),
  };
}

/** Undefined if the file has no such dataset. */
export function datasetAt(file: H5File, path: string): BoxedArray | undefined {
  const object = file.root.find(path);
  return object?.kind === 'dataset' ? arrayOf(new Source(object)) : undefined;
}
