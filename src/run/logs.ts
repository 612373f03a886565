// The files that commands print to.

import type { AbortScope } from '../abort.ts';
import { sum } from '../collections.ts';
import { LIMITS, MIB } from '../limits.ts';
import { excerptOf, type Log } from '../output/excerpt.ts';
import type { Finding } from '../results/types.ts';
import { clip, indent } from '../text/format.ts';
import { Failure } from './failure.ts';
import type { AttemptRecord, CommandRecord } from './record.ts';
import type { Needs } from './steps/context.ts';

/** A program such as `yes` writes about 100 MB in this time. */
export const POLL_MS = 100;
const SHOWN_LINES = 5;

export function logsOf(records: readonly CommandRecord[]): Log[] {
  return records.flatMap(({ stdout, stderr, encoding, inMemory }) => [
    { path: stdout, encoding, content: inMemory?.held('stdout') },
    { path: stderr, encoding, content: inMemory?.held('stderr') },
  ]);
}

/** Writes the logs that are still in memory, and gives a warning for each command whose logs could not be. */
export function storeLogs({ commands }: AttemptRecord): Finding[] {
  return commands.flatMap(({ inMemory, place }) => {
    // A loss from before now has been reported already.
    const isUnwritten = inMemory && (inMemory.held('stdout') || inMemory.held('stderr'));
    const message = isUnwritten && inMemory.store();
    return message ? { ...place, message } : [];
  });
}

/** What ran in the background comes first, since reports show the end of the output and a metric takes its last match. */
export function logsEndingInForeground(records: readonly CommandRecord[]): Log[] {
  return logsOf(records.toSorted((a, b) => Number(b.inBackground) - Number(a.inBackground)));
}

/** Indented evidence for a failure, starting with a line break. */
export async function lastLines(source: string, logs: readonly Log[]): Promise<string> {
  const tails = await Promise.all(
    logs.map(async (log) =>
      (await excerptOf([log]))
        .split(/\r\n?|\n/)
        .filter((line) => line.trim() !== '')
        .slice(-SHOWN_LINES),
    ),
  );
  const lines = tails.flat().map((line) => clip(line, LIMITS.evidenceChars));
  return `\n${indent(lines.length === 0 ? `nothing was seen in ${source}` : `last lines of ${source}:\n${indent(lines.join('\n'))}`)}`;
}

/** Aborts the scope once the commands have printed more than is allowed, from now on. */
export function limitOutput({ run, record: { commands } }: Needs<'run' | 'record'>, scope: AbortScope): void {
  const limit = run.options.maxOutputMb;
  const sizes = () => commands.map(({ printedBytes }) => printedBytes?.() ?? 0);
  const earlier = sum(sizes());
  scope.every(POLL_MS, () => {
    const now = sizes();
    const loudest = commands[now.indexOf(Math.max(...now))];
    if (!loudest || sum(now) - earlier <= limit * MIB) return;
    const message = `stopped at the output limit of ${limit} MB. If this much is meant, raise max-output-mb`;
    scope.abort(Failure.at(loudest.place, 'error', message));
  });
}
