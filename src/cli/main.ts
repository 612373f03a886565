import { Command } from 'commander';
import { refusingExit } from '../plugins/exit.ts';
import { withBareShuffleClosed } from './flags.ts';
import { EXIT, runProgram } from './program.ts';
import { discardReportsOf } from './reporting.ts';
import { withSymtestCommands } from './symtest.ts';

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['init', async () => (await import('./init.ts')).initCommand()],
  ['add', async () => (await import('./add.ts')).addCommand()],
  ['run', async () => (await import('./run.ts')).runCommand()],
  ['accept', async () => (await import('./accept.ts')).acceptCommand()],
  ['validate', async () => (await import('./validate.ts')).validateCommand()],
  ['list', async () => (await import('./list.ts')).listCommand()],
  ['plan', async () => (await import('./plan.ts')).planCommand()],
  ['merge', async () => (await import('./merge.ts')).mergeCommand()],
  ['clean', async () => (await import('./clean.ts')).cleanCommand()],
  ['compare', async () => (await import('./compare.ts')).compareCommand('compare')],
]);

/** Only the help and a mistyped name need all commands. */
export async function programFor(firstWord = ''): Promise<Command> {
  const program = new Command('cli-test')
    .description('Tests command-line programs from YAML or JSON case files.')
    .addHelpText('after', '\nExample:\n  cli-test run tests/cases.yaml -p')
    .hook('preSubcommand', discardReportsOf);
  const named = COMMANDS.get(firstWord);
  for (const load of named ? [named] : COMMANDS.values()) program.addCommand(await load());
  return withSymtestCommands(program);
}

export async function main(keepCode: () => void): Promise<void> {
  const args = withBareShuffleClosed(process.argv.slice(2));
  const program = (await programFor(args[0])).hook('postAction', (_, command) => {
    if (command.name() === 'run' && process.exitCode !== EXIT.unusable) keepCode();
  });
  await refusingExit(() => runProgram(program, args));
  // A timer or a server that a plugin has left open must not keep us alive.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
