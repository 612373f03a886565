import { descendants, type Node } from './tree.ts';

function trimEnd(node: Node, end: 'front' | 'back'): Node {
  switch (node.kind) {
    case 'repeat':
      if (node.min === 0) return { kind: 'sequence', items: [] };
      return node.min === 1 ? trimEnd(node.body, end) : { ...node, max: node.min };
    case 'group':
      return trimEnd(node.body, end);
    case 'choice':
      return { kind: 'choice', items: node.items.map((item) => trimEnd(item, end)) };
    case 'sequence': {
      const items = [...node.items];
      const take = (): Node | undefined => (end === 'front' ? items.shift() : items.pop());
      for (let outer = take(); outer; outer = take()) {
        const rest = trimEnd(outer, end);
        if (rest.kind === 'sequence' && rest.items.length === 0) continue;
        return { kind: 'sequence', items: end === 'front' ? [rest, ...items] : [...items, rest] };
      }
      return { kind: 'sequence', items };
    }
    default:
      return node;
  }
}

/**
 * Drops what is optional at either end. That cannot change whether a text holds a match,
 * and it makes the search for `.*done.*` linear instead of quadratic.
 */
export function trimForSearch(tree: Node): Node {
  if (descendants(tree).some(({ kind }) => kind === 'reference')) return tree;
  return trimEnd(trimEnd(tree, 'front'), 'back');
}
