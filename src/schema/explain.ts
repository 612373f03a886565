// Words for zod's issues. Each message continues a sentence that starts with the key's name.

import type * as z from 'zod';
import { InputError } from '../errors.ts';
import { clip } from '../text/format.ts';

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of keys and values',
  record: 'a map of names and values',
};

function describeValue(value: unknown): string {
  if (value === null) return 'empty';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'a map';
  return typeof value === 'string' ? `"${clip(value, 60)}"` : String(value);
}

export function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  const given = describeValue(issue.input);
  switch (issue.code) {
    case 'invalid_type': {
      if (issue.input === undefined) return 'is missing';
      const cure =
        issue.expected === 'string' && given === 'a map' ? '. Put text that starts with { or holds ": " in quotes' : '';
      return `must be ${KINDS[issue.expected] ?? issue.expected}, but is ${given}${cure}`;
    }
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}, but is ${given}`;
    case 'too_small':
      if (issue.origin === 'array' || issue.origin === 'string') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, but is ${given}`;
    case 'too_big':
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}, but is ${given}`;
    default:
      return undefined;
  }
}

/** Reads flags, inputs or a caller's options. `nameOf` gives a key the name under which its user knows it. */
export function parseNamed<Schema extends z.ZodType>(
  schema: Schema,
  given: unknown,
  nameOf: (key: string) => string = (key) => key,
): z.output<Schema> {
  const parsed = schema.safeParse(given, { error: explainIssue, jitless: true });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      message: path.length > 0 ? `${nameOf(String(path[0]))} ${message}` : message,
    })),
  );
}
