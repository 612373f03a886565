// Reads back a versioned JSON file that we wrote.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as z from 'zod';
import { codeOf, InputError, messageOf } from '../errors.ts';
import { clip, firstLine } from '../text/format.ts';
import { firstForeignLine } from './encoding.ts';
import { displayPath } from './paths.ts';
import { decodeText } from './recode.ts';

const DAMAGE_CHARS = 200;

interface StoredFormat<Value> {
  /** Such as `results file`. */
  readonly title: string;
  readonly version: number;
  readonly schema: z.ZodType<Value>;
  /** What to do about a damaged one. */
  readonly cure: string;
}

type Parsed<Value> = { readonly value: Value } | { readonly newerVersion: number } | { readonly damage: string };

const versioned = z.object({ version: z.number() });

export async function parseStored<Value>(
  bytes: Buffer,
  version: number,
  schema: z.ZodType<Value>,
): Promise<Parsed<Value>> {
  const foreign = firstForeignLine(bytes);
  if (foreign?.isAmongUtf8) return { damage: `line ${foreign.line} is not UTF-8, though others are` };
  let data: unknown;
  try {
    data = JSON.parse(await decodeText(bytes));
  } catch (error) {
    return { damage: clip(firstLine(messageOf(error)), DAMAGE_CHARS) };
  }
  const found = versioned.safeParse(data).data?.version ?? version;
  if (found > version) return { newerVersion: found };
  const parsed = schema.safeParse(data);
  if (parsed.success) return { value: parsed.data };
  const [issue] = parsed.error.issues;
  return { damage: clip([issue?.path.join('.'), issue?.message].filter(Boolean).join(': '), DAMAGE_CHARS) };
}

/** Takes a path or the bytes. Throws an InputError, which calls the file `name`. */
export async function readStored<Value>(
  file: string | AsyncIterable<Buffer>,
  { title, version, schema, cure }: StoredFormat<Value>,
  name = typeof file === 'string' ? displayPath(resolve(file)) : title,
): Promise<Value> {
  const refuse = (message: string) => new InputError([{ file: name, message }]);
  const bytes = await (typeof file === 'string' ? readFile(file) : buffer(file)).catch((error: unknown) => {
    throw refuse(`cannot read this ${title}: ${codeOf(error) === 'ENOENT' ? 'it does not exist' : messageOf(error)}`);
  });
  const parsed = await parseStored(bytes, version, schema);
  if ('value' in parsed) return parsed.value;
  throw refuse(
    'damage' in parsed
      ? `is not a ${title}, or is damaged (${parsed.damage}). ${cure}`
      : `is a ${title} of version ${parsed.newerVersion}, and this cli-test reads up to version ${version}. Update cli-test`,
  );
}
