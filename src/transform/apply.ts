// Applies transforms to a stream of lines, which keep their numbers.
import { LIMITS } from '../limits.ts';
import { compilePattern } from '../pattern/compile.ts';
import { formatBytes, formatCount } from '../text/format.ts';
import { TERMINAL_CODES } from '../text/printable.ts';
import { outputMasker } from './paths.ts';
import { compileReplacement } from './replace.ts';
import type { BoundTransform, Stretch } from './schema.ts';
import { maskTimestamps } from './timestamps.ts';

export interface Line {
  /** In the file, from 1. */
  readonly number: number;
  readonly text: string;
  /** Empty for a last line that has no line end. */
  readonly end: string;
}

type Lines = Iterable<Line>;

/** Hears why a transform left no line. */
type Emptied = (reason: string) => void;

const NO_START = 'the `start` of `between`';

/** Whether a reason given to `emptied` is a `between` that never started. */
export const neverStarted = (reason: string): boolean => reason.startsWith(NO_START);

function* edit(lines: Lines, change: (text: string) => string): Lines {
  for (const { number, text, end } of lines) {
    const changed = change(text);
    if (!changed.includes('\n')) yield { number, text: changed, end };
    else {
      const parts = changed.split('\n');
      yield* parts.map((part, index) => ({ number, text: part, end: index < parts.length - 1 ? end || '\n' : end }));
    }
  }
}

function* ended(lines: Lines): Lines {
  for (const line of lines) yield line.end === '' ? { ...line, end: '\n' } : line;
}

function* keep(lines: Lines, wanted: (text: string) => boolean, onNone: (hadLines: boolean) => void): Lines {
  let [hadLines, keptLines] = [false, false];
  for (const line of lines) {
    hadLines = true;
    if (!wanted(line.text)) continue;
    keptLines = true;
    yield line;
  }
  if (!keptLines) onNone(hadLines);
}

function matching(lines: Lines, source: string, isWanted: boolean, emptied: Emptied): Lines {
  const pattern = compilePattern(source);
  const reason = isWanted ? `\`include\` "${source}" matches no line` : `\`exclude\` "${source}" matches every line`;
  return keep(
    lines,
    (text) => pattern.test(text) === isWanted,
    (hadLines) => hadLines && emptied(reason),
  );
}

/** Tells of each line in turn whether it lies in a stretch, which holds both of its ends. */
function inStretch({ start, stop }: Stretch): (text: string) => boolean {
  const [opens, closes] = [start, stop].map((source) => (source === undefined ? undefined : compilePattern(source)));
  let isInside = !opens;
  return (text) => {
    const wasInside = isInside;
    isInside = wasInside ? !closes?.test(text) : (opens?.test(text) ?? false);
    return wasInside || isInside;
  };
}

function between(lines: Lines, stretch: Stretch, emptied: Emptied): Lines {
  const { start } = stretch;
  const reason = `${NO_START}, "${start}", matches no line`;
  return keep(lines, inStretch(stretch), () => start !== undefined && emptied(reason));
}

function drop(lines: Lines, stretch: Stretch, emptied: Emptied): Lines {
  const isDropped = inStretch(stretch);
  return keep(
    lines,
    (text) => !isDropped(text),
    (hadLines) => hadLines && emptied('`drop` covers every line'),
  );
}

const order = (a: string, b: string) => (a < b ? -1 : Number(a > b));

function* sorted(lines: Lines): Lines {
  const all: Line[] = [];
  let chars = 0;
  for (const line of lines) {
    chars += line.text.length;
    if (all.push(line) > LIMITS.sortedLines || chars > LIMITS.sortedChars) {
      const most = `${formatCount(LIMITS.sortedLines)} lines and ${formatBytes(LIMITS.sortedChars)}`;
      throw new Error(
        `\`sort\` takes at most ${most}. Put \`include\` or \`between\` before it, or sort the file first`,
      );
    }
  }
  yield* all.sort((a, b) => order(a.text, b.text) || order(a.end, b.end));
}

function applyOne(lines: Lines, transform: BoundTransform, emptied: Emptied): Lines {
  if (transform === 'sort') return sorted(ended(lines));
  if (transform === 'trim') return edit(ended(lines), (text) => text.trim());
  if (transform === 'strip_ansi') return edit(lines, (text) => text.replace(TERMINAL_CODES, ''));
  if (transform === 'mask_timestamps') return edit(lines, maskTimestamps);
  if (transform === 'mask_paths') throw new Error('`mask_paths` works only in a case, whose folders it masks');
  if ('folders' in transform) return edit(lines, outputMasker(transform.folders));
  if ('replace' in transform) return edit(lines, compileReplacement(transform.replace.pattern, transform.replace.with));
  if ('include' in transform) return matching(lines, transform.include, true, emptied);
  if ('exclude' in transform) return matching(lines, transform.exclude, false, emptied);
  if ('drop' in transform) return drop(lines, transform.drop, emptied);
  return between(lines, transform.between, emptied);
}

/**
 * Lazy, but for `sort`. `emptied` is called, at the end of the input, by a transform that dropped every line and by a
 * `between` that never started; the first call names the cause. A check must not pass on that in silence.
 */
export function transformLines(lines: Lines, transforms: readonly BoundTransform[], emptied: Emptied): Lines {
  return transforms.reduce((input, transform) => applyOne(input, transform, emptied), lines);
}
