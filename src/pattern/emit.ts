// Writes a tree as JavaScript's syntax, for the `u` flag. Python's group N is named `gN`.
import { withOtherCases } from './fold.ts';
import { type Anchor, type Category, type CharSet, type Node, widthOf } from './tree.ts';

export const ANY = '[\\s\\S]';

const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: '^',
  end: '$',
  lineStart: '(?<=^|\\n)',
  lineEnd: '(?=\\n|$)',
  finalLineEnd: '(?=\\n?$)',
};

const ASCII_MEMBERS: Readonly<Record<string, string>> = { d: '0-9', s: ' \\t-\\r', w: 'a-zA-Z0-9_' };
const UNICODE_MEMBERS: Readonly<Record<string, string>> = {
  d: '\\p{Nd}',
  s: '\\p{White_Space}\\x1c-\\x1f',
  w: '\\p{L}\\p{N}_',
};

function categoryMembers({ letter, ascii }: Category): string {
  return (ascii ? ASCII_MEMBERS : UNICODE_MEMBERS)[letter.toLowerCase()] ?? '';
}

function character(code: number): string {
  const plain = String.fromCodePoint(code);
  return /\w/.test(plain) ? plain : `\\u{${code.toString(16)}}`;
}

function emitSet({ negated, ranges, categories, folding }: CharSet): string {
  const isComplement = ({ letter }: Category): boolean => 'DSW'.includes(letter);
  const listed = [
    ...withOtherCases(ranges, folding).map(([from, to]) => character(from) + (from === to ? '' : `-${character(to)}`)),
    ...categories.filter((category) => !isComplement(category)).map(categoryMembers),
  ].join('');
  const complements = categories.filter(isComplement).map(categoryMembers);
  if (complements.length === 0) return `[${negated ? '^' : ''}${listed}]`;
  // A class cannot hold a negated one. Its parts must not overlap either, or a repeat would backtrack without end.
  const parts = [...complements.map((members) => `[^${members}]`), ...(listed === '' ? [] : [`[${listed}]`])];
  const none = `(?!${parts.join('|')})`;
  if (negated) return `(?:${none}${ANY})`;
  return parts.length === 1 ? parts.join('') : `(?:(?!${none})${ANY})`;
}

function emitBoundary(negated: boolean, ascii: boolean): string {
  const word = `[${categoryMembers({ letter: 'w', ascii })}]`;
  const [afterWord, afterOther] = negated ? ['=', '!'] : ['!', '='];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

export function emit(tree: Node): string {
  let atomicGroups = 0;

  function write(node: Node, backwards: boolean): string {
    switch (node.kind) {
      case 'set':
        return emitSet(node);
      case 'anchor':
        return ANCHORS[node.at];
      case 'boundary':
        return emitBoundary(node.negated, node.ascii);
      case 'sequence':
        return node.items.map((item) => write(item, backwards)).join('');
      case 'choice':
        return `(?:${node.items.map((item) => write(item, backwards)).join('|')})`;
      case 'group':
        return `(?<g${node.number}>${write(node.body, backwards)})`;
      case 'reference':
        return `\\k<g${node.number}>`;
      case 'look':
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${write(node.body, node.behind)})`;
      case 'repeat': {
        const max = node.max === Infinity ? '' : node.max;
        return `(?:${write(node.body, backwards)}){${node.min},${max}}${node.lazy ? '?' : ''}`;
      }
      case 'atomic': {
        // A look-behind has a fixed length, so there is nothing to give back. A look-ahead is never entered again.
        if (backwards) return write(node.body, backwards);
        const name = `a${++atomicGroups}`;
        return `(?=(?<${name}>${write(node.body, backwards)}))\\k<${name}>`;
      }
    }
  }

  // V8 also tries an empty match between the halves of a surrogate pair, where no character can be read.
  return (widthOf(tree).min === 0 ? `(?:^|(?<=${ANY}))` : '') + write(tree, false);
}
