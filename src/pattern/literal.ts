import { descendants, type Node } from './tree.ts';

function literalOf(node: Node): string | undefined {
  if (node.kind !== 'set' || node.negated || node.categories.length > 0) return undefined;
  const [only, ...others] = node.ranges;
  return only && others.length === 0 && only[0] === only[1] ? String.fromCodePoint(only[0]) : undefined;
}

/** The plain text in a pattern, its runs joined by spaces: what a line that nearly matches would resemble. */
export function plainText(tree: Node): string {
  return descendants(tree)
    .map((node) => literalOf(node) ?? ' ')
    .join('')
    .replace(/ +/g, ' ')
    .trim();
}
