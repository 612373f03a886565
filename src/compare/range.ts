// Narrows two texts to the lines and columns that the options name.

import { openText, sourceOf, type TextSource } from '../io/text-source.ts';
import type { Recorder } from './recorder.ts';
import type { CompareOptions, Pair } from './types.ts';

export interface Texts {
  readonly baseline: TextSource;
  readonly actual: TextSource;
  /** The number, in the files, of the first line of both. */
  readonly firstLine: number;
}

export function requireOrder(unit: 'line' | 'column', start = 1, end = Infinity): void {
  if (end < start) throw new Error(`end_${unit} (${end}) is before start_${unit} (${start})`);
}

function* selectLines(pieces: Iterable<string>, first: number, last: number, progress: () => void): Generator<string> {
  let line = 1;
  const ends = /\r\n?|\n/g;
  for (const piece of pieces) {
    progress();
    ends.lastIndex = 0;
    let from = line >= first ? 0 : piece.length;
    while (line <= last && (line < first || last < Infinity) && ends.test(piece)) {
      if (++line === first) from = ends.lastIndex;
    }
    const selected = piece.slice(from, line > last ? ends.lastIndex : undefined);
    if (selected !== '') yield selected;
    if (line > last) return;
  }
}

/** A line that reaches the last column, or not the first, has its end cut off too, and gets a plain `\n`. */
function* selectColumns(pieces: Iterable<string>, first: number, last: number): Generator<string> {
  let column = 0;
  const isCut = () => column >= last || column < first - 1;
  for (const piece of pieces) {
    let kept = '';
    for (const [, text = '', end] of piece.matchAll(/([^\r\n]*)(\r\n?|\n)?/g)) {
      const characters = /[\ud800-\udbff]/.test(text) ? [...text] : text;
      const part = characters.slice(Math.max(0, first - 1 - column), Math.max(0, last - column));
      kept += typeof part === 'string' ? part : part.join('');
      column += characters.length;
      if (end === undefined) continue;
      kept += isCut() ? '\n' : end;
      column = 0;
    }
    if (kept !== '') yield kept;
  }
  if (column > 0 && (column >= last || column < first)) yield '\n';
}

function holds(source: TextSource, pattern: RegExp): boolean {
  for (const piece of source.strings()) if (pattern.test(piece)) return true;
  return false;
}

/**
 * Opens both files, within their range. A range that starts past the end of both is an error. If it starts past the end
 * of one, that is recorded as a difference and there is nothing more to compare: the result is undefined.
 */
export async function rangedTexts(
  pair: Pair,
  options: CompareOptions,
  recorder: Recorder,
  declared: { readonly baseline?: string; readonly actual?: string } = {},
): Promise<Texts | undefined> {
  const { start_line: firstLine = 1, end_line = Infinity, start_column = 1, end_column = Infinity } = options;
  requireOrder('line', firstLine, end_line);
  requireOrder('column', start_column, end_column);
  const open = async (side: keyof Pair) => {
    const whole = await openText(pair[side], options, declared[side]);
    const lines = () => selectLines(whole.strings(), firstLine, end_line, recorder.progress);
    if (start_column > 1 || end_column < Infinity)
      return sourceOf(() => selectColumns(lines(), start_column, end_column));
    return firstLine > 1 || end_line < Infinity ? sourceOf(lines) : whole;
  };
  const [baseline, actual] = [await open('baseline'), await open('actual')];
  const both = `both ${pair.baseline.name} and ${pair.actual.name}`;

  const [inBaseline, inActual] = [baseline, actual].map((source) => firstLine === 1 || holds(source, /./s));
  if (!inBaseline && !inActual) throw new Error(`start_line (${firstLine}) is past the end of ${both}`);
  if (!inBaseline || !inActual) {
    const [reaches, ends] = ['a file that reaches this line', 'a file that ends before this line'];
    recorder.differ({
      position: `line ${firstLine}`,
      expected: inBaseline ? reaches : ends,
      actual: inActual ? reaches : ends,
      diff_type: 'range',
    });
    if (inBaseline) recorder.baselineLine = firstLine;
    return undefined;
  }
  if (start_column > 1 && ![baseline, actual].some((source) => holds(source, /[^\r\n]/))) {
    throw new Error(`start_column (${start_column}) is past the end of every compared line of ${both}`);
  }
  return { baseline, actual, firstLine };
}
