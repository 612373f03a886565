// Checks a tree against a schema, and puts each fault on its line.
import { distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { expectedSchema } from '../check/schema.ts';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { explainIssue } from '../schema/explain.ts';
import type { Located, Path } from '../schema/located.ts';
import { isCommentKey, placeAt, type Tree } from '../schema/tree.ts';
import { nearest } from '../text/nearest.ts';
import { homeOf, shapeHint } from './hints.ts';

type Expand = (text: string) => string;

/** Variables are not replaced here: a script gets them from its environment, and a command as it is split into words. */
const VERBATIM = new Set(['run', 'command', 'variables', 'plugins']);

/** Where cli-test-framework reads null as "not given". Anywhere else, `null` is the text that was typed. */
export const NULLABLE = new Set(
  `args data_filter description end_column end_line env environment_variables estimated_time extends key_field min_memory_mb
   output_matches priority resources setup table_regex tables tags type variables xfail_reason`.split(/\s+/),
);

/** Maps whose keys users choose, so that no key means anything to us. */
const FREE_MAPS = new Set(['capture', 'env', 'environment_variables', 'variables']);

const LISTED_KEYS = 14;

const asTyped: Expand = (text) => text;

/** `free` is a map whose own keys mean nothing to us; in `data`, such as a plugin's, no key does at any depth. */
type Reading = 'ours' | 'free' | 'checks' | 'data';

function isPluginKey(key: string, reading: Reading): boolean {
  return key === 'options' || (reading === 'checks' && !Object.hasOwn(expectedSchema.shape, key));
}

function readingUnder(key: string): Reading {
  return key === 'expected' ? 'checks' : FREE_MAPS.has(key) ? 'free' : 'ours';
}

function toData(tree: Tree, expand: Expand, reading: Reading = 'ours'): unknown {
  const inner = reading === 'data' ? reading : 'ours';
  if (tree.kind === 'list') return tree.items.map((item) => toData(item, expand, inner));
  if (tree.kind === 'scalar') {
    try {
      return tree.isNull && tree.text === '' ? null : expand(tree.text);
    } catch (error) {
      throw new InputError([{ ...tree.place, message: messageOf(error) }]);
    }
  }
  const entries: [string, unknown][] = [];
  for (const [key, value] of tree.entries) {
    if (reading === 'free' || reading === 'data') entries.push([key, toData(value, expand, inner)]);
    else if (isCommentKey(key)) continue;
    else if (isPluginKey(key, reading)) entries.push([key, toData(value, expand, 'data')]);
    else if (NULLABLE.has(key) && value.kind === 'scalar' && value.isNull) continue;
    else entries.push([key, toData(value, VERBATIM.has(key) ? asTyped : expand, readingUnder(key))]);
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

/** Where no key is much like the unknown one, a short list helps more than the nearest alone. */
function suggest(key: string, known: readonly string[]): string {
  const home = homeOf(key, known);
  if (home !== undefined) return `it belongs under \`${home}\`. Indent it there`;
  const [near = ''] = nearest(key, known);
  const isFar = distance(key.toLowerCase(), near) > Math.max(key.length, near.length) / 2 && !near.includes(key);
  return `did you mean \`${near}\`?${isFar && known.length <= LISTED_KEYS ? ` The keys here are ${known.join(', ')}` : ''}`;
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
  const parsed = schema.safeParse(toData(tree, expand, reading), { error: describeIssue });
  if (!parsed.success) throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(issue, tree)));
  return { value: parsed.data, at: (...path) => placeAt(tree, path) };
}

/** For a part that is completed elsewhere, whose values cannot be judged yet. */
export function unknownKeys(schema: z.ZodType, tree: Tree): Problem[] {
  const issues = schema.safeParse(toData(tree, asTyped), { error: describeIssue }).error?.issues ?? [];
  return issues.filter(({ code }) => code === 'unrecognized_keys').flatMap((issue) => problemsOf(issue, tree));
}
