// Copies a case's `artifacts` into its folder, before its `after` or another case can remove or overwrite them.
import { constants } from 'node:fs';
import { cp, lstat } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { messageOf } from '../errors.ts';
import { findFiles, isUnaskedDotfile } from '../io/glob.ts';
import { displayPath, isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import type { Finding } from '../results/types.ts';
import type { Case } from '../suite/model.ts';
import { formatBytes } from '../text/format.ts';
import { caseKey } from './case-keys.ts';
import type { Needs } from './steps/context.ts';

export class Artifacts {
  readonly #context: Needs<'run' | 'folder' | 'variables'>;
  readonly #testCase: Case;
  /** By path. */
  readonly #sizes = new Map<string, number>();
  readonly #matched = new Set<string>();
  #room: number;

  constructor(context: Needs<'run' | 'folder' | 'variables'>, testCase: Case) {
    this.#context = context;
    this.#testCase = testCase;
    this.#room = context.run.options.maxArchiveMb * MIB;
  }

  /** A further call adds new files, and replaces those that have grown. Whatever goes wrong is given as a warning. */
  async copy(): Promise<Finding[]> {
    const { spec } = this.#testCase;
    const warnings: Finding[] = [];
    try {
      for (const [index, pattern] of caseKey(this.#context.variables, this.#testCase, 'artifacts')?.entries() ?? []) {
        for (const note of await this.#copyMatches(pattern))
          warnings.push({ ...spec.at('artifacts', index), message: `the artifact "${pattern}" ${note}` });
      }
    } catch (error) {
      warnings.push({ ...spec.at('artifacts'), message: `could not keep the artifacts: ${messageOf(error)}` });
    }
    return warnings;
  }

  async #copyMatches(pattern: string): Promise<string[]> {
    const { run, folder } = this.#context;
    const { workspace } = run;
    const found = await findFiles(pattern, workspace, false);
    if (found.length > 0) this.#matched.add(pattern);
    const notes = this.#matched.has(pattern) ? [] : ['matches no file'];
    for (const path of found) {
      const name = isInside(workspace, path) ? relative(workspace, path) : join('outside', path.replace(':', ''));
      const isKeptAnyway = isInside(run.outputDir, path) || isInside(folder.outputDir, path);
      if (isKeptAnyway || isUnaskedDotfile(isInside(workspace, path) ? name : basename(path), pattern)) continue;
      const stats = await lstat(path);
      const kept = this.#sizes.get(path);
      if ((!stats.isFile() && !stats.isSymbolicLink()) || (kept !== undefined && stats.size <= kept)) continue;
      if (stats.size - (kept ?? 0) > this.#room) {
        notes.push(
          `matches ${displayPath(path)} (${formatBytes(stats.size)}), which is left out: it does not fit max-archive-mb`,
        );
        continue;
      }
      this.#room -= stats.size - (kept ?? 0);
      this.#sizes.set(path, stats.size);
      await cp(path, join(folder.path, 'artifacts', name), {
        verbatimSymlinks: true,
        mode: constants.COPYFILE_FICLONE,
      });
    }
    return notes;
  }
}
