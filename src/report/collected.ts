import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf, type Problem } from '../errors.ts';
import { MIB } from '../limits.ts';
import { OUTPUT } from '../output/layout.ts';
import type { Archive } from '../results/types.ts';
import type { ArchiveOptions } from './archive.ts';

function readme(leftOut: readonly string[]): string {
  const lacking = leftOut.length > 0 ? `\nLeft out:\n${leftOut.map((item) => `  ${item}\n`).join('')}` : '';
  return `The files that \`collect\` gathered, in a folder for each case, and what the teardown made of them.\n${lacking}`;
}

/** Zips what `collect` gathered, if anything. Never throws: what goes wrong is a warning. */
export async function archiveCollected({
  outputDir,
  masker,
  signal,
  maxArchiveMb,
}: ArchiveOptions): Promise<{ collected?: Archive; warnings: Problem[] }> {
  const folder = join(outputDir, OUTPUT.collected);
  const limit = { bytes: maxArchiveMb * MIB, name: `max-archive-mb (${maxArchiveMb})` };
  const path = OUTPUT.collectedZip;
  try {
    if (!existsSync(folder) || readdirSync(folder).length === 0) return { warnings: [] };
    const { zipFolder } = await import('./archive/folder.ts');
    const made = await zipFolder({
      folder,
      zip: join(outputDir, path),
      readme,
      filter: () => undefined,
      limit,
      masker,
      signal,
    });
    if (!made) throw new Error(`${limit.name} leaves no room`);
    const warnings =
      made.left_out.length > 0
        ? [{ message: `${path} lacks some of the collected files:\n  ${made.left_out.join('\n  ')}` }]
        : [];
    return { collected: { path, ...made }, warnings };
  } catch (error) {
    return { warnings: [{ message: `could not zip the collected files: ${codeOf(error) ?? messageOf(error)}` }] };
  }
}
