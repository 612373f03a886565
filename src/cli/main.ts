import { Command } from 'commander';
import { refusingExit } from '../plugins/exit.ts';
import { acceptCommand } from './accept.ts';
import { addCommand } from './add.ts';
import { cleanCommand } from './clean.ts';
import { compareCommand } from './compare.ts';
import { withBareShuffleClosed } from './flags.ts';
import { initCommand } from './init.ts';
import { listCommand } from './list.ts';
import { mergeCommand } from './merge.ts';
import { planCommand } from './plan.ts';
import { EXIT, runProgram } from './program.ts';
import { discardReportsOf } from './reporting.ts';
import { runCommand } from './run.ts';
import { withSymtestCommands } from './symtest.ts';
import { validateCommand } from './validate.ts';

const program = new Command('cli-test')
  .description('Tests command-line programs from YAML or JSON case files.')
  .addHelpText('after', '\nExample:\n  cli-test run tests/cases.yaml -p')
  .hook('preSubcommand', discardReportsOf)
  .addCommand(initCommand())
  .addCommand(addCommand())
  .addCommand(runCommand())
  .addCommand(acceptCommand())
  .addCommand(validateCommand())
  .addCommand(listCommand())
  .addCommand(planCommand())
  .addCommand(mergeCommand())
  .addCommand(cleanCommand())
  .addCommand(compareCommand('compare'));

export async function main(keepCode: () => void): Promise<void> {
  program.hook('postAction', (_, command) => {
    if (command.name() === 'run' && process.exitCode !== EXIT.unusable) keepCode();
  });
  await refusingExit(() => runProgram(withSymtestCommands(program), withBareShuffleClosed(process.argv.slice(2))));
  // A timer or a server that a plugin has left open must not keep us alive.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
