// Flags that several commands take, and their way into the one options object.

import type { Command } from 'commander';
import { OPTION_KEYS, parseOptions, parseVariables, type RunOptions } from '../engine/options.ts';
import { hyphenated } from '../text/format.ts';
import { type Flags, repeatable } from './option-kinds.ts';

/** Options that the command line knows by another name. */
const FLAG_NAMES: Partial<Record<string, string>> = { names: 'testCase', tags: 'tag', excludeTags: 'excludeTag' };

export function withLoadFlags(command: Command): Command {
  return command
    .argument('<file...>', 'case files, folders or globs')
    .option('-w, --workspace <folder>', 'where commands run and relative paths start (default: the current folder)')
    .addOption(repeatable('--var <NAME=VALUE>', 'a value for {NAME}'))
    .option('--allow-empty', 'succeed when there is no case to run');
}

export function withSelectionFlags(command: Command): Command {
  return withLoadFlags(command)
    .addOption(repeatable('-t, --test-case <name>', 'only the case with this name or id'))
    .addOption(repeatable('--tag <tag>', 'only cases with any of these tags'))
    .addOption(repeatable('--exclude-tag <tag>', 'no cases with this tag'))
    .option('--filter <regex>', 'only cases whose id holds a match');
}

export function optionsFrom(cases: readonly string[], flags: Flags): RunOptions {
  const flagOf = (key: string) => FLAG_NAMES[key] ?? key;
  const variables = parseVariables(Array.isArray(flags.var) ? flags.var.map(String) : [], '--var');
  const workers = flags.workers ?? (flags.parallel ? 'auto' : undefined);
  const raw = Object.fromEntries(OPTION_KEYS.map((key) => [key, flags[flagOf(key)]]));
  return parseOptions({ ...raw, cases, variables, workers }, (key) => `--${hyphenated(flagOf(key))}`);
}
