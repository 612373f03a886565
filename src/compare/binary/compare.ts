import { statSync } from 'node:fs';
import { BlockFile } from '../../io/block-file.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { plural } from '../../text/format.ts';
import { equalRun } from '../equal-run.ts';
import type { Recorder } from '../recorder.ts';
import type { CompareOptions, Pair } from '../types.ts';
import { countEqual, estimateShared, type Span } from './estimate.ts';
import { countShared } from './shared-blocks.ts';

const BLOCK_BYTES = 256 * KIB;
/** From each listed offset on. Differences within them are counted, and not listed again. */
const SHOWN_BYTES = 16;
const LISTED_PLACES = 10;

/** As in cli-test-framework, the two options count bytes from 1, and the byte at `end_line` is left out. */
function byteRange({ start_line = 1, end_line = Infinity }: CompareOptions): [start: number, end: number] {
  if (end_line > start_line) return [start_line - 1, end_line - 1];
  throw new Error(
    `end_line (${end_line}) must be after start_line (${start_line}): in binary files they count bytes, and the byte at end_line is left out`,
  );
}

function hexAt({ file, start, length }: Span, offset: number): string {
  const bytes = file.read(Buffer.alloc(Math.min(SHOWN_BYTES, length - offset)), start + offset);
  return bytes.toString('hex').replace(/..(?=.)/g, '$& ');
}

/** Records the bytes that differ as far as both files reach, and gives the count of those that do not. */
function compareBytes(baseline: Span, actual: Span, recorder: Recorder): number {
  const length = Math.min(baseline.length, actual.length);
  const [left, right] = [Buffer.allocUnsafeSlow(BLOCK_BYTES), Buffer.allocUnsafeSlow(BLOCK_BYTES)];
  let [equal, listed, shownUntil] = [0, 0, 0];
  for (let offset = 0; offset < length; offset += BLOCK_BYTES) {
    recorder.progress();
    const read = ({ file, start }: Span, buffer: Buffer) =>
      file.read(buffer.subarray(0, length - offset), start + offset);
    const [b, a] = [read(baseline, left), read(actual, right)];
    equal += b.equals(a) ? b.length : countEqual(b, a);
    while (listed < LISTED_PLACES && equal < offset + b.length) {
      const from = Math.max(0, shownUntil - offset);
      const at = offset + from + equalRun(b, from, a, from);
      if (at >= offset + b.length) break;
      const place = {
        position: `byte ${baseline.start + at}`,
        expected: hexAt(baseline, at),
        actual: hexAt(actual, at),
      };
      recorder.differ({ ...place, diff_type: 'content' }, 0);
      [listed, shownUntil] = [listed + 1, at + SHOWN_BYTES];
    }
  }
  recorder.countMore(length - equal);
  return equal;
}

/** Each byte that only one file has counts as a difference. */
function compareSizes(baseline: Span, actual: Span, recorder: Recorder): void {
  const [common, surplus] = [Math.min(baseline.length, actual.length), baseline.length - actual.length];
  if (surplus === 0) return;
  const tail = (span: Span) => (span.length > common ? hexAt(span, common) : null);
  const place = { position: `byte ${baseline.start + common}`, expected: tail(baseline), actual: tail(actual) };
  recorder.differ({ ...place, diff_type: surplus > 0 ? 'missing' : 'extra' }, Math.abs(surplus));
}

/** Twice the bytes that both share in order, over the bytes of both. */
function similarity(baseline: Span, actual: Span, equalInPlace: number, progress: () => void): number {
  const total = baseline.length + actual.length;
  if (2 * equalInPlace === total) return 1;
  const whole = ({ file, start, length }: Span) => file.read(Buffer.allocUnsafe(length), start);
  const exact = total <= LIMITS.exactSimilarityBytes ? countShared(whole(baseline), whole(actual)) : undefined;
  return (2 * (exact ?? Math.max(equalInPlace, estimateShared(baseline, actual, progress)))) / total;
}

export function compareBinary(pair: Pair, options: CompareOptions, recorder: Recorder): void {
  const [start, end] = byteRange(options);
  const sizes = { baseline: statSync(pair.baseline.path).size, actual: statSync(pair.actual.path).size };
  if (start > 0 && start >= Math.max(sizes.baseline, sizes.actual)) {
    throw new Error(
      `start_line (${start + 1}), which counts bytes here, is past the end of both ${pair.baseline.name} and ${pair.actual.name}`,
    );
  }
  const files: BlockFile[] = [];
  const open = (side: keyof Pair): Span => {
    const file = new BlockFile(pair[side].path);
    files.push(file);
    return { file, start, length: Math.max(0, Math.min(end, sizes[side]) - start) };
  };
  try {
    const [baseline, actual] = [open('baseline'), open('actual')];
    if (baseline.length !== actual.length) {
      const [expected, found] = [plural(sizes.baseline, 'byte'), plural(sizes.actual, 'byte')];
      recorder.differ({ position: 'file size', expected, actual: found, diff_type: 'size' }, 0);
    }
    const equal = compareBytes(baseline, actual, recorder);
    compareSizes(baseline, actual, recorder);
    if (options.similarity) recorder.similarity = similarity(baseline, actual, equal, recorder.progress);
  } finally {
    for (const file of files) file.close();
  }
}
