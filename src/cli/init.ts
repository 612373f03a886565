import type { Command } from 'commander';
import { STARTER_FILE, writeStarter } from '../engine/author/starter.ts';
import { newCommand } from './flags.ts';

async function init({ workspace = '.' }): Promise<void> {
  for (const { name, isNew } of await writeStarter(workspace)) {
    process.stdout.write(isNew ? `Wrote ${name}\n` : `Kept ${name}, which was there already\n`);
  }
  process.stdout.write(
    `\nNext:\n  cli-test run ${STARTER_FILE}\n  cli-test add "its name" -- your-program --its-arguments\n`,
  );
}

export function initCommand(): Command {
  const example = `cli-test init && cli-test run ${STARTER_FILE}`;
  return newCommand('init', 'Writes a starter suite and a workflow. Overwrites nothing.', example).action(init);
}
