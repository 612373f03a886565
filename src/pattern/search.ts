// Searches text of any length, one window at a time. A match that is found is always a match in the whole text.
import { windows } from '../io/text-stream.ts';
import { LIMITS } from '../limits.ts';
import { searchTree, toRegExp } from './compile.ts';
import { ANY } from './emit.ts';
import { addWidths, descendants, NO_WIDTH, type Node, type Width, widthOf } from './tree.ts';

/** `unknown`: no window held a match, but a longer one might lie across them. */
export type Presence = 'found' | 'absent' | 'unknown';

export interface WindowSizes {
  readonly size: number;
  readonly overlap: number;
}

const SIZES: WindowSizes = { size: LIMITS.patternWindowChars, overlap: LIMITS.patternOverlapChars };

/** `$` reads a line break and what follows it. */
const ANCHOR_CHARS = 2;

/** A character is up to two of a string's units. */
const units = (characters: number): number => 2 * (characters + ANCHOR_CHARS);

function totalWidth(tree: Node, counts: (node: Node) => boolean): Width {
  return descendants(tree)
    .map((node) => ('body' in node && counts(node) ? widthOf(node.body) : NO_WIDTH))
    .reduce(addWidths, NO_WIDTH);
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

export async function searchPattern(
  source: string,
  pieces: AsyncIterable<string> | Iterable<string>,
  onWindow: () => void,
  { size, overlap }: WindowSizes = SIZES,
): Promise<Presence> {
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
  for await (const { text, first, last } of windows(pieces, size, overlap + context)) {
    onWindow();
    const regex = last ? inLast : inOthers;
    if (regex) regex.lastIndex = first ? 0 : context;
    if (regex?.test(text)) return 'found';
    if (!last && !(regex && overlapSuffices(text))) complete = false;
  }
  return complete ? 'absent' : 'unknown';
}
