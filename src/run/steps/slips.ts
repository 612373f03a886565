// Signs that a command does not say what its author meant. It runs all the same, as in cli-test-framework.
import { distance } from 'fastest-levenshtein';
import { nearest } from '../../text/nearest.ts';

const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs;
const SHELL_OPERATOR = /\s(\|\|?|&&|[12]?>>?|2>&1|<)(?=\s|$)/;
const PLACEHOLDER = /(?<![{$%])\{(\w{4,})\}/g;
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
