// Every scalar of a case file, a flag or an action input reaches its schema as the text that was typed,
// so `1.10` stays `1.10` as an argument and `"60"` serves as a number. These schemas read that text.
import * as z from 'zod';

export const DECIMAL = /^[+-]?(\d[\d_]*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
export const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

function readNumber(value: unknown): unknown {
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value.replaceAll('_', '')) : value;
}

export const text = z.string();

export const nonEmptyText = z.string().min(1, 'must not be empty');

/** A number within the bounds of the given schema, as in `numeric(z.int().min(1))`. */
export function numeric<Schema extends z.ZodType>(bounds: Schema) {
  return z.preprocess(readNumber, bounds);
}

export const flag = z.preprocess(
  (value) =>
    typeof value === 'string' && Object.hasOwn(BOOLEANS, value.toLowerCase()) ? BOOLEANS[value.toLowerCase()] : value,
  z.boolean(),
);

/** A list, where one item may also stand alone. */
export function oneOrMany<Item extends z.ZodType>(item: Item) {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item)).meta({ oneOrMany: true });
}

/** Text of which `complain` has nothing to say. */
export function checkedText(complain: (value: string) => string | undefined, base = text) {
  return base.superRefine((value, context) => {
    const message = complain(value);
    if (message !== undefined) context.addIssue({ code: 'custom', message });
  });
}

/** A YAML value that was left empty is the empty text. */
export const textOrEmpty = z.preprocess((value) => value ?? '', text);

/** A map whose keys users choose. */
export function namedValues<Value extends z.ZodType>(name: RegExp, complaint: string, value: Value) {
  return z.record(z.string().regex(name), value, {
    error: (issue) => (issue.code === 'invalid_key' ? complaint : undefined),
  });
}

/** Seconds, or null for no limit. */
export const timeLimit = z.preprocess(
  (value) => (typeof value === 'string' && /^(null|~)$/i.test(value) ? null : readNumber(value)),
  z
    .number({
      error: (issue) =>
        issue.code === 'invalid_type' ? 'must be a number of seconds, or null for no limit' : undefined,
    })
    .positive()
    .nullable(),
);
