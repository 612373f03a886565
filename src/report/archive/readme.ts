import type { Attempt, CaseResult } from '../../results/types.ts';
import { formatSeconds, indent } from '../../text/format.ts';
import { printable } from '../../text/printable.ts';
import { describeFailure } from '../failure.ts';

export const README = 'README.txt';

export function readmeOf(result: CaseResult, leftOut: readonly string[]): string {
  const blocks = [
    describeFailure({ ...result, output: '' }, 'PATH-OF-THIS-ZIP'),
    ...result.attempts.map(describeAttempt),
    leftOut.length > 0 ? `Left out of this zip:\n${indent(leftOut.join('\n'))}` : 'Nothing was left out of this zip.',
  ];
  return printable(`${blocks.join('\n\n')}\n`);
}

function describeAttempt({ number, status, duration, return_code, cwd, command }: Attempt): string {
  const code = return_code === null ? '' : `, return code ${return_code}`;
  return `Attempt ${number}: ${status} after ${formatSeconds(duration)}${code}\n  in ${cwd}\n${indent(command, '  $ ')}`;
}
