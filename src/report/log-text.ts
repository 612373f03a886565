import { printable } from '../text/printable.ts';

// Characters with no width do not break a command: .NET's comparison by locale passes over them.
const COMMAND = /(?<=^|\n)([\t\p{Z}\p{Cf}\p{M}]*)(?=:[\p{Cf}\p{M}]*:)/gu;
const OLD_COMMAND = /#[\p{Cf}\p{M}]*#[\p{Cf}\p{M}]*(?=\[)/gu;

/**
 * Whole lines that neither GitHub's runner nor a terminal will obey: `::` at the start of a line
 * becomes `\::`, and `##[` anywhere becomes `##\[`.
 */
export function safeForLog(text: string): string {
  return printable(text).replace(COMMAND, '$1\\').replace(OLD_COMMAND, '$&\\');
}
