// The page of commands and flags, from the commands that the command line parses with.
import type { Command } from 'commander';
import { compareCommand } from '../../src/cli/compare.ts';
import { programFor } from '../../src/cli/main.ts';
import { code, link, page, type Row, table } from './markdown.ts';

const TOPICS: Readonly<Record<string, string>> = {
  accept: '[Accepting results](../4-comparing/accepting.md)',
  plan: '[Shards](../5-running/shards.md)',
  merge: '[Shards](../5-running/shards.md)',
  'compare-files': '[Comparing files](../4-comparing/comparing.md)',
};

/** Help is written for a terminal, with no capital, no full stop and the default at its end. */
function meaningOf(help: string, usual?: unknown, choices?: readonly string[]): Row {
  const [, text = '', stated] = /^(.*?)(?: \(default: (.*)\))?$/s.exec(help) ?? [];
  const value = stated ?? (usual === undefined ? undefined : String(usual));
  const sentence = `${text.replace(/^./, (first) => first.toUpperCase())}.`;
  return {
    Default: value?.includes(' ') || value === 'detected' ? value : code(value),
    Meaning: choices ? `${sentence} One of ${choices.map(code).join(', ')}.` : sentence,
  };
}

function sectionOf(title: string, command: Command): string[] {
  const help = command.createHelp();
  const operands = command.registeredArguments.map((operand) => ({
    Argument: code(operand.name()),
    ...meaningOf(operand.description),
  }));
  const flags = help
    .visibleOptions(command)
    .filter(({ long }) => long !== '--help')
    .map(({ flags, description, defaultValue, argChoices }) => ({
      Flag: code(flags),
      ...meaningOf(description, defaultValue, argChoices),
    }));
  const topic = TOPICS[command.name()];
  return [
    `## ${code(title)}`,
    `${command.description()}${topic ? ` See ${topic}.` : ''}`,
    `\`\`\`text\n${help.commandUsage(command)}\n\`\`\``,
    table(operands),
    table(flags),
  ];
}

export async function flagsPage(): Promise<string> {
  const program = await programFor();
  const commands = new Map(
    program
      .createHelp()
      .visibleCommands(program)
      .filter((command) => !['help', 'compare'].includes(command.name()))
      .map((command) => [`cli-test ${command.name()}`, command]),
  ).set('compare-files', compareCommand('compare-files'));
  return page('Commands and flags', 'src/engine/options.ts and src/cli', [
    '[The command line](../5-running/command-line.md) shows how to use these.',
    table(
      [...commands].map(([title, command]) => ({
        Command: link(code(title), title),
        'What it does': command.description().split(/(?<=\.) /)[0],
      })),
    ),
    '`cli-test compare` is another name for `compare-files`. Every command takes `-h` or `--help`.\n`-V` or `--version` prints the version.',
    ...[...commands].flatMap(([title, command]) => sectionOf(title, command)),
  ]);
}
