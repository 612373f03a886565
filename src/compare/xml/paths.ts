// The small part of XPath that `ignore` takes.
import { ANY_DEPTH, nameMatcher, type PathSyntax, type Segment } from '../tree/ignore.ts';

export const TEXT = 'text()';

export interface Step {
  /** As written: `b`, `ns:b`, `@id` or `text()`. */
  readonly name: string;
  /** Among the siblings of that name, from 1. */
  readonly index: number;
}

const SEGMENT = /^(?:(@?)([\p{L}\p{M}\p{N}_:.*-]+)|text\(\))(?:\[([1-9]\d*)\])?$/u;

function segmentOf(text: string): Segment<Step> | undefined {
  if (text === '') return ANY_DEPTH;
  const [whole, mark, pattern, wanted] = SEGMENT.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const matches = nameMatcher(pattern ?? '');
  const isNamed = (name: string) => {
    if (name === TEXT || pattern === undefined) return name === TEXT && pattern === undefined;
    if (name.startsWith('@') !== (mark === '@')) return false;
    // A name with no prefix covers every namespace.
    return matches(name.replace(pattern.includes(':') ? /^@/ : /^@?(.*:)?/, ''));
  };
  return ({ name, index }) => isNamed(name) && (wanted === undefined || index === Number(wanted));
}

function parse(text: string): Segment<Step>[] | undefined {
  if (text === '' || text.endsWith('/')) return undefined;
  const segments = (text.startsWith('/') ? text.slice(1) : `/${text}`).split('/').map(segmentOf);
  return segments.every((segment) => segment !== undefined) ? segments : undefined;
}

export const XML_PATHS: PathSyntax<Step> = {
  parse,
  join: (parent, { name }) => `${parent}/${name}`,
  examples: '/a/b[2], //stamp, @id or //run/@date',
};
