// Which objects `tables`, `table_regex`, `ignore` and `fields` choose.
import picomatch from 'picomatch';
import { messageOf } from '../../errors.ts';
import { compilePattern } from '../../pattern/compile.ts';
import { nearest } from '../../text/nearest.ts';
import type { CompareOptions } from '../types.ts';
import { ancestorsOf, descendants, find, partsOf, splitPath } from './tree.ts';
import type { ArrayTree } from './types.ts';

const NEAR_NAMES = 5;

/** Splits at commas, but not at those that are escaped or within a repeat count or a set. */
function splitPatterns(list: string): string[] {
  const patterns = list.match(/(?:\\.|\{\d*,\d*\}|\[\^?\]?(?:\\.|[^\]\\])*\]|[^,])+/gs) ?? [];
  return patterns.map((pattern) => pattern.trim()).filter((pattern) => pattern !== '');
}

function fullMatcher(pattern: string): (name: string) => boolean {
  // As in cli-test-framework, a dot alone does not make a pattern.
  if (!/[[\]{}()*+?^$|\\]/.test(pattern)) return (name) => name === pattern;
  const [, flags, body] = /^((?:\(\?[a-zA-Z]+\))*)(.*)$/s.exec(pattern) ?? [];
  try {
    compilePattern(pattern);
    const regex = compilePattern(`${flags}\\A(?:${body})\\Z`);
    return (name) => regex.test(name);
  } catch (error) {
    throw new Error(`the table pattern "${pattern}" is not valid: ${messageOf(error)}`);
  }
}

/** Undefined if there is no selection. */
export function selectedPaths(
  trees: readonly ArrayTree[],
  { tables = [], table_regex = [] }: CompareOptions,
  progress: () => void,
): string[] | undefined {
  if (tables.length + table_regex.length === 0) return undefined;
  let listed: string[] | undefined;
  const names = () => {
    listed ??= [...new Set(trees.flatMap(({ root }) => descendants(root, progress)).map((path) => path.slice(1)))];
    return listed;
  };
  const nothing = (what: string, wanted: string) => {
    const near = nearest(wanted, names(), NEAR_NAMES);
    const hint = near.length > 0 ? `The nearest names are: ${near.join(', ')}` : 'Both are empty';
    return new Error(`${what} "${wanted}" matches nothing in ${trees.map(({ name }) => name).join(' or ')}. ${hint}`);
  };
  const named = tables.map((table) => {
    const [parent, name] = splitPath(table.trim());
    const exists = table.trim() === '/' || trees.some(({ root }) => find(root, parent)?.names.has(name));
    if (!exists) throw nothing('the table', table);
    return `/${partsOf(table.trim()).join('/')}`;
  });
  const patterns = table_regex.flatMap(splitPatterns);
  if (table_regex.length > 0 && patterns.length === 0) throw nothing('the table pattern', table_regex.join(','));
  const matched = patterns.flatMap((pattern) => {
    const found = names().filter(fullMatcher(pattern));
    if (found.length === 0) throw nothing('the table pattern', pattern);
    return found.map((name) => `/${name}`);
  });
  return [...new Set([...named, ...matched])].sort();
}

const globMatcher = (glob: string) => picomatch(glob, { dot: true, nonegate: true, windows: false });

/** A glob with no slash matches a name at any depth. */
function pathMatcher(glob: string): (path: string) => boolean {
  if (glob === '' || glob === '*' || glob === '**') return () => true;
  if (glob === '/') return (path) => path === '/';
  const matches = globMatcher(/\/./.test(glob) ? partsOf(glob).join('/') : `**/${partsOf(glob).join('')}`);
  return (path) => path !== '/' && matches(path.slice(1));
}

/** Tells whether `ignore` covers an object, or one of its attributes. */
export function ignoredBy(patterns: readonly string[] = []): (path: string, attribute?: string) => boolean {
  const objects = patterns.filter((pattern) => pattern !== '').map(pathMatcher);
  const attributes = patterns.flatMap((pattern) => {
    const [, owner, name] = /^(.*?)@(.+)$/s.exec(pattern) ?? [];
    return owner === undefined || name === undefined
      ? []
      : [{ isOwner: pathMatcher(owner), isName: globMatcher(name) }];
  });
  return (path, attribute) =>
    attribute === undefined
      ? objects.some((matches) => matches(path))
      : attributes.some(({ isOwner, isName }) => isOwner(path) && isName(attribute));
}

/** Tells whether a name in `fields` covers an object or an attribute: it does if `ignore` would leave that out. */
export function coveredBy(name: string): (path: string, attribute?: string) => boolean {
  const covers = ignoredBy([name]);
  return (path, attribute) =>
    (attribute !== undefined && covers(path, attribute)) || [...ancestorsOf(path), path].some((part) => covers(part));
}
