import { fstatSync } from 'node:fs';
import type { Command } from 'commander';
import { STARTER_FILE } from '../engine/author/starter.ts';
import { safeForLog } from '../report/log-text.ts';
import { newCommand, optionsFrom } from './flags.ts';
import type { Flags } from './option-kinds.ts';

/** It is not read, since a pipe that a script has merely left open would never end. */
function hasRedirectedInput(): boolean {
  try {
    const stats = fstatSync(0);
    return stats.isFIFO() || stats.isFile();
  } catch {
    // On Windows a process may have no input at all.
    return false;
  }
}

async function add(name: string, words: string[], flags: Flags): Promise<void> {
  const file = String(flags.file);
  const { workspace, variables } = optionsFrom([file], flags);
  const [{ addCase }, { describeCase }, { interruptSignal }] = await Promise.all([
    import('../engine/author/add.ts'),
    import('../engine/author/append.ts'),
    import('../engine/interrupt.ts'),
  ]);
  const entry = await addCase({ name, words, file, options: { workspace, variables }, signal: interruptSignal() });
  const advice =
    'It expects what the command did just now. Loosen any check on what varies, such as a time or a version.';
  process.stdout.write(safeForLog(`Added to ${file}:\n\n${describeCase(entry, 2)}\n${advice}\n`));
  if (hasRedirectedInput())
    process.stderr.write(
      'warning: the command did not get the input of `add`. Give the case `stdin` or `stdin_file`, run it, and accept the result\n',
    );
}

export function addCommand(): Command {
  const example = 'cli-test add "adds up" -- jq -n "1 + 1"';
  return newCommand('add', 'Runs a command, and adds a case that expects the same result.', example)
    .usage('[options] <name> -- <command...>')
    .argument('<name>', 'the name of the new case')
    .argument('<command...>', 'the program and its arguments, after `--`')
    .option('-f, --file <file>', 'the case file to add to', STARTER_FILE)
    .action(add);
}
