import * as z from 'zod';
import { parseNumber } from '../../compare/decimal.ts';
import { tolerance } from '../../compare/schema.ts';
import { compileCapturing, searchTree } from '../../pattern/compile.ts';
import { compiledBy, patternSchema } from '../../pattern/schema.ts';
import type { Node } from '../../pattern/tree.ts';
import { checkedText, flag, nonEmptyText, oneOrMany, text } from '../../schema/scalars.ts';
import { clip } from '../../text/format.ts';
import { transformSchema } from '../../transform/schema.ts';
import { encodingSchema } from '../encoding-schema.ts';
import { readCodeRule } from '../exit-codes.ts';

const EMPTY = 'must not be empty';
const NO_RETURN =
  'can never be found, as line ends are read as \\n. To check them, use `compare_files` with `strict_line_ends`';
const CR = 13;

const some = <Item extends z.ZodType>(item: Item) => oneOrMany(item).refine((items) => items.length > 0, EMPTY);

function needsReturn(node: Node): boolean {
  if (node.kind === 'set')
    return !node.negated && node.categories.length === 0 && node.ranges.flat().every((code) => code === CR);
  if ('items' in node) return node.items.some(needsReturn);
  if (node.kind === 'repeat') return node.min > 0 && needsReturn(node.body);
  return node.kind === 'group' && needsReturn(node.body);
}

function patternFault(source: string): string | undefined {
  return source === '' ? EMPTY : needsReturn(searchTree(source)) ? NO_RETURN : undefined;
}

const pattern = patternSchema.refine((source) => source !== '', EMPTY);
export const scanned = compiledBy(compileCapturing, patternFault);
const literal = checkedText((wanted) => (wanted.includes('\r') ? NO_RETURN : undefined), nonEmptyText);

const AMOUNT = 'must be a whole number, or a comparison in quotes such as ">=3"';
const amount = checkedText(
  (written) =>
    readCodeRule(written) && !written.includes('-') ? undefined : `${AMOUNT}, but is "${clip(written, 60)}"`,
  z.string(AMOUNT),
);

/** Kept as text, so that no digit is lost. */
const bound = checkedText((written) =>
  Number.isNaN(parseNumber(written) ?? Number.NaN) ? `must be a number, but is "${clip(written, 60)}"` : undefined,
).optional();

/** Says what is wrong with a map as a whole, once its parts are right. */
function whole<Value>(complain: (value: Value) => string | undefined) {
  return (value: Value, context: z.RefinementCtx): void => {
    const message = context.issues.length > 0 ? undefined : complain(value);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
  };
}

const count = z.strictObject({
  pattern: scanned.describe('The pattern to count.'),
  is: amount.describe('A number, or a comparison such as ">=3".'),
});

const value = z
  .strictObject({
    pattern: scanned.describe('The number is the first group, or else the whole, of its last match.'),
    equals: bound.describe('What the number must be, within `rtol` and `atol`.'),
    min: bound.describe('The least that it may be.'),
    max: bound.describe('The most that it may be.'),
    rtol: tolerance.optional().describe('Relative tolerance for `equals`.'),
    atol: tolerance.optional().describe('Absolute tolerance for `equals`.'),
  })
  .superRefine(
    whole(({ equals, min, max, rtol, atol }) => {
      if ((equals ?? min ?? max) === undefined) return 'checks nothing: add `equals`, `min` or `max`';
      if (equals === undefined && (rtol ?? atol) !== undefined) return 'needs `equals` for its `rtol` or `atol`';
      const isCrossed = (parseNumber(min ?? '') ?? -Infinity) > (parseNumber(max ?? '') ?? Infinity);
      return isCrossed ? 'has a `min` above its `max`' : undefined;
    }),
  );

const checks = z
  .strictObject({
    equals: text.describe('The whole text, with or without one final newline.'),
    contains: some(literal).describe('Texts that must each appear.'),
    not_contains: some(literal).describe('Texts that must not appear.'),
    matches: some(pattern).describe('Patterns that must each be found. ^ and $ hold at every line only after (?m).'),
    not_matches: some(compiledBy(searchTree, patternFault)).describe(
      'Patterns that must not be found. ^ and $ hold at every line.',
    ),
    in_order: some(scanned).describe('Patterns that must be found one after another.'),
    last_line: some(pattern).describe('Patterns that must be found in the last line that is not blank.'),
    line_count: amount.describe('The number of lines, or a comparison such as ">=3".'),
    count: some(count).describe('How often a pattern matches: a number, or a comparison such as ">=3".'),
    value: some(value).describe('A number in the text, and its bounds.'),
    baseline: nonEmptyText.describe('A golden file, relative to the workspace.'),
  })
  .partial();

const shape = {
  ...checks.shape,
  transform: oneOrMany(transformSchema).optional().describe('Changes to make to the lines first.'),
  rtol: tolerance.optional().describe('Relative tolerance for the numbers in `baseline`.'),
  atol: tolerance.optional().describe('Absolute tolerance for the numbers in `baseline`.'),
};

export type TextChecks = z.output<z.ZodObject<typeof shape>>;

const CHECK_KEYS = checks.keyof().options;

const readsText = (given: TextChecks): boolean => CHECK_KEYS.some((key) => given[key] !== undefined);

function faultOf(given: TextChecks): string | undefined {
  if (!readsText(given)) return `checks no text: add one of ${CHECK_KEYS.join(', ')}`;
  const isIdle = given.baseline === undefined && (given.rtol ?? given.atol) !== undefined;
  return isIdle ? 'needs `baseline` for its `rtol` or `atol`. For one number, put them inside `value`' : undefined;
}

export const textChecksSchema = z.strictObject(shape).superRefine(whole(faultOf));

export const fileChecksSchema = z
  .strictObject({
    path: nonEmptyText.describe('The file that the command wrote, relative to the workspace.'),
    exists: flag.optional().describe('True by default.'),
    encoding: encodingSchema.optional().describe('The encoding of the file, where it cannot be detected.'),
    ...shape,
  })
  .superRefine(
    whole(({ path: _, exists, ...rest }) => {
      if (Object.keys(rest).length === 0) return undefined;
      return exists === false ? 'cannot check the text of a file with `exists: false`' : faultOf(rest);
    }),
  );

export type FileChecks = z.output<typeof fileChecksSchema>;
export type CountCheck = z.output<typeof count>;
export type ValueCheck = z.output<typeof value>;
