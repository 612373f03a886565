// As for the output folder, each writer leaves a file and then looks for others. But a history may be shared between
// machines or restored from a cache, where a process id says nothing, so a lock also expires; and writers wait their turn.
import { createHash, randomBytes } from 'node:crypto';
import { readdir, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../limits.ts';
import { isAlive } from '../process/alive.ts';

const LOCK_NAME = /^\.history-lock-([0-9a-f]+)-([1-9]\d*)-[0-9a-f]+$/;
const LONGEST_PAUSE_MS = 500;

const thisHost = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

const changedAt = (path: string): Promise<number> =>
  stat(path).then(
    ({ mtimeMs }) => mtimeMs,
    () => -Infinity,
  );

async function hasRival(folder: string, ours: string): Promise<boolean> {
  // The file system's clock, which all machines that share it see alike.
  const now = (await stat(join(folder, ours))).mtimeMs;
  for (const name of await readdir(folder)) {
    const [, host, pid] = LOCK_NAME.exec(name) ?? [];
    if (host === undefined || name === ours) continue;
    const isRecent = Math.abs(now - (await changedAt(join(folder, name)))) < LIMITS.historyLockSeconds * 1000;
    if (isRecent && (host !== thisHost() || isAlive(Number(pid)))) return true;
    await rm(join(folder, name), { force: true });
  }
  return false;
}

/** The signal ends only the wait. */
export async function whileLocked<Value>(
  folder: string,
  work: () => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  const deadline = performance.now() + 2 * LIMITS.historyLockSeconds * 1000;
  for (let tries = 1; ; tries++) {
    // A new name each time, or a rival that has found the last one gone could remove this one.
    const name = `.history-lock-${thisHost()}-${process.pid}-${randomBytes(6).toString('hex')}`;
    await writeFile(join(folder, name), '', { flag: 'wx' });
    try {
      if (!(await hasRival(folder, name))) return await work();
    } finally {
      await rm(join(folder, name), { force: true });
    }
    if (signal?.aborted || performance.now() > deadline) throw new Error('another run keeps it locked');
    await sleep(Math.random() * Math.min(LONGEST_PAUSE_MS, 20 * tries));
  }
}
