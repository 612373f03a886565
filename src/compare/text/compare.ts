import { type Line, transformLines } from '../../transform/apply.ts';
import { rangedTexts } from '../range.ts';
import { EXACT, numberRule } from '../tally.ts';
import type { CompareOptions, Comparer, Side } from '../types.ts';
import { Lookahead, realign, type Visit } from './align.ts';
import { compareBinaryContent } from './binary-content.ts';
import { CONTEXT_LINES, HunkWriter } from './hunks.ts';
import { EXACT_JUDGE, type Judge, TolerantJudge, tooLong } from './judge.ts';
import { LineReader, type TextLine } from './reader.ts';
import { nearDifference, showPair } from './show.ts';

/** A file's lines after the transforms, and the reason if those left none. */
interface Input {
  next(): TextLine | undefined;
  emptied?: string;
}

function transformed(reader: LineReader, { name }: Side, { transform = [] }: CompareOptions): Input {
  if (transform.length === 0) return reader;
  function* whole(): Generator<Line> {
    for (let line = reader.next(); line; line = reader.next()) {
      if (line.digest) throw tooLong(name, line, '`transform`');
      yield line;
    }
  }
  const lines = transformLines(whole(), transform, (reason) => {
    input.emptied ??= `in ${name}, ${reason}`;
  })[Symbol.iterator]();
  const input: Input = { next: () => lines.next().value };
  return input;
}

/** Visits all lines, and tells whether there were any. `skip` may pass over lines that are equal. */
function walk(inputs: readonly [Input, Input], judge: Judge, writer: HunkWriter, skip?: () => void): boolean {
  const ahead = (input: Input) =>
    new Lookahead(
      () => input.next(),
      (line) => judge.key(line),
    );
  const [baseline, actual] = [ahead(inputs[0]), ahead(inputs[1])];
  const visit: Visit = (b, a) => {
    const verdict = b && a ? judge.decide(b, a) : 'text';
    if (b && a && verdict === 'same') writer.same(b, a);
    else writer.change(b, a, verdict);
  };
  for (let hadLines = false; ; hadLines = true) {
    if (writer.isIdle && baseline.held === 0 && actual.held === 0) skip?.();
    const [b, a] = [baseline.peek(0), actual.peek(0)];
    if (!b && !a) return hadLines;
    if (b && a && !judge.fits(b, a)) realign(baseline, actual, visit);
    else visit(baseline.take(), actual.take());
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
  const hasTolerance = options.rtol !== undefined || options.atol !== undefined;
  const tolerant = hasTolerance ? new TolerantJudge(numberRule(options, EXACT), pair.baseline.name) : undefined;
  const inputs = [transformed(baseline, pair.baseline, options), transformed(actual, pair.actual, options)] as const;
  const skip = tolerant || options.transform?.length ? undefined : () => baseline.skipShared(actual, CONTEXT_LINES);
  try {
    const hadLines = walk(inputs, tolerant ?? EXACT_JUDGE, writer, skip);
    const reasons = inputs.flatMap(({ emptied }) => emptied ?? []);
    if (!hadLines && reasons.length > 0)
      throw new Error(`\`transform\` leaves nothing to compare: ${reasons.join('; ')}`);
    for (const reason of reasons) recorder.warn(reason);
    writer.finish();
    if (tolerant) recorder.numbers(tolerant.tally);
  } finally {
    for (const reader of [baseline, actual, ...followers]) reader.close();
  }
  if (recorder.isIdentical) compareBinaryContent(pair, texts, options, recorder);
};
