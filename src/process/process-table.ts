// The live processes of a POSIX system: from /proc on Linux, where ps may not be installed, and from ps elsewhere.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { sum } from '../collections.ts';
import { orElse } from '../errors.ts';
import { readSystemFile } from '../io/system-file.ts';

export interface ProcessEntry {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  /** Only Linux tells. */
  readonly session?: number;
  /** CPU time, with that of the children it has waited for. Only Linux tells. */
  readonly cpuTicks?: number;
  /** Differs between two processes that had the same pid. */
  readonly identity: string;
  readonly name: string;
}

/** USER_HZ, which is the same wherever Node runs. */
export const TICKS_PER_SECOND = 100;

/** Past this many, listing /proc is cheaper than trying each pid. */
const MOST_PIDS_TO_TRY = 64;
const MOST_NAME_CHARACTERS = 120;
const HAS_PROC = process.platform === 'linux';

/** Zombies are left out: in a container, nothing may ever reap them. */
export function listProcesses(): ProcessEntry[] {
  if (!HAS_PROC) return listWithPs();
  try {
    return readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? readEntry(Number(name)) : []));
  } catch {
    return listWithPs();
  }
}

/** Whether anything is left in a session whose leader has ended. Pids are given in order, so few need a look. */
export function sessionLives(leader: number): boolean {
  if (!HAS_PROC) return false;
  const newest = Number(readSystemFile('/proc/loadavg')?.split(' ')[4]);
  // Sandboxes that imitate /proc report 0.
  if (!(newest > 0)) return false;
  const count = newest - leader;
  const candidates =
    count < 0 || count > MOST_PIDS_TO_TRY
      ? listProcesses()
      : Array.from({ length: count }, (_, index) => leader + 1 + index)
          // Most have ended, and a failed read costs an exception.
          .filter((pid) => existsSync(`/proc/${pid}`))
          .flatMap(readEntry);
  return candidates.some(({ session }) => session === leader);
}

/** True from the moment of its death, before its parent has told us. Only Linux tells. */
export function isKnownDead(pid: number): boolean {
  return HAS_PROC && readEntry(pid).length === 0 && readEntry(process.pid).length > 0;
}

/** Whether one of its threads runs, or waits only for a core or a disk. Only Linux tells. */
export function isWorking({ pid }: ProcessEntry): boolean {
  const threads = orElse(() => readdirSync(`/proc/${pid}/task`), []);
  return threads.some((id) => /\) [RD] [^)]*$/.test(readSystemFile(`/proc/${pid}/task/${id}/stat`) ?? ''));
}

export const cpuTicksOf = (entries: readonly ProcessEntry[]): number =>
  sum(entries.map(({ cpuTicks = 0 }) => cpuTicks));

export function describeProcess({ pid, name }: ProcessEntry): string {
  const line =
    readSystemFile(`/proc/${pid}/cmdline`)
      ?.replace(/[\0\s]+/g, ' ')
      .trim() || name;
  // Cut between words, so that no half of a masked value is shown.
  const shown =
    line.length > MOST_NAME_CHARACTERS ? line.slice(0, MOST_NAME_CHARACTERS).replace(/ \S*$/, ' ...') : line;
  return `${shown} (pid ${pid})`;
}

function readEntry(pid: number): ProcessEntry[] {
  const [, name, rest] = /\((.*)\) (.*)/s.exec(readSystemFile(`/proc/${pid}/stat`) ?? '') ?? [];
  if (name === undefined || rest === undefined) return [];
  const fields = rest.split(' ');
  const [state, parent, group, session] = fields;
  const [threads, , started] = fields.slice(17);
  // A process whose first thread has ended looks like a zombie while the others run.
  if ((state === 'Z' || state === 'X') && Number(threads) <= 1) return [];
  return [
    {
      pid,
      parent: Number(parent),
      group: Number(group),
      session: Number(session),
      cpuTicks: sum(fields.slice(11, 15).map(Number)),
      identity: `${pid} ${started}`,
      name,
    },
  ];
}

export function listWithPs(): ProcessEntry[] {
  const { stdout } = spawnSync('/bin/ps', ['-A', '-ww', '-o', 'pid=,ppid=,pgid=,stat=,lstart=,args='], {
    encoding: 'utf8',
    env: { LC_ALL: 'C' },
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const rows = (stdout ?? '').matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* +((?:\S+ +){5})(.*)$/gm);
  return [...rows].map(([, pid, parent, group, started, name = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    identity: `${pid} ${started}`,
    name,
  }));
}
