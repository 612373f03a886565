// Refuses the few patterns for which JavaScript's engine would answer otherwise than Python's:
// it matches a reference to an unset group, clears groups on each round of a repeat, and rejects an empty round.
import { descendants, type Node, widthOf } from './tree.ts';

function hasEmptyRound(node: Node): boolean {
  if (node.kind !== 'repeat' || node.min === node.max) return false;
  return widthOf(node.body).min === 0;
}

const holdsEmptyRound = (node: Node): boolean => descendants(node).some(hasEmptyRound);

const EMPTY_ROUND = 'a repeated part that can match nothing, as in (a*)*, is not supported';

/** The groups that are sure to hold the same text in both engines after `node`, given those before it. */
function settledAfter(node: Node, before: readonly number[]): readonly number[] {
  switch (node.kind) {
    case 'reference':
      if (before.includes(node.number)) return before;
      throw new Error(
        `a reference to group ${node.number}, which may not have matched, is not supported; write the alternatives with |`,
      );
    case 'sequence':
      return node.items.reduce((settled, item) => settledAfter(item, settled), before);
    case 'choice':
      for (const item of node.items) settledAfter(item, before);
      return before;
    case 'group':
      return [...settledAfter(node.body, before), node.number];
    case 'atomic':
      if (holdsEmptyRound(node)) throw new Error(`${EMPTY_ROUND} in an atomic group or a possessive repeat`);
      return settledAfter(node.body, before);
    case 'repeat': {
      const after = settledAfter(node.body, before);
      return node.min === 0 || hasEmptyRound(node) ? before : after;
    }
    case 'look': {
      // A look-behind runs backwards here, so its groups are no use within it or, when repeated, after it.
      if (node.behind) for (const part of descendants(node)) if (part.kind === 'reference') settledAfter(part, before);
      const after = settledAfter(node.body, before);
      return node.negated || holdsEmptyRound(node) || (node.behind && repeatedGroups(node).length > 0) ? before : after;
    }
    default:
      return before;
  }
}

const groupsIn = (node: Node): number[] =>
  descendants(node).flatMap((part) => (part.kind === 'group' ? [part.number] : []));

function repeatedGroups(node: Node): number[] {
  return descendants(node).flatMap((part) => (part.kind === 'repeat' && part.max > 1 ? groupsIn(part) : []));
}

/** Throws unless both engines agree on whether a text holds a match. */
export function requireSameVerdict(tree: Node): void {
  settledAfter(tree, []);
}

/** Throws unless both engines also agree on the text of the match and of each group. */
export function requireSameGroups(tree: Node): void {
  requireSameVerdict(tree);
  if (holdsEmptyRound(tree)) throw new Error(`${EMPTY_ROUND} where the matched text is used`);
  const all = groupsIn(tree);
  for (const node of descendants(tree)) {
    const repeated = node.kind === 'repeat' && node.max > 1;
    if (!repeated && !(node.kind === 'look' && node.behind)) continue;
    const inside = groupsIn(node);
    const outside = all.filter((group) => !inside.includes(group));
    const settled = settledAfter(repeated ? node.body : node, outside);
    const unsure = inside.find((group) => !settled.includes(group));
    if (unsure !== undefined)
      throw new Error(`group ${unsure} is repeated in a way that is not supported; use (?:...)`);
  }
}

/** JavaScript's flags. Only its `i`, which covers the whole pattern, can make a reference ignore case. */
export function flagsFor(tree: Node): string {
  const parts = descendants(tree);
  if (!parts.some((part) => part.kind === 'reference' && part.folding !== 'none')) return 'u';
  const narrow = (part: Node): boolean =>
    ('folding' in part && part.folding !== 'unicode') || (part.kind === 'boundary' && part.ascii);
  if (parts.some(narrow)) throw new Error('a reference can ignore case only under a leading (?i), without (?a)');
  return 'iu';
}
