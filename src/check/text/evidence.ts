// The lines that a failure shows.
import { showStrayBytes } from '../../io/charsets.ts';
import { LIMITS } from '../../limits.ts';
import { searchTree } from '../../pattern/compile.ts';
import { plainText } from '../../pattern/literal.ts';
import { clip, clipStart, ELLIPSIS, formatCount } from '../../text/format.ts';
import type { Line } from '../../transform/apply.ts';
import type { Message } from '../types.ts';
import { textFinder } from './finder.ts';
import { countBreaks, type TextReader } from './reader.ts';
import { firstHit } from './scan.ts';

/** The share of a text's letter pairs that a line must have to be called near. */
const NEAR = 0.4;
const LEAD_IN_CHARS = 40;

const pairAt = (text: string, index: number): number =>
  ((text.charCodeAt(index) | 0x20) << 14) ^ (text.charCodeAt(index + 1) | 0x20);

/** Scores a line, in linear time, by the stretch of it that has the most of `wanted`'s letter pairs, in any case. */
function likenessTo(wanted: string): (line: string) => { score: number; start: number } {
  const slots = new Map<number, number>();
  for (let index = 0; index < wanted.length - 1; index++) slots.set(pairAt(wanted, index), index);
  const span = 2 * wanted.length;
  const counts = new Uint32Array(wanted.length);
  return (line) => {
    const best = { score: 0, start: 0 };
    let shared = 0;
    const tally = (index: number, change: 1 | -1): void => {
      const slot = slots.get(pairAt(line, index));
      if (slot === undefined) return;
      const count = counts[slot] ?? 0;
      counts[slot] = count + change;
      if (count === 0 || count + change === 0) shared += change;
    };
    counts.fill(0);
    for (let index = 0; index < line.length - 1 && slots.size > 0; index++) {
      tally(index, 1);
      if (index >= span) tally(index - span, -1);
      if (shared / slots.size > best.score)
        Object.assign(best, { score: shared / slots.size, start: index - wanted.length });
    }
    return best;
  };
}

/** As much of a line as a failure quotes, around `start`. */
export function excerpt(line: string, start = 0): string {
  const from = line.length <= LIMITS.evidenceChars ? 0 : Math.max(0, start - LEAD_IN_CHARS);
  const rest = from === 0 ? line : clipStart(line, from);
  return showStrayBytes(clip(rest, LIMITS.evidenceChars));
}

export const quote = (text: string, start = 0): string =>
  `"${excerpt(text, start).replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;

export const lineLabel = (reader: TextReader, place: number): string => `line ${formatCount(reader.trueNumber(place))}`;

/** Such as `line 3: text`, for the line that holds the character at `offset`. */
export function lineAt(reader: TextReader, offset: number): string {
  // More than a quote holds on either side, so that `excerpt` marks each cut.
  const margin = LIMITS.evidenceChars + 1;
  let [place, left, before, after] = [1, offset, '', ''];
  for (const piece of reader.pieces()) {
    const passed = piece.slice(0, left);
    left -= passed.length;
    place += countBreaks(passed);
    before = (before + passed.slice(-margin)).slice(-margin);
    after += piece.slice(passed.length, passed.length + margin);
    if (after.length >= margin) break;
  }
  const head = before.slice(before.lastIndexOf('\n') + 1);
  return `${lineLabel(reader, place)}: ${excerpt(head + after.split('\n', 1)[0], head.length)}`;
}

/** Why a line may not be what it looks like. */
export function oddities(line: string): string[] {
  return [
    ...(line.includes('\x1b[') ? ['that line holds colour codes; `transform: strip_ansi` removes them'] : []),
    ...(/[\0\ufffd]/.test(line) ? ['that line does not look like UTF-8; `encoding` names another'] : []),
  ];
}

/** The first `length` characters or a few more, and whether that is all. */
export function headOf(reader: TextReader, length: number): { text: string; cut: boolean } {
  let text = '';
  for (const piece of reader.pieces()) {
    if (text.length >= length) return { text: text + ELLIPSIS, cut: true };
    text += piece;
  }
  return { text, cut: false };
}

function nearestIn(text: string, wanted: string) {
  // Of several expected lines, the first that is missing is the one to look for.
  const wantedLines = wanted.split('\n').filter((line) => line !== '');
  const missing = wantedLines.find((line) => !text.includes(line)) ?? wantedLines[0] ?? '';
  const likeness = likenessTo(missing.slice(0, LIMITS.evidenceChars));
  let nearest: { place: number; line: string; start: number } | undefined;
  let last: typeof nearest;
  let [bestScore, place] = [NEAR, 0];
  for (let from = 0; from < text.length; ) {
    const end = text.indexOf('\n', from);
    const line = text.slice(from, end < 0 ? undefined : end);
    from += line.length + 1;
    place++;
    if (line.trim() === '') continue;
    last = { place, line, start: 0 };
    const { score, start } = likeness(line);
    if (score <= bestScore) continue;
    bestScore = score;
    nearest = { place, line, start };
  }
  return { nearest, last, lines: place };
}

/** For a text that is missing: the line most like it, or else the last one. */
export function nearestLine(reader: TextReader, wanted: string): string[] {
  const { text, cut } = headOf(reader, LIMITS.nearestLineChars);
  if (text === '') return reader.emptied === undefined ? [`${reader.name} was empty`] : [];
  const { nearest, last, lines } = nearestIn(text, wanted);
  const scope = cut ? ` of the first ${formatCount(lines)}` : '';
  const shown = nearest ?? (cut ? undefined : last);
  if (!shown) return [cut ? `no line${scope} is like it` : `${reader.name} was only white space`];
  const label = nearest ? `nearest${scope} is` : `nothing is like it; ${reader.name} ends with`;
  const line = excerpt(shown.line, shown.start);
  return [`${label} ${lineLabel(reader, shown.place)}: ${line}`, ...oddities(line)];
}

export const showLine = ({ number, text }: Line): string => `line ${formatCount(number)}: ${excerpt(text)}`;

export const failed = (headline: string, evidence: string[]): Message => ({ kind: 'failed', headline, evidence });

export const returnHint = (wanted: string): string[] =>
  /\r|(?<!\\)\\r\\n/.test(wanted) ? ['line ends are read as \\n, so the text holds no \\r'] : [];

export const ESCAPE_HINT = 'it is there as plain text, but is read as a pattern: put \\ before each of ()[]{}.*+?|^$\\';

/** Evidence for a pattern that matches nowhere. */
export function whyNoMatch(reader: TextReader, pattern: string): string[] {
  const unanchored = pattern.replace(/^\^|\$$/g, '');
  const plain = firstHit(reader, textFinder(/[[(*+?|{]/.test(unanchored) ? unanchored : pattern));
  if (plain) return [lineAt(reader, plain.start), ESCAPE_HINT];
  return [...nearestLine(reader, plainText(searchTree(pattern))), ...returnHint(pattern)];
}
