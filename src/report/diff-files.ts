import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeDetails, FULL, headline } from '../compare/describe.ts';
import type { Comparison } from '../compare/types.ts';
import type { Masker } from '../text/mask.ts';

export async function writeDiffFiles(comparison: Comparison, folder: string, masker: Masker): Promise<void> {
  // Masked first, since highlighting splits a secret past recognition.
  const masked = masker.deep(comparison);
  const { renderComparisonPage } = await import('./html/comparison-page.ts');
  await writeFile(join(folder, 'diff.txt'), `${[headline(masked), ...describeDetails(masked, FULL)].join('\n')}\n`);
  await writeFile(join(folder, 'diff.html'), renderComparisonPage(masked));
}
