// Patterns mean what they mean in Python. Each function throws a plain reason for one that is wrong or not supported.
import { flagsFor, requireSameGroups, requireSameVerdict } from './differences.ts';
import { emit } from './emit.ts';
import { parsePattern } from './parse.ts';
import type { Node } from './tree.ts';
import { trimForSearch } from './trim.ts';

/** The smallest tree that finds a match in the same texts as the pattern. */
export function searchTree(source: string): Node {
  const { tree } = parsePattern(source);
  requireSameVerdict(tree);
  return trimForSearch(tree);
}

export function toRegExp(tree: Node, suffix = '', flags = ''): RegExp {
  const source = emit(tree) + suffix;
  const allFlags = flagsFor(tree) + flags;
  try {
    return new RegExp(source, allFlags);
  } catch (cause) {
    // The engine's own message would quote the whole translation.
    throw new Error('the pattern is too large', { cause });
  }
}

/** For `test` alone: the text of a match is not the pattern's. See `compileCapturing` for that. */
export function compilePattern(source: string): RegExp {
  return toRegExp(searchTree(source));
}

export interface CapturingPattern {
  readonly regex: RegExp;
  readonly groupCount: number;
  readonly groupNames: readonly string[];
  /** The text of a group of a match of `regex`, by Python's number or name. */
  group(match: RegExpMatchArray, group: number | string): string | undefined;
}

export function compileCapturing(source: string): CapturingPattern {
  const { tree, groupCount, groupNumbers } = parsePattern(source);
  requireSameGroups(tree);
  return {
    regex: toRegExp(tree),
    groupCount,
    groupNames: [...groupNumbers.keys()],
    group: (match, group) =>
      group === 0 ? match[0] : match.groups?.[`g${typeof group === 'string' ? groupNumbers.get(group) : group}`],
  };
}

/** The pattern with `^` and `$` holding at every line. */
export const atEveryLine = (source: string): string => `(?m)${source}`;
