// A pattern as a tree, with its flags already applied, and what can be known about it without running it.

export type Range = readonly [from: number, to: number];

/** `\d`, `\s`, `\w` or a capital of them. */
export interface Category {
  readonly letter: string;
  readonly ascii: boolean;
}

export type CaseFolding = 'none' | 'ascii' | 'unicode';

export interface CharSet {
  readonly kind: 'set';
  readonly negated: boolean;
  readonly ranges: readonly Range[];
  readonly categories: readonly Category[];
  readonly folding: CaseFolding;
}

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd' | 'finalLineEnd';

export type Node =
  | CharSet
  | { readonly kind: 'anchor'; readonly at: Anchor }
  | { readonly kind: 'boundary'; readonly negated: boolean; readonly ascii: boolean }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Node[] }
  | { readonly kind: 'group'; readonly number: number; readonly body: Node }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'look'; readonly behind: boolean; readonly negated: boolean; readonly body: Node }
  | { readonly kind: 'repeat'; readonly min: number; readonly max: number; readonly lazy: boolean; readonly body: Node }
  | { readonly kind: 'reference'; readonly number: number; readonly folding: CaseFolding; readonly width: Width };

/** How many characters a part can take, and at most how many of them can be line breaks. */
export interface Width {
  readonly min: number;
  readonly max: number;
  readonly breaks: number;
}

export const NEWLINE = 10;

export function descendants(node: Node): Node[] {
  if ('items' in node) return [node, ...node.items.flatMap(descendants)];
  return 'body' in node ? [node, ...descendants(node.body)] : [node];
}

function takesNewline({ negated, ranges, categories }: CharSet): boolean {
  const listed =
    ranges.some(([from, to]) => from <= NEWLINE && NEWLINE <= to) ||
    categories.some(({ letter }) => 'sDW'.includes(letter));
  return listed !== negated;
}

const NO_WIDTH: Width = { min: 0, max: 0, breaks: 0 };

export function addWidths(a: Width, b: Width): Width {
  return { min: a.min + b.min, max: a.max + b.max, breaks: a.breaks + b.breaks };
}

function eitherWidth(a: Width, b: Width): Width {
  return { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max), breaks: Math.max(a.breaks, b.breaks) };
}

/** Zero times infinity is zero here. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

export function widthOf(node: Node): Width {
  switch (node.kind) {
    case 'set':
      return { min: 1, max: 1, breaks: takesNewline(node) ? 1 : 0 };
    case 'sequence':
      return node.items.map(widthOf).reduce(addWidths, NO_WIDTH);
    case 'choice':
      return node.items.map(widthOf).reduce(eitherWidth);
    case 'group':
    case 'atomic':
      return widthOf(node.body);
    case 'repeat': {
      const { min, max, breaks } = widthOf(node.body);
      return { min: min * node.min, max: times(max, node.max), breaks: times(breaks, node.max) };
    }
    case 'reference':
      return node.width;
    default:
      return NO_WIDTH;
  }
}

/** `$` reads a line break and what follows it. */
export const ANCHOR_CHARS = 2;

/** A character is up to two of a string's units. */
export const units = (characters: number): number => 2 * (characters + ANCHOR_CHARS);

/** Of the bodies of the parts that count. */
export function totalWidth(tree: Node, counts: (node: Node) => boolean): Width {
  return descendants(tree)
    .map((node) => ('body' in node && counts(node) ? widthOf(node.body) : NO_WIDTH))
    .reduce(addWidths, NO_WIDTH);
}
