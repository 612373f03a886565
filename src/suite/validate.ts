// Checks a tree against a schema, and puts each fault on its line.
import * as z from 'zod';
import { expectedSchema, STREAMS } from '../check/schema.ts';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { explainIssue } from '../schema/explain.ts';
import { tagScalar } from '../schema/json-scalar.ts';
import type { Located, Path } from '../schema/located.ts';
import { isCommentAmongNames, isCommentKey, locatedIn, placeAt, type ScalarTree, type Tree } from '../schema/tree.ts';
import { likelyMeant } from '../text/nearest.ts';
import { homeOf, leftOutHint, shapeHint, synonymOf } from './hints.ts';

type Expand = (text: string, isPattern?: boolean) => string;

/** Variables are not replaced here: a script gets them from its environment, and a command as it is split into words. */
const VERBATIM = new Set(['run', 'command', 'variables', 'plugins']);

/** Where cli-test-framework reads null as "not given". Anywhere else, `null` is the text that was typed. */
export const NULLABLE = new Set(
  `args data_filter description end_column end_line env environment_variables estimated_time extends fail_pattern interpreter key_field
   min_memory_mb output_matches outputs pass_pattern priority resources setup table_regex tables tags type variables xfail_reason`.split(
    /\s+/,
  ),
);

const PATTERN_KEYS =
  'matches not_matches output_matches in_order last_line pattern include exclude start stop error_if output screen block_start table_regex pass_pattern fail_pattern';

const READINGS = new Map<string, Reading>([
  ...PATTERN_KEYS.split(' ').map((key) => [key, 'pattern'] as const),
  ['expected', 'checks'],
  ['variables', 'free'],
  ['create', 'free'],
  ['env', 'environment'],
  ['environment_variables', 'environment'],
  ['capture', 'captures'],
  ['fields', 'named'],
]);

const asTyped: Expand = (text) => text;

/**
 * How the values under a key are read. In a `free` map, an `environment` or the `captures`, the keys mean nothing to us.
 * In `data`, such as a plugin's, no key does at any depth. Nor in `json`, whose scalars keep their kind.
 * A `named` map has the user's names as keys, and our keys under each.
 */
type Reading =
  'ours' | 'pattern' | 'checks' | 'free' | 'environment' | 'captures' | 'named' | 'data' | 'text checks' | 'json';

function readingUnder(key: string, reading: Reading): Reading {
  if (key === 'options' || (reading === 'checks' && !Object.hasOwn(expectedSchema.shape, key))) return 'data';
  if (reading === 'checks' && [...STREAMS, 'files'].includes(key)) return 'text checks';
  if (reading === 'text checks' && key === 'json') return 'json';
  return READINGS.get(key) ?? 'ours';
}

function readScalar({ isNull, text, place }: ScalarTree, expand: Expand, reading: Reading): string | null {
  // A variable that is left empty is set, and one that is null is unset.
  if (isNull && reading === 'environment') return text === '' ? text : null;
  if (isNull && text === '') return null;
  try {
    return expand(text, reading === 'pattern' || reading === 'captures');
  } catch (error) {
    throw new InputError([{ ...place, message: messageOf(error) }]);
  }
}

function toData(tree: Tree, expand: Expand, reading: Reading): unknown {
  if (tree.kind === 'list') return tree.items.map((item) => toData(item, expand, reading));
  if (tree.kind === 'scalar' && reading === 'json') return tagScalar(tree, readScalar(tree, expand, reading) ?? '');
  if (tree.kind === 'scalar') return readScalar(tree, expand, reading);
  if (reading === 'named') {
    const named = [...tree.entries].filter(([name, value]) => !isCommentAmongNames(name, value));
    return Object.fromEntries(named.map(([name, value]) => [name, toData(value, expand, 'ours')]));
  }
  const areOurKeys = ['ours', 'checks', 'text checks', 'pattern'].includes(reading);
  const entries: [string, unknown][] = [];
  for (const [key, value] of tree.entries) {
    const inner = areOurKeys ? readingUnder(key, reading) : reading;
    if (areOurKeys && isCommentKey(key)) continue;
    // zod would drop it, and with it the check.
    if (areOurKeys && inner === 'json' && value.kind === 'map' && value.entries.has('__proto__'))
      throw new InputError([{ ...value.place, message: 'write the path `__proto__` as `$.__proto__`' }]);
    if (inner === 'data' || !areOurKeys) entries.push([key, toData(value, expand, inner)]);
    else if (!(NULLABLE.has(key) && value.kind === 'scalar' && value.isNull))
      entries.push([key, toData(value, VERBATIM.has(key) ? asTyped : expand, inner)]);
  }
  return Object.fromEntries(entries);
}

function subjectOf(path: Path): string {
  const key = path.findLast((step) => typeof step === 'string');
  return key === undefined ? 'this entry' : `\`${key}\``;
}

/** zod hands an issue's schema to the error map only, so the known keys travel in the message. */
function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return explainIssue(issue);
  return issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape).join(' ') : '';
}

/** The code that zod would write and compile for each map saves no time, even on 10,000 cases. */
const PARSING = { error: describeIssue, jitless: true };

/** Where no key is much like the unknown one, the list helps more than a wrong guess. */
function suggest(key: string, known: readonly string[]): string {
  const home = homeOf(key, known);
  if (home !== undefined) return `it belongs under \`${home}\`. Indent it there`;
  const instead = leftOutHint(key, known);
  if (instead !== undefined) return instead;
  const near = synonymOf(key, known) ?? likelyMeant(key, known);
  return near === undefined ? `the keys here are ${known.toSorted().join(', ')}` : `did you mean \`${near}\`?`;
}

function problemsOf(issue: z.core.$ZodIssue, tree: Tree): Problem[] {
  if (issue.code !== 'unrecognized_keys') {
    const hint = issue.code === 'invalid_type' ? shapeHint(issue.path.at(-1)) : '';
    return [{ ...placeAt(tree, issue.path), message: `${subjectOf(issue.path)} ${issue.message}${hint}` }];
  }
  const where = issue.path.length > 0 ? ` in ${subjectOf(issue.path)}` : '';
  return issue.keys.map((key) => ({
    ...placeAt(tree, [...issue.path, key]),
    message: `unknown key \`${key}\`${where}: ${suggest(key, issue.message.split(' '))}`,
  }));
}

/** Throws an InputError with every fault. */
export function resolveTree<Schema extends z.ZodType>(
  schema: Schema,
  tree: Tree,
  expand = asTyped,
  reading: Reading = 'ours',
): Located<z.output<Schema>> {
  const parsed = schema.safeParse(toData(tree, expand, reading), PARSING);
  if (!parsed.success) throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(issue, tree)));
  return locatedIn(tree, parsed.data);
}

/** A variable may yet turn such text into a valid number, pattern or name. It may not be used for true or false. */
function awaitsValue(issue: z.core.$ZodIssue, isOpen: (text: string) => boolean): boolean {
  const isAboutText =
    issue.code === 'custom' || (issue.code === 'invalid_type' && ['number', 'int'].includes(issue.expected));
  return isAboutText && typeof issue.input === 'string' && isOpen(issue.input);
}

/**
 * Checks a tree that still holds the run's variables, and gives no value: only `resolveTree` does, once they are known.
 * `isOpen` tells which texts hold one. Throws an InputError with every fault that can be seen already.
 */
export function checkTree(schema: z.ZodType, tree: Tree, expand: Expand, isOpen: (text: string) => boolean): void {
  const { error } = schema.safeParse(toData(tree, expand, 'ours'), { ...PARSING, reportInput: true });
  const issues = error?.issues.filter((issue) => !awaitsValue(issue, isOpen)) ?? [];
  if (issues.length > 0) throw new InputError(issues.flatMap((issue) => problemsOf(issue, tree)));
}

/** For a part that is completed elsewhere, whose values cannot be judged yet. */
export function unknownKeys(schema: z.ZodType, tree: Tree): Problem[] {
  const issues = schema.safeParse(toData(tree, asTyped, 'ours'), PARSING).error?.issues ?? [];
  return issues.filter(({ code }) => code === 'unrecognized_keys').flatMap((issue) => problemsOf(issue, tree));
}
