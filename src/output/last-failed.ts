// The cases whose latest run failed, for --last-failed. A run of other cases leaves them on the list.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { messageOf, type Problem } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { statOf } from '../io/stat.ts';
import { readStored } from '../io/stored.ts';
import { failsRun } from '../results/totals.ts';
import type { CaseResult } from '../results/types.ts';
import { LAST_FAILED } from './layout.ts';

const VERSION = 1;

const FORMAT = {
  title: 'list of failed cases',
  version: VERSION,
  schema: z.object({ version: z.literal(VERSION), failed: z.array(z.string()) }),
  cure: 'Delete it to use --last-failed again',
};

/** Undefined if the file is damaged or from a newer release. */
export async function readLastFailed(outputDir: string): Promise<Set<string> | undefined> {
  const path = join(outputDir, LAST_FAILED);
  if (!existsSync(path)) return new Set();
  // A FIFO would wait for ever.
  if (!statOf(path)?.isFile()) return undefined;
  return readStored(path, FORMAT).then(
    ({ failed }) => new Set(failed),
    () => undefined,
  );
}

/** Gives a warning if it cannot. A list that cannot be read is left alone. */
export async function recordLastFailed(outputDir: string, details: readonly CaseResult[]): Promise<Problem[]> {
  const failed = await readLastFailed(outputDir);
  if (!failed)
    return [{ message: `${LAST_FAILED} in the output folder is damaged or from a newer release. ${FORMAT.cure}` }];
  const sizeBefore = failed.size;
  for (const { id, status } of details) {
    if (failsRun(status)) failed.add(id);
    else if (status !== 'skipped') failed.delete(id);
  }
  try {
    if (sizeBefore + failed.size > 0)
      await writeAtomically(
        join(outputDir, LAST_FAILED),
        `${JSON.stringify({ version: VERSION, failed: [...failed] })}\n`,
      );
    return [];
  } catch (error) {
    return [{ message: `could not write ${LAST_FAILED}: ${messageOf(error)}` }];
  }
}
