import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RunOptions } from '../engine/options.ts';
import { codeOf } from '../errors.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';

/** False if this job has made the claim before. */
function claim(path: string): boolean {
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    return codeOf(error) !== 'EEXIST';
  }
}

/** The default folder gives way, so that earlier reports survive. The runner empties RUNNER_TEMP between jobs. */
function firstFree(workspace: string, outputDir: string, isFree: (claimPath: string) => boolean): string {
  const temp = process.env.RUNNER_TEMP;
  for (let use = 1; ; use++) {
    const candidate = use === 1 ? outputDir : `${outputDir}-${use}`;
    const hash = createHash('sha256').update(resolve(workspace, candidate)).digest('hex').slice(0, 16);
    if (!temp || isFree(join(temp, `cli-test-used-${hash}`)) || outputDir !== DEFAULT_OUTPUT_DIR) return candidate;
  }
}

/** The output folder for this use of the action. */
export const claimOutputDir = ({ workspace, outputDir }: RunOptions) => firstFree(workspace, outputDir, claim);

/** The one that `claimOutputDir` would give. */
export const nextOutputDir = (workspace = '.', outputDir = DEFAULT_OUTPUT_DIR) =>
  firstFree(workspace, outputDir, (path) => !existsSync(path));
