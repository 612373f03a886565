// Signs that a command does not say what its author meant. It runs all the same, as in cli-test-framework.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { type Folders, whereElse } from '../../check/misplaced.ts';
import { nearest } from '../../text/nearest.ts';
import type { CommandRecord } from '../stage.ts';

const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs;
const SHELL_OPERATOR = /\s(\|\|?|&&|[12]?>>?|2>&1|<)(?=\s|$)/;
const PLACEHOLDER = /(?<![{$%])\{(\w{4,})\}/g;
const SCRIPT_PLACEHOLDER = /(?<![{$%@])\{([\w.]+)\}/g;
const MOST_EDITS = 2;

/** `command` is as written, `words` have their variables replaced, and `known` are the variables' names. */
export function slipsIn(command: string, words: readonly string[], known: () => readonly string[]): string[] {
  const [, operator] = SHELL_OPERATOR.exec(command.replace(QUOTED, 'x')) ?? [];
  const misspelt = [...words.join(' ').matchAll(PLACEHOLDER)].flatMap(([whole, name = '']) => {
    const [near = name] = nearest(name, known());
    return near !== name && distance(name, near) <= MOST_EDITS
      ? `${whole} is no variable, so it stayed as it is: did you mean {${near}}?`
      : [];
  });
  return operator === undefined
    ? misspelt
    : [
        `no shell runs a \`command\`, so ${operator} was passed as an argument. Write \`run\` instead, or put it in quotes`,
        ...misspelt,
      ];
}

/** For a script that has failed. One that passes may mean its braces. */
export function slipsInScript(script: string, known: () => readonly string[]): string[] {
  const names = new Set([...script.matchAll(SCRIPT_PLACEHOLDER)].map(([, name = '']) => name));
  return [...names]
    .filter((name) => known().includes(name))
    .map((name) => `nothing is replaced in a \`run\` script: write $${name.replace('.', '_')} for {${name}}`);
}

/** For a command that has failed: its arguments that name files which lie elsewhere. */
export function misplacedArguments({ words, cwd }: CommandRecord, folders: Folders): string[] {
  const paths =
    cwd === folders.workspace
      ? words.filter((word) => /^[^-\0][^\0]{0,200}$/.test(word)).map((word) => resolve(cwd, word))
      : [];
  return paths.filter((path) => !existsSync(path)).flatMap((path) => whereElse(path, folders));
}
