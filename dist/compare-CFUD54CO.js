import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  equalRun
} from "./chunk-7WAS7BON.js";
import {
  BlockFile
} from "./chunk-SGVTMUFB.js";
import {
  plural
} from "./chunk-RCERDZPE.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/binary/compare.ts
import { statSync } from "node:fs";

// src/compare/binary/estimate.ts
var FIRM = { run: 16, equal: 16, within: 16 };
var LOOSE = { run: 3, equal: 24, within: 64 };
var LONG_GAP = 1024;
var FIRST_REACH = 64;
var GROWTH = 8;
var SAMPLES = 2 ** 15;
var MULTIPLIER = 16777619;
function countEqual(a, b) {
  let count = 0;
  for (let at = Math.min(a.length, b.length) - 1; at >= 0; at--) if (a[at] === b[at]) count++;
  return count;
}
var Window = class {
  #span;
  #buffer;
  #loaded = 0;
  /** From the present place on. */
  bytes = Buffer.alloc(0);
  constructor(span) {
    this.#span = span;
    this.#buffer = Buffer.allocUnsafe(Math.min(span.length, 2 * LIMITS.lookaheadBytes));
  }
  /** Moves on, and holds at least the lookahead unless the file ends. */
  advance(count) {
    this.bytes = this.bytes.subarray(count);
    const { file, start, length } = this.#span;
    if (this.bytes.length >= LIMITS.lookaheadBytes || this.#loaded === length) return;
    const kept = this.bytes.copy(this.#buffer);
    const read = file.read(this.#buffer.subarray(kept, kept + length - this.#loaded), start + this.#loaded);
    this.#loaded += read.length;
    this.bytes = this.#buffer.subarray(0, kept + read.length);
  }
};
function hashAt(bytes, start, length) {
  let hash = 0;
  for (let at = start; at < start + length; at++) hash = Math.imul(hash, MULTIPLIER) + (bytes[at] ?? 0) | 0;
  return hash;
}
function isAnchor(a, atA, b, atB, { equal, within }) {
  return countEqual(a.subarray(atA, atA + within), b.subarray(atB, atB + within)) >= equal;
}
function gapInPlace(a, b, reach, anchor) {
  for (let at = 0, run = 0, end = Math.min(a.length, b.length, reach); at < end; at++) {
    run = a[at] === b[at] ? run + 1 : 0;
    const start = at + 1 - run;
    if (run === anchor.run && isAnchor(a, start, b, start, anchor)) return [start, start];
  }
  return void 0;
}
function shiftedGap(a, b, reach, anchor, table) {
  const { run } = anchor;
  const leaving = Number(BigInt.asIntN(32, BigInt(MULTIPLIER) ** BigInt(run)));
  const stride = Math.ceil(reach / SAMPLES);
  const shift = Math.clz32(4 * Math.min(reach, SAMPLES) - 1);
  const slot = (hash2) => 2 * (Math.imul(hash2, 2654435761) >>> shift);
  table.fill(-1, 0, 2 ** (33 - shift));
  for (let at = 0; at + run <= Math.min(a.length, reach); at += stride) {
    const hash2 = hashAt(a, at, run);
    if (table[slot(hash2) + 1] !== -1) continue;
    table[slot(hash2)] = hash2;
    table[slot(hash2) + 1] = at;
  }
  let best;
  let [hash, distance] = [hashAt(b, 0, run), Infinity];
  for (let at = 0, last = Math.min(b.length, reach) - run; at <= last && at < distance; at++) {
    const found = table[slot(hash)] === hash ? table[slot(hash) + 1] ?? -1 : -1;
    if (found >= 0 && found + at < distance && isAnchor(a, found, b, at, anchor)) {
      [best, distance] = [[found, at], found + at];
    }
    hash = Math.imul(hash, MULTIPLIER) + (b[at + run] ?? 0) - Math.imul(b[at] ?? 0, leaving) | 0;
  }
  return best;
}
function findGap(a, b, anchor, table) {
  const furthest = Math.min(Math.max(a.length, b.length), LIMITS.lookaheadBytes);
  for (let reach = FIRST_REACH; ; reach = Math.min(reach * GROWTH, furthest)) {
    const gap = gapInPlace(a, b, reach, anchor) ?? shiftedGap(a, b, reach, anchor, table);
    if (gap) return gap;
    if (reach >= furthest) return [Math.min(a.length, reach), Math.min(b.length, reach)];
  }
}
function sharedInGap(a, b) {
  const length = Math.min(a.length, b.length);
  const [shiftA, shiftB] = [a.length - length, b.length - length];
  let [fromEnd, lead, bestLead] = [0, 0, 0];
  for (let at = 0; at < length; at++) {
    const atEnd = Number(a[at + shiftA] === b[at + shiftB]);
    fromEnd += atEnd;
    lead += Number(a[at] === b[at]) - atEnd;
    if (lead > bestLead) bestLead = lead;
  }
  return fromEnd + bestLead;
}
function sharedLoosely(baseline, actual, table) {
  const unaligned = sharedInGap(baseline, actual);
  if (Math.min(baseline.length, actual.length) < LONG_GAP) return unaligned;
  let shared = 0;
  for (let [a, b] = [baseline, actual]; a.length > 0 && b.length > 0; ) {
    const equal = countEqual(a.subarray(0, LOOSE.within), b);
    const isInStep = equal >= LOOSE.equal;
    const [inA, inB] = isInStep ? [LOOSE.within, LOOSE.within] : findGap(a, b, LOOSE, table);
    shared += isInStep ? equal : sharedInGap(a.subarray(0, inA), b.subarray(0, inB));
    [a, b] = [a.subarray(inA), b.subarray(inB)];
  }
  return Math.max(shared, unaligned);
}
function estimateShared(baseline, actual, progress) {
  const [a, b] = [new Window(baseline), new Window(actual)];
  const table = new Int32Array(8 * SAMPLES);
  let shared = 0;
  for (let step = [0, 0]; ; ) {
    progress();
    a.advance(step[0]);
    b.advance(step[1]);
    if (a.bytes.length === 0 || b.bytes.length === 0) return shared;
    const run = equalRun(a.bytes, 0, b.bytes, 0);
    step = run > 0 ? [run, run] : findGap(a.bytes, b.bytes, FIRM, table);
    shared += run || sharedLoosely(a.bytes.subarray(0, step[0]), b.bytes.subarray(0, step[1]), table);
  }
}

// src/compare/binary/shared-blocks.ts
var NONE = -1;
var SETUP_WORK = 200;
var Substrings = class {
  /** For each state: its longest string's length, the state of its next shorter suffix, and where it first ends. */
  longest;
  suffix;
  firstEnd;
  // Edges, from 1, are in a hash table by state and byte, and in a list for each state.
  #table;
  #shift;
  #firstEdge;
  #nextEdge;
  #key;
  #target;
  #states = 1;
  #edges = 1;
  constructor(text) {
    const [states, edges] = [2 * text.length + 1, 3 * text.length + 1];
    this.longest = new Int32Array(states);
    this.suffix = new Int32Array(states).fill(NONE);
    this.firstEnd = new Int32Array(states);
    this.#firstEdge = new Int32Array(states);
    this.#nextEdge = new Int32Array(edges);
    this.#key = new Int32Array(edges);
    this.#target = new Int32Array(edges);
    this.#shift = Math.clz32(4 * text.length);
    this.#table = new Int32Array(2 ** (32 - this.#shift));
    text.reduce((last, byte) => this.#append(last, byte), 0);
  }
  /** 0 if there is no such edge. */
  follow(state, byte) {
    return this.#target[this.#edge(state, byte)] ?? 0;
  }
  #slot(key) {
    let slot = Math.imul(key, 2654435761) >>> this.#shift;
    while (this.#table[slot] !== 0 && this.#key[this.#table[slot] ?? 0] !== key)
      slot = slot + 1 & this.#table.length - 1;
    return slot;
  }
  #edge(state, byte) {
    return this.#table[this.#slot(state * 256 + byte)] ?? 0;
  }
  #connect(state, byte, target) {
    const edge = this.#edges++;
    this.#table[this.#slot(state * 256 + byte)] = edge;
    this.#key[edge] = state * 256 + byte;
    this.#target[edge] = target;
    this.#nextEdge[edge] = this.#firstEdge[state] ?? 0;
    this.#firstEdge[state] = edge;
  }
  #append(last, byte) {
    const added = this.#states++;
    this.longest[added] = this.firstEnd[added] = (this.longest[last] ?? 0) + 1;
    let state = last;
    for (; state !== NONE && this.follow(state, byte) === 0; state = this.suffix[state] ?? NONE)
      this.#connect(state, byte, added);
    this.suffix[added] = state === NONE ? 0 : this.#split(state, byte);
    return added;
  }
  /** The state whose longest string is that of `from` and the byte; a copy is made if there is none. */
  #split(from, byte) {
    const [old, length] = [this.follow(from, byte), (this.longest[from] ?? 0) + 1];
    if (this.longest[old] === length) return old;
    const copy = this.#states++;
    this.longest[copy] = length;
    this.firstEnd[copy] = this.firstEnd[old] ?? 0;
    this.suffix[copy] = this.suffix[old] ?? NONE;
    this.suffix[old] = copy;
    for (let edge = this.#firstEdge[old] ?? 0; edge !== 0; edge = this.#nextEdge[edge] ?? 0) {
      this.#connect(copy, (this.#key[edge] ?? 0) & 255, this.#target[edge] ?? 0);
    }
    for (let state = from; state !== NONE && this.follow(state, byte) === old; state = this.suffix[state] ?? NONE) {
      this.#target[this.#edge(state, byte)] = copy;
    }
    return copy;
  }
};
function longestBlock(a, b) {
  const known = new Substrings(b);
  let best = { length: 0, endA: 0, endB: 0 };
  let [state, length] = [0, 0];
  a.forEach((byte, index) => {
    while (state !== 0 && known.follow(state, byte) === 0) {
      state = known.suffix[state] ?? 0;
      length = known.longest[state] ?? 0;
    }
    state = known.follow(state, byte);
    length = state === 0 ? 0 : length + 1;
    if (length > best.length) best = { length, endA: index + 1, endB: known.firstEnd[state] ?? 0 };
  });
  return best;
}
function countShared(baseline, actual) {
  const regions = [[baseline, actual]];
  let [shared, work] = [0, 0];
  for (let region = regions.pop(); region; region = regions.pop()) {
    const [a, b] = region;
    if (a.length === 0 || b.length === 0) continue;
    work += a.length + b.length + SETUP_WORK;
    if (work > LIMITS.exactSimilarityWork) return void 0;
    const { length, endA, endB } = longestBlock(a, b);
    if (length === 0) continue;
    shared += length;
    regions.push([a.subarray(0, endA - length), b.subarray(0, endB - length)], [a.subarray(endA), b.subarray(endB)]);
  }
  return shared;
}

// src/compare/binary/compare.ts
var BLOCK_BYTES = 256 * KIB;
var SHOWN_BYTES = 16;
var LISTED_PLACES = 10;
function byteRange({ start_line = 1, end_line = Infinity }) {
  if (end_line > start_line) return [start_line - 1, end_line - 1];
  throw new Error(
    `end_line (${end_line}) must be after start_line (${start_line}): in binary files they count bytes, and the byte at end_line is left out`
  );
}
function hexAt({ file, start, length }, offset) {
  const bytes = file.read(Buffer.alloc(Math.min(SHOWN_BYTES, length - offset)), start + offset);
  return bytes.toString("hex").replace(/..(?=.)/g, "$& ");
}
function compareBytes(baseline, actual, recorder) {
  const length = Math.min(baseline.length, actual.length);
  const [left, right] = [Buffer.allocUnsafeSlow(BLOCK_BYTES), Buffer.allocUnsafeSlow(BLOCK_BYTES)];
  let [equal, listed, shownUntil] = [0, 0, 0];
  for (let offset = 0; offset < length; offset += BLOCK_BYTES) {
    recorder.progress();
    const read = ({ file, start }, buffer) => file.read(buffer.subarray(0, length - offset), start + offset);
    const [b, a] = [read(baseline, left), read(actual, right)];
    equal += b.equals(a) ? b.length : countEqual(b, a);
    while (listed < LISTED_PLACES && equal < offset + b.length) {
      const from = Math.max(0, shownUntil - offset);
      const at = offset + from + equalRun(b, from, a, from);
      if (at >= offset + b.length) break;
      const place = {
        position: `byte ${baseline.start + at}`,
        expected: hexAt(baseline, at),
        actual: hexAt(actual, at)
      };
      recorder.differ({ ...place, diff_type: "content" }, 0);
      [listed, shownUntil] = [listed + 1, at + SHOWN_BYTES];
    }
  }
  recorder.countMore(length - equal);
  return equal;
}
function compareSizes(baseline, actual, recorder) {
  const [common, surplus] = [Math.min(baseline.length, actual.length), baseline.length - actual.length];
  if (surplus === 0) return;
  const tail = (span) => span.length > common ? hexAt(span, common) : null;
  const place = { position: `byte ${baseline.start + common}`, expected: tail(baseline), actual: tail(actual) };
  recorder.differ({ ...place, diff_type: surplus > 0 ? "missing" : "extra" }, Math.abs(surplus));
}
function similarity(baseline, actual, equalInPlace, progress) {
  const total = baseline.length + actual.length;
  if (2 * equalInPlace === total) return 1;
  const whole = ({ file, start, length }) => file.read(Buffer.allocUnsafe(length), start);
  const exact = total <= LIMITS.exactSimilarityBytes ? countShared(whole(baseline), whole(actual)) : void 0;
  return 2 * (exact ?? Math.max(equalInPlace, estimateShared(baseline, actual, progress))) / total;
}
var compareBinary = (pair, options, recorder) => {
  const [start, end] = byteRange(options);
  const sizes = { baseline: statSync(pair.baseline.path).size, actual: statSync(pair.actual.path).size };
  if (start > 0 && start >= Math.max(sizes.baseline, sizes.actual)) {
    throw new Error(
      `start_line (${start + 1}), which counts bytes here, is past the end of both ${pair.baseline.name} and ${pair.actual.name}`
    );
  }
  const files = [];
  const open = (side) => {
    const file = new BlockFile(pair[side].path);
    files.push(file);
    return { file, start, length: Math.max(0, Math.min(end, sizes[side]) - start) };
  };
  try {
    const [baseline, actual] = [open("baseline"), open("actual")];
    if (baseline.length !== actual.length) {
      const [expected, found] = [plural(sizes.baseline, "byte"), plural(sizes.actual, "byte")];
      recorder.differ({ position: "file size", expected, actual: found, diff_type: "size" }, 0);
    }
    const equal = compareBytes(baseline, actual, recorder);
    compareSizes(baseline, actual, recorder);
    if (options.similarity) recorder.similarity = similarity(baseline, actual, equal, recorder.progress);
  } finally {
    for (const file of files) file.close();
  }
};
export {
  compareBinary
};
