// Reading as text hides line ends, byte-order marks and encodings. In binary data they are differences.
import { isUtf8 } from 'node:buffer';
import { contentOf, lineEndDigest } from '../../io/binary.ts';
import { readAt } from '../../io/block-file.ts';
import { uncutLength } from '../../io/encoding.ts';
import { KIB } from '../../limits.ts';
import { compareBinary } from '../binary/compare.ts';
import type { Texts } from '../range.ts';
import type { Recorder } from '../recorder.ts';
import { haveSameBytes } from '../same-bytes.ts';
import type { CompareOptions, Pair } from '../types.ts';

const HEAD_BYTES = 4 * KIB;

/** Any bytes can be read as Windows-1252 or UTF-16, but text that was saved so has a word or a number somewhere. */
function isWordless(path: string): boolean {
  const head = readAt(path, 0, HEAD_BYTES);
  const whole = head.length < HEAD_BYTES ? head : head.subarray(0, uncutLength(head));
  return !isUtf8(whole) && !/\w\0{0,3}\w/.test(head.toString('latin1'));
}

/** For files that are the same as text. Without `mayHoldControls`, they need not be read again. */
export function compareBinaryContent(
  pair: Pair,
  texts: Texts,
  { transform, rtol, atol, encoding, start_line, end_line, start_column, end_column }: CompareOptions,
  recorder: Recorder,
  mayHoldControls: boolean,
): void {
  if (transform?.length || haveSameBytes(pair, recorder.progress)) return;
  function* pieces(side: keyof Pair): Generator<string> {
    for (const piece of texts[side].strings()) {
      recorder.progress();
      yield piece;
    }
  }
  const hasTolerance = (rtol ?? atol) !== undefined;
  const isDoubtful = () => encoding === undefined && isWordless(pair.baseline.path) && isWordless(pair.actual.path);
  const found = mayHoldControls ? contentOf(pieces('actual')) : 'text';
  const content = found === 'text' && isDoubtful() ? 'doubtful' : found;
  if (content === 'text' || (content === 'doubtful' && hasTolerance)) return;
  const isWhole = (start_line ?? end_line ?? start_column ?? end_column) === undefined;
  const mayDiffer = content === 'doubtful' || hasTolerance || !isWhole;
  if (mayDiffer && lineEndDigest(pieces('baseline'), content) === lineEndDigest(pieces('actual'), content)) return;
  recorder.warn('it holds bytes that are not text, so it was compared byte by byte');
  compareBinary(pair, {}, recorder);
}
