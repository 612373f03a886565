import { existsSync, readFileSync } from 'node:fs';
import { vi } from 'vitest';

/** A zombie counts as gone: the first process of a container may never reap it. */
export function isAlive(pid) {
  try {
    process.kill(Number(pid), 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** The text of a file that a running case writes to say that it is ready. */
export function whenWritten(path) {
  return vi.waitUntil(() => existsSync(path) && readFileSync(path, 'utf8').trim(), { timeout: 60_000, interval: 20 });
}
