// The console's lines for output that is shown as it comes.
import { LIMITS } from '../limits.ts';
import type { OutputEvent } from '../results/events.ts';
import { clip } from '../text/format.ts';
import { safeForLog } from './log-text.ts';

function nameOf({ caseId }: OutputEvent, namesCases: boolean): string {
  if (caseId === undefined) return '(setup)';
  return namesCases ? clip(caseId.replace(/[\r\n]+/g, ' '), LIMITS.liveIdChars) : ' ';
}

/** The function gives safe, whole lines, or none while the reader of the log is far behind. */
export function liveText(backlog: () => number): (event: OutputEvent, namesCases: boolean) => string {
  let isBehind = false;
  return (event, namesCases) => {
    const wasBehind = isBehind;
    isBehind = backlog() > LIMITS.liveBacklogBytes;
    if (isBehind) return wasBehind ? '' : '[live output is omitted until the reader of this log catches up]\n';
    const name = nameOf(event, namesCases);
    const lines = event.text.split('\n').map((line) => `${name} | ${line}\n`);
    return safeForLog(lines.join(''));
  };
}
