import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/compare/hdf5/inflate.ts
import { constants, inflateSync } from "node:zlib";

// src/compare/hdf5/chunk-tree.ts
var SIGNATURE = "TREE";
function order(corner, key) {
  key.skip(8);
  for (const offset of [...corner, 0]) {
    const gap = offset - key.number(8);
    if (gap !== 0) return gap;
  }
  return 0;
}
function findChunk(raw, address, corner, wantedLevel) {
  const head = raw.at(address, 8);
  if (address === void 0 || head.take(SIGNATURE.length).toString("latin1") !== SIGNATURE) return void 0;
  const [level, entries] = [head.number(1), head.number(2)];
  if (level !== (wantedLevel ?? level)) return void 0;
  const keyBytes = 8 * (corner.length + 2);
  const entryBytes = keyBytes + raw.widths.address;
  const node = raw.at(address + 8 + 2 * raw.widths.address, entries * entryBytes + keyBytes);
  const entry = (index) => node.part().skip(index * entryBytes);
  for (let low = 0, high = entries; low < high; ) {
    const middle = low + high >> 1;
    const fromKey = order(corner, entry(middle));
    if (order(corner, entry(middle + 1)) >= 0) low = middle + 1;
    else if (fromKey < 0) high = middle;
    else {
      const child = entry(middle).skip(keyBytes).address();
      if (level > 0) return findChunk(raw, child, corner, level - 1);
      const key = entry(middle);
      const [bytes, skippedFilters] = [key.number(4), key.number(4)];
      return child !== void 0 && fromKey === 0 && skippedFilters === 0 ? { address: child, bytes } : void 0;
    }
  }
  return void 0;
}

// src/compare/hdf5/raw.ts
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
var SIGNATURE2 = "\x89HDF\r\n\n";
var Cursor = class _Cursor {
  #bytes;
  #widths;
  #at = 0;
  constructor(bytes, widths) {
    this.#bytes = bytes;
    this.#widths = widths;
  }
  get left() {
    return this.#bytes.length - this.#at;
  }
  take(count) {
    if (count > this.left) throw new Error("the file is damaged: a record ends early");
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }
  skip(count) {
    this.take(count);
    return this;
  }
  /** The next bytes, or all the rest without moving on. */
  part(count) {
    return new _Cursor(count === void 0 ? this.#bytes.subarray(this.#at) : this.take(count), this.#widths);
  }
  number(width) {
    return this.take(width).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }
  length() {
    return this.number(this.#widths.length);
  }
  /** Undefined where nothing is stored. */
  address() {
    const address = this.number(this.#widths.address);
    return address >= 256 ** this.#widths.address - 1 ? void 0 : address;
  }
  /** Text that ends in NUL, padded to a multiple of `alignment`. */
  text(alignment = 1) {
    const length = this.#bytes.subarray(this.#at).indexOf(0);
    return this.take(aligned(length + 1, alignment)).toString("utf8", 0, length);
  }
};
var aligned = (count, alignment) => Math.ceil(count / alignment) * alignment;
var RawFile = class {
  widths;
  #descriptor;
  #size;
  /** Addresses count from the signature, which a user block moves to 512 bytes or a doubling of that. */
  #base = 0;
  constructor(path) {
    this.#descriptor = openSync(path, "r");
    this.#size = fstatSync(this.#descriptor).size;
    while (this.#base < this.#size && this.#read(0, 8).toString("latin1") !== SIGNATURE2)
      this.#base = Math.max(512, this.#base * 2);
    if (this.#base >= this.#size) {
      this.close();
      throw new Error(this.#size === 0 ? "it is empty" : "it is not an HDF5 file");
    }
    const head = this.#read(0, 16);
    const [address = 8, length = 8] = head.subarray((head[8] ?? 0) < 2 ? 13 : 9);
    this.widths = { address, length };
  }
  /** Shorter than `count` at the end of the file. */
  at(address, count) {
    return new Cursor(address === void 0 ? Buffer.alloc(0) : this.#read(address, count), this.widths);
  }
  /** False if the file ends before `bytes` is full. */
  fill(address, bytes) {
    return readSync(this.#descriptor, bytes, 0, bytes.length, this.#base + address) === bytes.length;
  }
  close() {
    closeSync(this.#descriptor);
  }
  #read(address, count) {
    const position = this.#base + address;
    if (position >= this.#size) return Buffer.alloc(0);
    const bytes = Buffer.allocUnsafe(Math.min(count, this.#size - position));
    return bytes.subarray(0, readSync(this.#descriptor, bytes, 0, bytes.length, position));
  }
};

// src/compare/hdf5/slabs.ts
var volume = (extent) => extent.reduce((product, length) => product * length, 1);
function coordinates(index, shape) {
  return shape.map((length, axis) => Math.floor(index / volume(shape.slice(axis + 1))) % length);
}
var commonDivisor = (a, b) => b === 0 ? a : commonDivisor(b, a % b);
function slabShape(shape, chunkings, usual, most) {
  const merged = (merge) => shape.map(
    (length, axis) => Math.min(
      length,
      chunkings.reduce((size, chunk) => merge(size, chunk[axis] ?? 1), 1)
    )
  );
  const whole = merged((a, b) => a / commonDivisor(a, b) * b);
  const slab = volume(whole) <= most ? whole : merged(Math.max);
  while (volume(slab) > most) {
    const longest = Math.max(...slab);
    slab[slab.indexOf(longest)] = Math.ceil(longest / 2);
  }
  for (const [axis, length] of [...shape.entries()].reverse())
    slab[axis] = Math.min(length, (slab[axis] ?? 1) * Math.max(1, Math.floor(usual / volume(slab))));
  return slab;
}
function* slabsOf(box, slab, outer = { start: [], count: [] }) {
  const axis = outer.start.length;
  const [first, count, step] = [box.start[axis], box.count[axis], slab[axis]];
  if (first === void 0 || count === void 0 || step === void 0) return yield outer;
  for (let start = first; start < first + count; ) {
    const end = Math.min(first + count, start - start % step + step);
    yield* slabsOf(box, slab, { start: [...outer.start, start], count: [...outer.count, end - start] });
    start = end;
  }
}
function runsOf({ start, count }, shape) {
  const cut = Math.max(
    0,
    count.findLastIndex((length, axis) => length !== shape[axis])
  );
  let starts = [0];
  for (const [axis, length] of shape.entries()) {
    const steps = Array.from({ length: axis < cut ? count[axis] ?? 1 : 1 }, (_, step) => (start[axis] ?? 0) + step);
    starts = starts.flatMap((outer) => steps.map((step) => outer * length + step));
  }
  return { length: volume(count.slice(cut)), starts };
}

// src/compare/hdf5/inflate.ts
var spare = Buffer.alloc(0);
function scratch(bytes) {
  if (spare.length < bytes) spare = Buffer.alloc(2 ** Math.ceil(Math.log2(bytes)));
  return spare.subarray(0, bytes);
}
function unshuffled(planes, valueBytes) {
  const values = scratch(planes.length);
  for (let byte = 0, from = 0; byte < valueBytes; byte++)
    for (let to = byte; to < values.length; to += valueBytes) values[to] = planes[from++] ?? 0;
  return values;
}
function chunkAt(raw, data, corner) {
  const size = volume(data.chunk) * data.valueBytes;
  const stored = findChunk(raw, data.tree, corner);
  if (!stored || stored.bytes > 2 * size) return void 0;
  const packed = scratch(stored.bytes);
  if (!raw.fill(stored.address, packed)) return void 0;
  const plain = inflateSync(packed, { chunkSize: size + constants.Z_MIN_CHUNK, maxOutputLength: size });
  if (plain.length !== size) return void 0;
  return data.isShuffled ? unshuffled(plain, data.valueBytes) : plain;
}
function placesIn(outer, piece) {
  const start = piece.start.map((first, axis) => first - (outer.start[axis] ?? 0));
  const { length, starts } = runsOf({ start, count: piece.count }, outer.count);
  return { length, of: (index) => (starts[Math.floor(index / length)] ?? 0) + index % length };
}
function copyChunks(raw, data, box, into) {
  const { chunk, valueBytes } = data;
  for (const piece of slabsOf(box, chunk)) {
    const corner = piece.start.map((first, axis) => first - first % (chunk[axis] ?? 1));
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
function inflateBox(data, box, into) {
  let raw;
  try {
    raw = new RawFile(data.file);
    return copyChunks(raw, data, box, into);
  } catch {
    return false;
  } finally {
    raw?.close();
  }
}

// src/compare/hdf5/inflate-thread.ts
import { Worker } from "node:worker_threads";
var STATE = { starting: 0, busy: 1, declined: 2, done: 3 };
var InflateThread = class {
  #state = new Int32Array(new SharedArrayBuffer(4));
  #worker = new Worker(bundleFile("inflate-worker.js"), {
    workerData: this.#state,
    // Frequent collections free the inflated chunks soon.
    resourceLimits: { maxYoungGenerationSizeMb: 1 }
  });
  #slab = new Uint8Array(new SharedArrayBuffer(0));
  constructor() {
    this.#worker.on("error", () => {
    }).unref();
  }
  /** Gives a function that waits for the values, or nothing if the thread is not ready. */
  begin(data, box, bytes) {
    if (Atomics.load(this.#state, 0) < STATE.declined) return void 0;
    if (this.#slab.length < bytes) this.#slab = new Uint8Array(new SharedArrayBuffer(bytes));
    const job = { data, box, into: this.#slab.subarray(0, bytes) };
    Atomics.store(this.#state, 0, STATE.busy);
    this.#worker.postMessage(job);
    return () => this.#result() === STATE.done ? job.into : void 0;
  }
  stop() {
    void this.#worker.terminate();
  }
  #result() {
    for (; ; ) {
      const state = Atomics.load(this.#state, 0);
      if (state !== STATE.busy) return state;
      if (Atomics.wait(this.#state, 0, STATE.busy, LIMITS.hdf5InflateMs) === "timed-out")
        throw new Error("the thread that unpacks chunks stopped answering. Set `num_threads` to 1");
    }
  }
};

export {
  Cursor,
  aligned,
  RawFile,
  volume,
  coordinates,
  slabShape,
  slabsOf,
  runsOf,
  inflateBox,
  STATE,
  InflateThread
};
