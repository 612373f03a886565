// Reads back a versioned JSON file that we wrote.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import * as z from 'zod';
import { codeOf, InputError, messageOf } from '../errors.ts';
import { clip, firstLine } from '../text/format.ts';
import { displayPath } from './paths.ts';
import { decodeText } from './recode.ts';

interface StoredFormat<Value> {
  /** Such as `results file`. */
  readonly title: string;
  readonly version: number;
  readonly schema: z.ZodType<Value>;
  /** What to do about a damaged one. */
  readonly cure: string;
}

const versioned = z.object({ version: z.int() });

/** Throws an InputError, which calls the file `name`. */
export async function readStored<Value>(
  path: string,
  { title, version, schema, cure }: StoredFormat<Value>,
  name = displayPath(resolve(path)),
): Promise<Value> {
  const refuse = (message: string) => new InputError([{ file: name, message }]);
  const damaged = (cause: string) => refuse(`is not a ${title}, or is damaged (${clip(cause, 200)}). ${cure}`);
  const text = await readFile(path)
    .then(decodeText)
    .catch((error: unknown) => {
      throw refuse(`cannot read this ${title}: ${codeOf(error) === 'ENOENT' ? 'it does not exist' : messageOf(error)}`);
    });
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw damaged(firstLine(messageOf(error)));
  }
  const found = versioned.safeParse(data).data?.version ?? version;
  if (found > version) {
    throw refuse(
      `is a ${title} of version ${found}, and this cli-test reads up to version ${version}. Update cli-test`,
    );
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw damaged([issue?.path.join('.'), issue?.message].filter(Boolean).join(': '));
}
