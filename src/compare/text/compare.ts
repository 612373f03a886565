import { type Line, transformLines } from '../../transform/apply.ts';
import { rangedTexts } from '../range.ts';
import { EXACT } from '../tally.ts';
import { Tolerances } from '../tolerance.ts';
import type { CompareOptions, Comparer, Side } from '../types.ts';
import { Lookahead, realign, type Visit } from './align.ts';
import { compareBinaryContent } from './binary-content.ts';
import { CONTEXT_LINES, HunkWriter } from './hunks.ts';
import { EXACT_JUDGE, type Judge, tooLong } from './judge.ts';
import { TextLine } from './line.ts';
import { LineReader, type LineSource } from './reader.ts';
import { nearDifference, showPair } from './show.ts';
import { TolerantJudge } from './tolerant-judge.ts';

/** A file's lines after the transforms, and the reason if those left none. */
interface Input extends LineSource {
  emptied?: string;
}

function transformed(reader: LineReader, { name }: Side, { transform = [] }: CompareOptions): Input {
  if (transform.length === 0) return reader;
  function* whole(): Generator<Line> {
    for (let line = reader.next(); line; line = reader.next()) {
      if (line.digest) throw tooLong(name, line, '`transform`');
      yield { number: line.number, text: line.text, end: line.end };
    }
  }
  const lines = transformLines(whole(), transform, (reason) => {
    input.emptied ??= `in ${name}, ${reason}`;
  })[Symbol.iterator]();
  const input: Input = {
    next() {
      const { done, value } = lines.next();
      return done ? undefined : TextLine.of(value);
    },
  };
  return input;
}

/** Visits all lines, and tells whether there were any. `skip` may pass over lines that are equal. */
function walk(inputs: readonly [LineSource, LineSource], judge: Judge, writer: HunkWriter, skip?: () => void): boolean {
  const [baseline, actual] = [new Lookahead(inputs[0]), new Lookahead(inputs[1])];
  const visit: Visit = (b, a) => {
    const verdict = b && a ? judge.decide(b, a) : 'text';
    if (b && a && verdict === 'same') writer.same(b, a);
    else writer.change(b, a, verdict);
  };
  for (let hadLines = false; ; hadLines = true) {
    if (skip && writer.isIdle && baseline.held === 0 && actual.held === 0) skip();
    const b = baseline.take();
    const a = actual.take();
    if (!b && !a) return hadLines;
    if (b && a && !judge.fits(b, a)) {
      baseline.putBack(b);
      actual.putBack(a);
      realign(baseline, actual, judge.keysNear(b), visit);
    } else visit(b, a);
  }
}

export const compareText: Comparer = async (pair, options, recorder) => {
  const texts = await rangedTexts(pair, options, recorder);
  if (!texts) return;
  const { firstLine } = texts;
  const reading = { firstLine, strictLineEnds: options.strict_line_ends ?? false, progress: recorder.progress };
  const open = () => [new LineReader(texts.baseline, reading), new LineReader(texts.actual, reading)] as const;
  // The second pair follows the first only to lines that were too long to hold.
  const [[baseline, actual], followers] = [open(), open()];
  const writer = new HunkWriter(recorder, firstLine, (b, a) =>
    b.digest || a.digest ? showPair(...nearDifference(followers, b, a)) : showPair(b, a),
  );
  const tolerances = new Tolerances(options, { ...EXACT, wholeApart: true }, recorder);
  const tolerant = tolerances.isGiven ? new TolerantJudge(tolerances, pair.baseline.name) : undefined;
  // It runs one block ahead, to find the scales.
  const scout = tolerant && tolerances.needsScales ? new LineReader(texts.baseline, reading) : undefined;
  const inputs = [transformed(baseline, pair.baseline, options), transformed(actual, pair.actual, options)] as const;
  const skip = tolerant || options.transform?.length ? undefined : () => baseline.skipShared(actual, CONTEXT_LINES);
  try {
    const laidOut = tolerant?.layOut(
      inputs[0],
      scout && transformed(scout, pair.baseline, options),
      options.block_start,
    );
    const hadLines = walk([laidOut ?? inputs[0], inputs[1]], tolerant ?? EXACT_JUDGE, writer, skip);
    const reasons = inputs.flatMap(({ emptied }) => emptied ?? []);
    if (!hadLines && reasons.length > 0)
      throw new Error(`\`transform\` leaves nothing to compare: ${reasons.join('; ')}`);
    for (const reason of reasons) recorder.warn(reason);
    writer.finish();
    tolerant?.finish(recorder);
  } finally {
    for (const reader of [baseline, actual, scout, ...followers]) reader?.close();
  }
  if (recorder.isIdentical) compareBinaryContent(pair, texts, options, recorder, tolerant?.mayHoldControls ?? true);
};
