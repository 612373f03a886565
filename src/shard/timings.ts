// The times that a plan used, frozen in a file for its shards.
import { resolve } from 'node:path';
import * as z from 'zod';
import { InputError, messageOf } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { displayPath } from '../io/paths.ts';
import { readStored } from '../io/stored.ts';

/** Seconds by case id. */
export type Timings = ReadonlyMap<string, number>;

const VERSION = 1;

// Pairs, because a case may be called `__proto__`.
const schema = z.object({ version: z.literal(VERSION), timings: z.array(z.tuple([z.string(), z.number().min(0)])) });

export async function readTimings(path: string): Promise<Timings> {
  const cure = 'Name a file that plan wrote, or a new one for it to write';
  return new Map((await readStored(path, { title: 'timings file', version: VERSION, schema, cure })).timings);
}

export async function writeTimings(path: string, timings: Timings): Promise<void> {
  const rows = [...timings].map((pair) => `\n    ${JSON.stringify(pair)}`).join(',');
  await writeAtomically(path, `{\n  "version": ${VERSION},\n  "timings": [${rows}\n  ]\n}\n`).catch(
    (error: unknown) => {
      throw new InputError(`Cannot write the timings ${displayPath(resolve(path))}: ${messageOf(error)}`);
    },
  );
}
