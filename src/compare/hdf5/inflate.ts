// Reads gzip chunks with Node's zlib, which is faster than the library's and needs no library on another thread.
import { MessageChannel } from 'node:worker_threads';
import { constants, inflateSync } from 'node:zlib';
import { type Box, type Extent, runsOf, slabsOf, volume } from '../arrays/slabs.ts';
import { findChunk } from './chunk-tree.ts';
import { RawFile } from './raw.ts';

/** A dataset whose values, once inflated, are as the library would give them. */
export interface GzipData {
  readonly file: string;
  /** The address of the chunks' index. */
  readonly tree: number;
  readonly chunk: Extent;
  readonly valueBytes: number;
  readonly isShuffled: boolean;
}

let spare = Buffer.alloc(0);

/** Valid until the next call. Buffers that are left to the garbage collector pile up. */
function scratch(bytes: number): Buffer {
  if (spare.length < bytes) spare = Buffer.alloc(2 ** Math.ceil(Math.log2(bytes)));
  return spare.subarray(0, bytes);
}

const nowhere = new MessageChannel().port1;
nowhere.close();

/** zlib makes a new buffer for every chunk. Handed to a closed port, its memory is freed at once. */
function discard({ buffer, length }: Buffer<ArrayBuffer>): void {
  // A smaller one may share its memory with others.
  if (length > Buffer.poolSize) nowhere.postMessage(null, [buffer]);
}

function unshuffle(planes: Uint8Array, valueBytes: number, values: Uint8Array): void {
  for (let byte = 0, from = 0; byte < valueBytes; byte++)
    for (let to = byte; to < values.length; to += valueBytes) values[to] = planes[from++] ?? 0;
}

function chunkAt(raw: RawFile, data: GzipData, corner: Extent): Uint8Array | undefined {
  const size = volume(data.chunk) * data.valueBytes;
  const stored = findChunk(raw, data.tree, corner);
  if (!stored || stored.bytes > 2 * size) return undefined;
  const packed = scratch(stored.bytes);
  if (!raw.fill(stored.address, packed)) return undefined;
  // With room to spare, zlib fills one buffer and joins none.
  const plain = inflateSync(packed, { chunkSize: size + constants.Z_MIN_CHUNK, maxOutputLength: size });
  const values = plain.length === size ? scratch(size) : undefined;
  if (values && data.isShuffled) unshuffle(plain, data.valueBytes, values);
  else values?.set(plain);
  discard(plain);
  return values;
}

/** Where each element of `piece` lies in the box around it, and how many lie side by side. */
function placesIn(outer: Box, piece: Box) {
  const start = piece.start.map((first, axis) => first - (outer.start[axis] ?? 0));
  const { length, starts } = runsOf({ start, count: piece.count }, outer.count);
  return { length, of: (index: number) => (starts[Math.floor(index / length)] ?? 0) + (index % length) };
}

function copyChunks(raw: RawFile, data: GzipData, box: Box, into: Uint8Array): boolean {
  const { chunk, valueBytes } = data;
  for (const piece of slabsOf(box, chunk)) {
    const corner = piece.start.map((first, axis) => first - (first % (chunk[axis] ?? 1)));
    const values = chunkAt(raw, data, corner);
    if (!values) return false;
    const [from, to] = [placesIn({ start: corner, count: chunk }, piece), placesIn(box, piece)];
    const run = Math.min(from.length, to.length);
    for (let index = 0, count = volume(piece.count); index < count; index += run) {
      const first = from.of(index) * valueBytes;
      into.set(values.subarray(first, first + run * valueBytes), to.of(index) * valueBytes);
    }
  }
  return true;
}

/** False if anything is unusual or damaged: the library must then read the box, or say what is wrong with it. */
export function inflateBox(data: GzipData, box: Box, into: Uint8Array): boolean {
  let raw: RawFile | undefined;
  try {
    raw = new RawFile(data.file);
    return copyChunks(raw, data, box, into);
  } catch {
    return false;
  } finally {
    raw?.close();
  }
}
