// Commands for cmd.exe, which reads its line by rules of its own. execa quotes for batch files itself.
import { variableOf } from './environment.ts';
import type { Command, Environment } from './launcher.ts';
import { StartError } from './start-error.ts';

/** Quotes do not stop %NAME%, so an empty part of %cd% follows each percent sign. */
function quoted(word: string): string {
  return /^[^\s&|<>^()%!",;=]+$/.test(word) ? word : `"${word.replaceAll('"', '""').replaceAll('%', '%%cd:~,%')}"`;
}

/** Runs one of cmd's own commands. No argument is syntax. */
export function cmdCommand(name: string, args: readonly string[], env: Environment): Command {
  if (args.some((arg) => /[\r\n]/.test(arg)))
    throw new StartError(name, 'a command of cmd cannot take an argument with a line break. Remove the line break');
  return {
    program: variableOf(env, 'COMSPEC', 'win32') ?? 'cmd.exe',
    args: ['/d', '/e:on', '/v:off', '/s', '/c', `"${[name, ...args.map(quoted)].join(' ')}"`],
    isVerbatim: true,
  };
}

// Without <nul, chcp would use up the script's standard input.
const READ_AS_UTF8 = '"%SystemRoot%\\System32\\chcp.com" 65001 <nul >nul\n';

/** cmd reads each line in the console's code page. That is shared, so it is changed only where the text needs it. */
export function batchText(script: string): string {
  return `@echo off\n${/\P{ASCII}/u.test(script) ? READ_AS_UTF8 : ''}${script}\n`.replace(/\r?\n/g, '\r\n');
}
