import { clip, ELLIPSIS, formatCount, formatSeconds, listSome } from '../text/format.ts';
import { paint } from './colour.ts';
import { safeForLog } from './log-text.ts';
import type { Snapshot } from './progress.ts';

const NAMED_CASES = 8;
const NAME_LENGTH = 80;
const BAR_CELLS = 20;
/** Below this width the words matter more than the bar. */
const BAR_MIN_COLUMNS = 50;

/** Never too few: from the first wide script on, all but punctuation counts double, as does a mark that makes an emoji. */
function cellsOf(char: string): number {
  if (char === '\ufe0f') return 1;
  if (/[\p{Mn}\p{Me}]/u.test(char)) return 0;
  return char < '\u1100' || (char >= '\u1e00' && char < '\u2300') ? 1 : 2;
}

function fit(text: string, columns: number): string {
  let [used, kept] = [0, ''];
  for (const char of text) {
    used += cellsOf(char);
    if (used > columns) return columns > 0 ? kept + ELLIPSIS : '';
    if (used < columns) kept += char;
  }
  return text;
}

function runningCases({ running }: Snapshot): string {
  const named = running.map(({ id, seconds }) => {
    // Format characters could turn the rest of the line round.
    const name = clip(safeForLog(id).replace(/[\s\p{Cf}]+/gu, ' '), NAME_LENGTH);
    return seconds < 1 ? name : `${name} (${formatSeconds(Math.floor(seconds))})`;
  });
  return listSome(named, NAMED_CASES);
}

function counts({ done, total, failed, secondsLeft }: Snapshot): string {
  return [
    `${formatCount(done)}/${formatCount(total)} done`,
    failed > 0 && `${formatCount(failed)} failed`,
    secondsLeft !== undefined && `about ${formatSeconds(Math.ceil(secondsLeft))} left`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** One line for a log. With no case running, the run is in a setup or a teardown, or is writing its reports. */
export function signOfLife(snapshot: Snapshot): string {
  const idle = snapshot.done < snapshot.total ? 'the setup' : 'the teardown and the reports';
  return `RUNNING ${runningCases(snapshot) || idle}; ${counts(snapshot)}`;
}

/** One line for a terminal, which leaves the last column free. */
export function progressBar(snapshot: Snapshot, columns: number, colour: boolean): string {
  const words = [counts(snapshot), runningCases(snapshot)].filter(Boolean).join(': ');
  if (columns < BAR_MIN_COLUMNS) return fit(words, columns - 1);
  const cells = Math.min(BAR_CELLS, Math.floor(columns / 6));
  const filled = '='.repeat(Math.floor((cells * snapshot.done) / Math.max(snapshot.total, 1))).padEnd(cells);
  const bar = colour ? paint(snapshot.failed > 0 ? 'red' : 'green', filled) : filled;
  return `[${bar}] ${fit(words, columns - cells - 4)}`;
}
