// From the table of options to a command's flags, and back.
import { Command, Option as Flag } from 'commander';
import { type CliCommand, defaultOf, type Option, parsePairs, rowsFor } from '../engine/option.ts';
import { OPTIONS, parseOptions, type RunOptions } from '../engine/options.ts';
import { hyphenated } from '../text/format.ts';
import { type Flags, repeatable } from './option-kinds.ts';

function flagOf(key: string, row: Option): Flag {
  const spelling = row.flag.startsWith('-') ? row.flag : `--${hyphenated(key)} ${row.flag}`.trim();
  const help = row.about.replace(/^./, (first) => first.toLowerCase());
  if (row.list) return repeatable(spelling, help);
  const usual = /[<[]/.test(spelling) ? defaultOf(row) : undefined;
  return new Flag(spelling, usual === undefined ? help : `${help} (default: ${usual})`);
}

export function newCommand(name: CliCommand, description: string, example: string): Command {
  const command = new Command(name).description(description).addHelpText('after', `\nExample:\n  ${example}`);
  for (const row of rowsFor(name, OPTIONS)) command.addOption(flagOf(row.key, row));
  return command;
}

/** Only a number after `run --shuffle` is its seed. The parser would take a case file too. */
export function withBareShuffleClosed(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isBare = (at: number) => args[0] === 'run' && at < end && !/^\d+$/.test(args[at + 1] ?? '');
  return args.map((word, at) => (word === '--shuffle' && isBare(at) ? '--shuffle=true' : word));
}

export const CASE_FILES = ['[file...]', 'case files, folders or globs (default: the case files under tests/)'] as const;

export function optionsFrom(cases: readonly string[], flags: Flags): RunOptions {
  const names = new Map<string, string | undefined>();
  const raw = Object.entries<Option>(OPTIONS).map(([key, row]) => {
    const flag = flagOf(key, row);
    const value = flags[flag.attributeName()];
    names.set(key, flag.long);
    return [key, row.list === 'pairs' && Array.isArray(value) ? parsePairs(value, `--${flag.name()}`) : value];
  });
  const files = cases.length > 0 ? { cases } : { cases: ['tests'], skipsOtherData: true };
  return parseOptions({ ...Object.fromEntries(raw), ...files }, (key) => names.get(key) ?? key);
}
