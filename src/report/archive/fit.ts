// Chooses what goes into a zip of a given size. Files count as if they did not compress.
import { sum } from '../../collections.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes, formatCount } from '../../text/format.ts';
import type { Contents, Entry } from './entry.ts';

/** An entry's headers, and the line that marks a cut. */
const ENTRY_OVERHEAD = 200;
/** Deflate makes random bytes a little longer. */
const WORST_GROWTH = 1.001;
/** The part of the room for logs that must be cut anyway, so that small files still get in. */
const CUT_LOGS_SHARE = 0.75;

export function costOf({ name, size, cutTo = size }: Pick<Entry, 'name' | 'size' | 'cutTo'>): number {
  return ENTRY_OVERHEAD + 2 * Buffer.byteLength(name) + Math.ceil(cutTo * WORST_GROWTH);
}

/** Logs first, then smaller files before larger. `veto` gives a reason against a file that would fit. */
export async function fit(
  candidates: readonly Entry[],
  room: number,
  limitName: string,
  veto: (entry: Entry) => Promise<string | undefined>,
): Promise<Contents> {
  const bySize = candidates.toSorted((a, b) => a.size - b.size);
  const logs = bySize.filter(({ isLog }) => isLog);
  const others = bySize.filter(({ isLog }) => !isLog);
  const logRoom = totalCost(logs) <= room ? room : Math.max(room * CUT_LOGS_SHARE, room - totalCost(others));
  const { entries, leftOut } = fitLogs(logs, logRoom, limitName);
  let left = room - totalCost(entries);
  for (const entry of others) {
    let reason: string | undefined;
    if (costOf(entry) > left) reason = tooLarge(entry, limitName);
    else if (entries.length >= LIMITS.archiveFiles) reason = `a zip holds ${formatCount(LIMITS.archiveFiles)} files`;
    else reason = await veto(entry);
    if (reason === undefined) {
      entries.push(entry);
      left -= costOf(entry);
    } else leftOut.push(`${entry.name}: ${reason}`);
  }
  return { entries, leftOut };
}

/** Each log, smallest first, may take an equal share of what is left. */
function fitLogs(logs: readonly Entry[], room: number, limitName: string): Contents {
  const { entries, leftOut }: Contents = { entries: [], leftOut: [] };
  for (const [index, log] of logs.entries()) {
    const share = (room - totalCost(entries)) / (logs.length - index);
    const cutTo = Math.floor((share - costOf({ ...log, cutTo: 0 })) / WORST_GROWTH);
    if (cutTo >= log.size) entries.push(log);
    else if (cutTo <= 0) leftOut.push(`${log.name}: ${tooLarge(log, limitName)}`);
    else {
      entries.push({ ...log, cutTo });
      leftOut.push(`${log.name}: the middle ${formatBytes(log.size - cutTo)}, to stay within ${limitName}`);
    }
  }
  return { entries, leftOut };
}

function totalCost(entries: readonly Entry[]): number {
  return sum(entries.map(costOf));
}

function tooLarge({ size }: Entry, limitName: string): string {
  return `${formatBytes(size)}, for which ${limitName} leaves no room`;
}
