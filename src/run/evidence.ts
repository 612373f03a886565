// Keeps both files of a failed comparison, and their diff, in the attempt's folder and so in its zip.
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BaselineDiff } from '../check/types.ts';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { copyTree } from '../io/copy.ts';
import { isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import type { Stage } from './stage.ts';

async function keepSide(stage: Stage, { path, name }: Side, folder: string): Promise<string[]> {
  if (!existsSync(path) || isInside(stage.folder, path)) return [];
  const tooLarge = await copyTree(path, join(folder, basename(path)), stage.context.options.maxArchiveMb * MIB);
  return tooLarge.length > 0 ? [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] : [];
}

/** Whatever goes wrong here is a warning. */
export async function keepEvidence(stage: Stage, { pair, comparison, finding }: BaselineDiff): Promise<void> {
  const folder = join(stage.folder, `comparison-${stage.nextNumber('comparison')}`);
  const warn = (message: string) => stage.warnings.push({ file: finding.file, line: finding.line, message });
  try {
    await mkdir(folder, { recursive: true });
    if (comparison) await stage.context.writeDiff(comparison, folder);
    for (const side of ['baseline', 'actual'] as const)
      (await keepSide(stage, pair[side], join(folder, side))).forEach(warn);
  } catch (error) {
    warn(`could not keep the compared files: ${messageOf(error)}`);
  }
}
