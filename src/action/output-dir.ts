import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RunOptions } from '../engine/options.ts';
import { codeOf } from '../errors.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';

/** False if this job has claimed the folder before. The runner empties RUNNER_TEMP between jobs. */
function claim(folder: string): boolean {
  const temp = process.env.RUNNER_TEMP;
  if (!temp) return true;
  try {
    mkdirSync(join(temp, `cli-test-used-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`));
    return true;
  } catch (error) {
    return codeOf(error) !== 'EEXIST';
  }
}

/** The output folder for this use of the action. The default one gives way, so that earlier reports survive. */
export function claimOutputDir({ workspace, outputDir }: RunOptions): string {
  for (let use = 1; ; use++) {
    const candidate = use === 1 ? outputDir : `${outputDir}-${use}`;
    if (claim(resolve(workspace, candidate)) || outputDir !== DEFAULT_OUTPUT_DIR) return candidate;
  }
}
