import { Command } from 'commander';
import { STARTER_FILE, writeStarter } from '../engine/author/starter.ts';

async function init({ workspace }: { workspace: string }): Promise<void> {
  for (const { name, isNew } of await writeStarter(workspace)) {
    process.stdout.write(isNew ? `Wrote ${name}\n` : `Kept ${name}, which was there already\n`);
  }
  process.stdout.write(
    `\nNext:\n  cli-test run ${STARTER_FILE}\n  cli-test add "its name" -- your-program --its-arguments\n`,
  );
}

export function initCommand(): Command {
  return new Command('init')
    .description('Writes a starter suite and a workflow. Overwrites nothing.')
    .option('-w, --workspace <folder>', "the repository's root", '.')
    .addHelpText('after', `\nExample:\n  cli-test init && cli-test run ${STARTER_FILE}`)
    .action(init);
}
