// The cases whose latest run failed, for --last-failed. A run of other cases leaves them on the list.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { codeOf, messageOf, type Problem } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { regularSize } from '../io/regular.ts';
import type { CaseResult } from '../results/types.ts';
import { failsRun } from '../results/verdict.ts';
import { LAST_FAILED } from './layout.ts';

const VERSION = 1;

const listSchema = z.object({ version: z.literal(VERSION), failed: z.array(z.string()) });

/** Undefined if the file is damaged or from a newer release. */
export async function readLastFailed(outputDir: string): Promise<Set<string> | undefined> {
  const path = join(outputDir, LAST_FAILED);
  try {
    regularSize(path);
    return new Set(listSchema.parse(JSON.parse(await readFile(path, 'utf8'))).failed);
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? new Set() : undefined;
  }
}

/** Gives a warning if it cannot. A list that cannot be read is left alone. */
export async function recordLastFailed(outputDir: string, details: readonly CaseResult[]): Promise<Problem[]> {
  const failed = await readLastFailed(outputDir);
  if (!failed)
    return [
      {
        message: `${LAST_FAILED} in the output folder is damaged or from a newer release. Delete it to use --last-failed again`,
      },
    ];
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
