import { resolve } from 'node:path';
import type { Command } from 'commander';
import { displayPath } from '../io/paths.ts';
import { DEFAULT_OUTPUT_DIR } from '../output/layout.ts';
import { safeForLog } from '../report/log-text.ts';
import { newCommand } from './flags.ts';

async function clean({ workspace = '.', outputDir = DEFAULT_OUTPUT_DIR }): Promise<void> {
  const { cleanOutputFolder } = await import('../output/clean.ts');
  const folder = resolve(workspace, outputDir);
  const { removed, left, isGone } = await cleanOutputFolder(folder, resolve(workspace));
  const name = displayPath(folder);
  const lines = [
    removed.length > 0 && `Removed from ${name}: ${removed.join(', ')}`,
    isGone && `Removed the folder ${name}`,
    removed.length === 0 && !isGone && `Nothing to remove in ${name}`,
    left.length > 0 && `Left in ${name}, being no output of a run: ${left.join(', ')}`,
  ];
  process.stdout.write(safeForLog(`${lines.filter(Boolean).join('\n')}\n`));
}

export function cleanCommand(): Command {
  const example = 'cli-test clean --output-dir build/test-output';
  return newCommand('clean', 'Deletes what runs wrote into the output folder, and nothing else.', example).action(
    clean,
  );
}
