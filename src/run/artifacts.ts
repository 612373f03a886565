// Copies a failing case's `artifacts` into its folder at once, before another case can overwrite them.
import { cp, lstat } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { messageOf } from '../errors.ts';
import { findFiles, isUnaskedDotfile } from '../io/glob.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import type { Case } from '../suite/model.ts';
import { formatBytes } from '../text/format.ts';
import type { Stage } from './stage.ts';
import { caseKey } from './steps/case-steps.ts';

async function copyMatches(stage: Stage, pattern: string, budget: { bytes: number }): Promise<string[]> {
  const { workspace, outputDir } = stage.context;
  const found = await findFiles(pattern, workspace, false);
  const notes = found.length === 0 ? ['matches no file'] : [];
  for (const path of found) {
    const name = isInside(workspace, path) ? relative(workspace, path) : join('outside', path.replace(':', ''));
    if (isInside(outputDir, path) || isUnaskedDotfile(isInside(workspace, path) ? name : basename(path), pattern))
      continue;
    const stats = await lstat(path);
    if (!stats.isFile() && !stats.isSymbolicLink()) continue;
    if (stats.size > budget.bytes) {
      notes.push(
        `matches ${displayPath(path)} (${formatBytes(stats.size)}), which is left out: it does not fit max-archive-mb`,
      );
      continue;
    }
    budget.bytes -= stats.size;
    await cp(path, join(stage.folder, 'artifacts', name), { verbatimSymlinks: true });
  }
  return notes;
}

/** Whatever goes wrong here is a warning. */
export async function keepArtifacts(stage: Stage, testCase: Case): Promise<void> {
  const { spec } = testCase;
  if (!spec.value.artifacts) return;
  const budget = { bytes: stage.context.options.maxArchiveMb * MIB };
  try {
    const artifacts = caseKey(stage, testCase, 'artifacts') ?? [];
    for (const [index, pattern] of artifacts.entries()) {
      for (const note of await copyMatches(stage, pattern, budget)) {
        stage.warnings.push({ ...spec.at('artifacts', index), message: `the artifact "${pattern}" ${note}` });
      }
    }
  } catch (error) {
    stage.warnings.push({ ...spec.at('artifacts'), message: `could not keep the artifacts: ${messageOf(error)}` });
  }
}
