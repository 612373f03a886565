// Counts the bytes that two large files share in order, in one pass that finds its way back after insertions.

import type { BlockFile } from '../../io/block-file.ts';
import { LIMITS } from '../../limits.ts';
import { equalRun } from '../equal-run.ts';

/** The compared part of a file. */
export interface Span {
  readonly file: BlockFile;
  readonly start: number;
  readonly length: number;
}

/** The files are in step where `run` bytes in a row agree, and `equal` of the `within` bytes that start with them. */
interface Anchor {
  readonly run: number;
  readonly equal: number;
  readonly within: number;
}

const FIRM: Anchor = { run: 16, equal: 16, within: 16 };
/** For long stretches with no firm anchor, such as numbers whose last digits all differ. */
const LOOSE: Anchor = { run: 3, equal: 24, within: 64 };
const LONG_GAP = 1024;
/** The search for an anchor starts near, so that its cost follows the size of the change. */
const FIRST_REACH = 64;
const GROWTH = 8;
/** Further off, only this many evenly spaced places of the baseline are tried. */
const SAMPLES = 2 ** 15;

const MULTIPLIER = 0x01000193;

/** The places at which both hold the same byte. */
export function countEqual(a: Buffer, b: Buffer): number {
  let count = 0;
  for (let at = Math.min(a.length, b.length) - 1; at >= 0; at--) if (a[at] === b[at]) count++;
  return count;
}

class Window {
  readonly #span: Span;
  readonly #buffer: Buffer;
  #loaded = 0;
  /** From the present place on. */
  bytes: Buffer = Buffer.alloc(0);

  constructor(span: Span) {
    this.#span = span;
    this.#buffer = Buffer.allocUnsafe(Math.min(span.length, 2 * LIMITS.lookaheadBytes));
  }

  /** Moves on, and holds at least the lookahead unless the file ends. */
  advance(count: number): void {
    this.bytes = this.bytes.subarray(count);
    const { file, start, length } = this.#span;
    if (this.bytes.length >= LIMITS.lookaheadBytes || this.#loaded === length) return;
    const kept = this.bytes.copy(this.#buffer);
    const read = file.read(this.#buffer.subarray(kept, kept + length - this.#loaded), start + this.#loaded);
    this.#loaded += read.length;
    this.bytes = this.#buffer.subarray(0, kept + read.length);
  }
}

function hashAt(bytes: Buffer, start: number, length: number): number {
  let hash = 0;
  for (let at = start; at < start + length; at++) hash = (Math.imul(hash, MULTIPLIER) + (bytes[at] ?? 0)) | 0;
  return hash;
}

type Gap = readonly [number, number];

function isAnchor(a: Buffer, atA: number, b: Buffer, atB: number, { equal, within }: Anchor): boolean {
  return countEqual(a.subarray(atA, atA + within), b.subarray(atB, atB + within)) >= equal;
}

/** The bytes before the first anchor that needs no shift. */
function gapInPlace(a: Buffer, b: Buffer, reach: number, anchor: Anchor): Gap | undefined {
  for (let at = 0, run = 0, end = Math.min(a.length, b.length, reach); at < end; at++) {
    run = a[at] === b[at] ? run + 1 : 0;
    const start = at + 1 - run;
    if (run === anchor.run && isAnchor(a, start, b, start, anchor)) return [start, start];
  }
  return undefined;
}

/** The bytes before the nearest anchor that a rolling hash finds. */
function shiftedGap(a: Buffer, b: Buffer, reach: number, anchor: Anchor, table: Int32Array): Gap | undefined {
  const { run } = anchor;
  const leaving = Number(BigInt.asIntN(32, BigInt(MULTIPLIER) ** BigInt(run)));
  const stride = Math.ceil(reach / SAMPLES);
  const shift = Math.clz32(4 * Math.min(reach, SAMPLES) - 1);
  const slot = (hash: number) => 2 * (Math.imul(hash, 0x9e3779b1) >>> shift);
  table.fill(-1, 0, 2 ** (33 - shift));
  for (let at = 0; at + run <= Math.min(a.length, reach); at += stride) {
    const hash = hashAt(a, at, run);
    if (table[slot(hash) + 1] !== -1) continue;
    table[slot(hash)] = hash;
    table[slot(hash) + 1] = at;
  }
  let best: Gap | undefined;
  let [hash, distance] = [hashAt(b, 0, run), Infinity];
  for (let at = 0, last = Math.min(b.length, reach) - run; at <= last && at < distance; at++) {
    const found = table[slot(hash)] === hash ? (table[slot(hash) + 1] ?? -1) : -1;
    if (found >= 0 && found + at < distance && isAnchor(a, found, b, at, anchor)) {
      [best, distance] = [[found, at], found + at];
    }
    hash = (Math.imul(hash, MULTIPLIER) + (b[at + run] ?? 0) - Math.imul(b[at] ?? 0, leaving)) | 0;
  }
  return best;
}

function findGap(a: Buffer, b: Buffer, anchor: Anchor, table: Int32Array): Gap {
  const furthest = Math.min(Math.max(a.length, b.length), LIMITS.lookaheadBytes);
  for (let reach = FIRST_REACH; ; reach = Math.min(reach * GROWTH, furthest)) {
    const gap = gapInPlace(a, b, reach, anchor) ?? shiftedGap(a, b, reach, anchor, table);
    if (gap) return gap;
    if (reach >= furthest) return [Math.min(a.length, reach), Math.min(b.length, reach)];
  }
}

/** Bytes that stand alike counted from the start up to some point, and counted from the end after it. */
function sharedInGap(a: Buffer, b: Buffer): number {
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

function sharedLoosely(baseline: Buffer, actual: Buffer, table: Int32Array): number {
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

export function estimateShared(baseline: Span, actual: Span, progress: () => void): number {
  const [a, b] = [new Window(baseline), new Window(actual)];
  const table = new Int32Array(8 * SAMPLES);
  let shared = 0;
  for (let step: Gap = [0, 0]; ; ) {
    progress();
    a.advance(step[0]);
    b.advance(step[1]);
    if (a.bytes.length === 0 || b.bytes.length === 0) return shared;
    const run = equalRun(a.bytes, 0, b.bytes, 0);
    step = run > 0 ? [run, run] : findGap(a.bytes, b.bytes, FIRM, table);
    shared += run || sharedLoosely(a.bytes.subarray(0, step[0]), b.bytes.subarray(0, step[1]), table);
  }
}
