// What the schemas of text checks are made of.
import * as z from 'zod';
import { parseNumber } from '../../compare/decimal.ts';
import { compileCapturing, searchTree } from '../../pattern/compile.ts';
import { compiledBy, patternSchema } from '../../pattern/schema.ts';
import type { Node } from '../../pattern/tree.ts';
import { checkedText, nonEmptyText, oneOrMany } from '../../schema/scalars.ts';
import { clip } from '../../text/format.ts';
import { readCodeRule } from '../exit-codes.ts';

export { tolerance } from '../../compare/schema.ts';
export { text } from '../../schema/scalars.ts';
export const map = z.strictObject;
export const anyValues = z.record(z.string(), z.unknown().meta({ anyValue: true }));

const EMPTY = 'must not be empty';
const NO_RETURN =
  'can never be found, as line ends are read as \\n. To check them, use `compare_files` with `strict_line_ends`';
const CR = 13;

export const some = <Item extends z.ZodType>(item: Item) => oneOrMany(item).refine((items) => items.length > 0, EMPTY);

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

export const pattern = patternSchema.refine((source) => source !== '', EMPTY);
export const scanned = compiledBy(compileCapturing, patternFault);
export const forbiddenPattern = compiledBy(searchTree, patternFault);
export const literal = checkedText((wanted) => (wanted.includes('\r') ? NO_RETURN : undefined), nonEmptyText);

const AMOUNT = 'must be a whole number, or a comparison in quotes such as ">=3"';
export const amount = checkedText(
  (written) =>
    readCodeRule(written) && !written.includes('-') ? undefined : `${AMOUNT}, but is "${clip(written, 60)}"`,
  z.string(AMOUNT),
).meta({ typeName: 'integer or comparison' });

/** Kept as text, so that no digit is lost. */
export const bound = checkedText((written) =>
  Number.isNaN(parseNumber(written) ?? Number.NaN) ? `must be a number, but is "${clip(written, 60)}"` : undefined,
)
  .meta({ typeName: 'number' })
  .optional();

/** Says what is wrong with a map as a whole, once its parts are right. */
export function whole<Value>(complain: (value: Value) => string | undefined) {
  return (value: Value, context: z.RefinementCtx): void => {
    const message = context.issues.length > 0 ? undefined : complain(value);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
  };
}
