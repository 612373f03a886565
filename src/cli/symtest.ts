// The words of cli-test-framework's command line that change nothing here, and those that are left out.
import { Command, Option } from 'commander';
import { InputError } from '../errors.ts';

/** What they ask for is always so. */
const NEEDLESS = [
  '--with-deps',
  '--no-with-deps',
  '--error-analysis',
  '--no-error-analysis',
  '--no-error-analysis-all',
  '--no-config',
];

const FLAGS_LEFT_OUT = {
  '--resume': 'Split the steps into cases with `depends_on`, or run the failed cases again with --last-failed',
  '--plugin-dir <folder>':
    'Python plugins are not loaded. Call the code from `type: script`, or write a comparer in JavaScript under `setup.plugins`',
  '--defaults <file>': 'Give its settings as flags, or as inputs of the action',
};

const COMMANDS_LEFT_OUT = {
  tui: 'Show cases with `cli-test list`, and write one with `cli-test add`',
  find: 'Use `cli-test list` with --filter or --tag',
  migrate: 'It is not needed: the flat and the grouped form are both read',
  schema: 'The JSON Schema is dist/case-file.schema.json, and `cli-test init` writes a copy',
};

function refuse(word: string | undefined, instead: string): never {
  throw new InputError(`cli-test leaves out symtest's \`${word}\`. ${instead}`);
}

export function withSymtestFlags(run: Command): Command {
  run.addOption(new Option('--execution-mode <mode>').choices(['thread', 'process']).hideHelp());
  for (const flag of NEEDLESS) run.addOption(new Option(flag).hideHelp());
  for (const [flag, instead] of Object.entries(FLAGS_LEFT_OUT)) {
    const option = new Option(flag).hideHelp();
    run.addOption(option).on(`option:${option.name()}`, () => refuse(option.long, instead));
  }
  return run;
}

export function withSymtestCommands(program: Command): Command {
  for (const [name, instead] of Object.entries(COMMANDS_LEFT_OUT)) {
    const command = new Command(name).helpOption(false).allowUnknownOption().allowExcessArguments();
    program.addCommand(
      command.action(() => refuse(name, instead)),
      { hidden: true },
    );
  }
  return program;
}
