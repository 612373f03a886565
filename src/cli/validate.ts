import { Command } from 'commander';
import { describeProblem } from '../errors.ts';
import { safeForLog } from '../report/log-text.ts';
import { plural } from '../text/format.ts';
import { optionsFrom, withLoadFlags } from './flags.ts';
import type { Flags } from './option-kinds.ts';

async function validate(files: string[], flags: Flags): Promise<void> {
  const { loadSuite } = await import('../suite/load.ts');
  const { cases, warnings } = await loadSuite(optionsFrom(files, flags));
  for (const warning of warnings) process.stderr.write(`${safeForLog(`warning: ${describeProblem(warning)}`)}\n`);
  const fileCount = new Set(cases.map(({ place }) => place.file)).size;
  process.stdout.write(`Valid: ${plural(cases.length, 'case')} in ${plural(fileCount, 'file')}.\n`);
}

export function validateCommand(): Command {
  return withLoadFlags(new Command('validate').description('Checks case files without running them.'))
    .addHelpText('after', "\nExample:\n  cli-test validate 'tests/**/*.yaml'")
    .action(validate);
}
