// What to show when a text is missing: the line most like it, or else the last one.
import { LIMITS } from '../limits.ts';
import { clip, ELLIPSIS, formatCount } from '../text/format.ts';

interface Line {
  readonly number: number;
  readonly excerpt: string;
}

export interface Evidence {
  readonly empty: boolean;
  readonly nearest?: Line;
  readonly last?: Line;
  /** Set where only this many lines were read. */
  readonly linesRead?: number;
}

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

function excerpt(line: string, start: number): string {
  const from = line.length <= LIMITS.evidenceChars ? 0 : Math.max(0, start - LEAD_IN_CHARS);
  const rest = from === 0 ? line : ELLIPSIS + line.slice(from).replace(/^[\udc00-\udfff]/, '');
  return clip(rest, LIMITS.evidenceChars);
}

export async function gatherEvidence(pieces: AsyncIterable<string>, wanted: string): Promise<Evidence> {
  let text = '';
  let cut = false;
  for await (const piece of pieces) {
    cut = text.length >= LIMITS.nearestLineChars;
    if (cut) break;
    text += piece;
  }
  if (cut) text += ELLIPSIS;
  // Of several expected lines, the first that is missing is the one to look for.
  const wantedLines = wanted.split('\n').filter((line) => line !== '');
  const sought = wantedLines.find((line) => !text.includes(line)) ?? wantedLines[0] ?? '';
  const likeness = likenessTo(sought.slice(0, LIMITS.evidenceChars));
  let nearest: Line | undefined;
  let bestScore = NEAR;
  let last = { number: 0, line: '' };
  let number = 0;
  for (let from = 0; from < text.length; ) {
    const end = text.indexOf('\n', from);
    const line = text.slice(from, end < 0 ? undefined : end);
    from += line.length + 1;
    number++;
    if (line.trim() === '') continue;
    last = { number, line };
    const { score, start } = likeness(line);
    if (score <= bestScore) continue;
    bestScore = score;
    nearest = { number, excerpt: excerpt(line, start) };
  }
  if (cut) return { empty: false, nearest, linesRead: number };
  const lastLine = last.number === 0 ? undefined : { number: last.number, excerpt: excerpt(last.line, 0) };
  return { empty: text === '', nearest, last: lastLine };
}

export function describeEvidence({ empty, nearest, last, linesRead }: Evidence): string[] {
  if (empty) return ['the output was empty'];
  const scope = linesRead === undefined ? '' : ` of the first ${formatCount(linesRead)}`;
  const shown = nearest ?? last;
  if (!shown) return [scope === '' ? 'the output was only white space' : `no line${scope} is like it`];
  const label = nearest ? `nearest${scope} is` : 'nothing is like it; the output ends with';
  const lines = [`${label} line ${formatCount(shown.number)}: ${shown.excerpt}`];
  if (shown.excerpt.includes('\x1b[')) lines.push('that line holds colour codes, which are part of the text');
  if (/[\0\ufffd]/.test(shown.excerpt)) lines.push('that line does not look like UTF-8, in which output is read');
  return lines;
}
