// What a scan looks for, and how much of a text it must see to be sure.
import { atEveryLine, compileCapturing, searchTree, toRegExp } from '../../pattern/compile.ts';
import { parsePattern } from '../../pattern/parse.ts';
import { addWidths, type Node, totalWidth, units, type Width, widthOf } from '../../pattern/tree.ts';

export interface Hit {
  readonly start: number;
  readonly end: number;
  /** The group named `value`, else the first group, else the whole match. */
  readonly taken: string | undefined;
}

export interface Finder {
  find(text: string, from: number): Hit | undefined;
  /** No text that follows can change whether, or how, a match starts before this index. */
  settled(text: string): number;
  /** How much text before a match it may read. */
  readonly behind: number;
}

export function textFinder(wanted: string): Finder {
  return {
    find(text, from) {
      const start = text.indexOf(wanted, from);
      return start < 0 ? undefined : { start, end: start + wanted.length, taken: wanted };
    },
    settled: (text) => text.length - wanted.length,
    behind: 0,
  };
}

function isSpace(node: Node): boolean {
  if (node.kind !== 'set' || node.negated) return false;
  return (
    node.categories.every(({ letter }) => letter === 's') &&
    node.ranges.every(([from, to]) => from >= 9 && (to <= 13 || (from === 32 && to === 32)))
  );
}

/** A run of white space, however long, takes the end of at most one line that is not blank. */
function withShortSpaces(node: Node): Node {
  if (node.kind === 'repeat' && isSpace(node.body)) return node.body;
  if ('items' in node) return { ...node, items: node.items.map(withShortSpaces) };
  return 'body' in node ? { ...node, body: withShortSpaces(node.body) } : node;
}

function lookWidth(tree: Node, behind: boolean): Width {
  return totalWidth(tree, (node) => node.kind === 'look' && node.behind === behind);
}

const reachOf = (tree: Node): Width => addWidths(widthOf(tree), lookWidth(tree, false));

/** The index of a line break that has `count` whole lines after it which are not blank; or else 0. */
function beforeLastLines(text: string, count: number): number {
  if (count > text.length) return 0;
  let end = text.lastIndexOf('\n');
  for (let seen = 0; seen < count && end > 0; ) {
    const start = text.lastIndexOf('\n', end - 1);
    if (/[^\p{White_Space}\p{Cc}]/u.test(text.slice(start + 1, end))) seen++;
    end = start;
  }
  return Math.max(end, 0);
}

function treeFinder(tree: Node, take: (match: RegExpExecArray) => string | undefined): Finder {
  const regex = toRegExp(tree, '', 'g');
  const { max, breaks } = reachOf(tree);
  const filledLines = reachOf(withShortSpaces(tree)).breaks + 2;
  return {
    find(text, from) {
      regex.lastIndex = from;
      const match = regex.exec(text);
      return match ? { start: match.index, end: regex.lastIndex, taken: take(match) } : undefined;
    },
    settled: (text) =>
      Math.max(
        text.length - units(max),
        breaks === 0 ? text.lastIndexOf('\n', text.length - 2) : beforeLastLines(text, filledLines),
      ),
    behind: units(lookWidth(tree, true).max),
  };
}

export function patternFinder(source: string): Finder {
  const { group, groupCount, groupNames } = compileCapturing(atEveryLine(source));
  const taken = groupNames.includes('value') ? 'value' : Math.min(groupCount, 1);
  return treeFinder(parsePattern(atEveryLine(source)).tree, (match) => group(match, taken));
}

/** Faster where only the first match matters, and not how far it extends. */
export function firstMatchFinder(source: string): Finder {
  return treeFinder(searchTree(atEveryLine(source)), () => undefined);
}
