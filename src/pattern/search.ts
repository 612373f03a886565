// Searches text of any length, one window at a time. A match that is found is always a match in the whole text.
import { KIB, LIMITS } from '../limits.ts';
import { searchTree, toRegExp } from './compile.ts';
import { ANY } from './emit.ts';
import { ANCHOR_CHARS, addWidths, totalWidth, units, type Width, widthOf } from './tree.ts';

/** `unknown`: no window held a match, but a longer one might lie across them. */
type Presence = 'found' | 'absent' | 'unknown';

interface WindowSizes {
  readonly size: number;
  readonly overlap: number;
}

const SIZES: WindowSizes = { size: LIMITS.patternWindowChars, overlap: LIMITS.patternOverlapChars };
const SMALL_SIZES: WindowSizes = { size: 32 * KIB, overlap: 4 * KIB };

interface Window {
  readonly text: string;
  readonly first: boolean;
  readonly last: boolean;
}

/** Windows of about `size` new characters, each after the final `overlap` characters of the one before. */
function* windows(pieces: Iterable<string>, size: number, overlap: number): Generator<Window> {
  let text = '';
  let carried = 0;
  let first = true;
  for (const piece of pieces) {
    if (text.length - carried >= size) {
      yield { text, first, last: false };
      first &&= text.length <= overlap;
      text = text.slice(Math.max(0, text.length - overlap));
      carried = text.length;
    }
    text += piece;
  }
  yield { text, first, last: true };
}

/** Demands enough text after a match that nothing in the pattern took the window's end for the text's. */
function clearOfEnd(ahead: Width, overlap: number): string {
  if (units(ahead.max) <= overlap) return `(?=${ANY}{${ahead.max + ANCHOR_CHARS}})`;
  return `(?=(?:[^\\n]*\\n){${ahead.breaks + 1}}${ANY})`;
}

function hasLineBreaks(text: string, count: number): boolean {
  if (count > text.length) return false;
  let index = -1;
  for (let seen = 0; seen < count; seen++) {
    index = text.indexOf('\n', index + 1);
    if (index < 0) return false;
  }
  return true;
}

export function searchPattern(
  source: string,
  pieces: Iterable<string>,
  onWindow: () => void,
  { size, overlap }: WindowSizes = SIZES,
): Presence {
  const tree = searchTree(source);
  const context = units(totalWidth(tree, (node) => node.kind === 'look' && node.behind).max);
  const ahead = totalWidth(tree, (node) => node.kind === 'atomic' || (node.kind === 'look' && !node.behind));
  const reach = addWidths(widthOf(tree), ahead);
  const inLast = toRegExp(tree, '', 'g');
  const inOthers = ahead.breaks <= size ? toRegExp(tree, clearOfEnd(ahead, overlap), 'g') : undefined;
  // Whether a match that starts before the overlap must end within it, clear of the window's end.
  const clearance = units(ahead.max) <= overlap ? units(ahead.max) : 1;
  const overlapSuffices = (text: string): boolean =>
    units(reach.max) <= overlap || hasLineBreaks(text.slice(-overlap, -clearance), reach.breaks + 1);

  let complete = true;
  for (const { text, first, last } of windows(pieces, size, overlap + context)) {
    onWindow();
    const regex = last ? inLast : inOthers;
    if (regex) regex.lastIndex = first ? 0 : context;
    if (regex?.test(text)) return 'found';
    if (!last && !(regex && overlapSuffices(text))) complete = false;
  }
  return complete ? 'absent' : 'unknown';
}

/** Small windows settle nearly every search. Large ones pile up as garbage, so they are only for what is left open. */
export function searchText(source: string, read: () => Iterable<string>, onWindow: () => void): Presence {
  const presence = searchPattern(source, read(), onWindow, SMALL_SIZES);
  return presence === 'unknown' ? searchPattern(source, read(), onWindow) : presence;
}
