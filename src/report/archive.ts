import { join, posix } from 'node:path';
import { sum } from '../collections.ts';
import { codeOf, messageOf, type Problem } from '../errors.ts';
import { MIB } from '../limits.ts';
import { OUTPUT } from '../output/layout.ts';
import { failsRun } from '../results/totals.ts';
import type { Archive, CaseResult } from '../results/types.ts';
import { formatCount, plural } from '../text/format.ts';
import type { Masker } from '../text/mask.ts';
import { readmeOf } from './archive/readme.ts';
import { byTurns, overviewOf } from './overview.ts';

export interface ArchiveOptions {
  readonly maxArchives: number;
  readonly maxArchiveMb: number;
  readonly maxTotalArchiveMb: number;
  readonly archiveInclude: readonly string[];
  readonly archiveExclude: readonly string[];
  readonly outputDir: string;
  readonly masker: Masker;
  readonly signal: AbortSignal;
}

type KeptCase = CaseResult & { readonly folder: string };

/** Zips the folders of the cases that need a look, failures first. Never throws: what goes wrong is a warning. */
export async function archiveCases(
  details: readonly CaseResult[],
  options: ArchiveOptions,
): Promise<{ details: CaseResult[]; warnings: Problem[] }> {
  const archives = new Map<CaseResult, Archive>();
  const missed = new Map<string, number>();
  let room = options.maxTotalArchiveMb * MIB;
  for (const result of wantingArchives(details)) {
    const made =
      archives.size < options.maxArchives
        ? await archiveCase(result, room, options)
        : `max-archives is ${options.maxArchives}`;
    if (typeof made === 'string') missed.set(made, (missed.get(made) ?? 0) + 1);
    else {
      archives.set(result, made);
      room -= made.bytes;
    }
  }
  return {
    details: details.map((result) => {
      const archive = archives.get(result);
      return archive ? { ...result, archive } : result;
    }),
    warnings: missed.size > 0 ? [{ message: options.masker.text(describeMissed(missed)) }] : [],
  };
}

function wantingArchives(details: readonly CaseResult[]): KeptCase[] {
  return [
    ...byTurns(overviewOf(details).groups),
    ...details.filter(({ status, flaky }) => !failsRun(status) && (status === 'inspect' || flaky)),
  ].filter((result): result is KeptCase => result.folder !== undefined);
}

/** The zip, or why there is none. */
async function archiveCase(result: KeptCase, room: number, options: ArchiveOptions): Promise<Archive | string> {
  const { outputDir, masker, signal, maxArchiveMb, maxTotalArchiveMb } = options;
  const path = `${OUTPUT.archives}/${posix.basename(result.folder)}.zip`;
  const limit =
    room < maxArchiveMb * MIB
      ? { bytes: room, name: `max-total-archive-mb (${maxTotalArchiveMb})` }
      : { bytes: maxArchiveMb * MIB, name: `max-archive-mb (${maxArchiveMb})` };
  try {
    signal.throwIfAborted();
    const [{ zipFolder }, { archiveFilter }] = await Promise.all([
      import('./archive/folder.ts'),
      import('./archive/filter.ts'),
    ]);
    const made = await zipFolder({
      folder: join(outputDir, result.folder),
      zip: join(outputDir, path),
      filter: archiveFilter(options.archiveInclude, options.archiveExclude),
      readme: (leftOut) => readmeOf(masker.deep(result), leftOut),
      limit,
      masker,
      signal,
    });
    return made ? { path, ...made } : `${limit.name} leaves no room`;
  } catch (error) {
    if (signal.aborted) return 'the run was cancelled';
    return codeOf(error) === 'ENOENT'
      ? 'files were deleted during the run'
      : `zipping failed (${codeOf(error) ?? messageOf(error)})`;
  }
}

function describeMissed(missed: ReadonlyMap<string, number>): string {
  const total = sum([...missed.values()]);
  const reasons = [...missed].map(([reason, count]) =>
    missed.size > 1 ? `${reason} for ${formatCount(count)}` : reason,
  );
  return `${plural(total, 'case')} got no zip: ${reasons.join('; ')}. What they left is in the output folder, under ${OUTPUT.cases}/.`;
}
