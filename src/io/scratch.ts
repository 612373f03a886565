// Temporary folders. The main thread owns them, since a worker thread that is killed cleans up nothing.
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';

const REMOVAL = { recursive: true, force: true, maxRetries: 3 };

const unsettled = new Set<string>();

function removeUnsettled(): void {
  for (const folder of unsettled) {
    try {
      rmSync(folder, REMOVAL);
    } catch {
      // On Windows something may still hold a file, and the exit code must stand.
    }
  }
}

/** In case the process ends before the folder has been removed. */
export function removeAtExit(folder: string): void {
  if (!process.listeners('exit').includes(removeUnsettled)) process.on('exit', removeUnsettled);
  unsettled.add(folder);
}

/** Gives `use` the path of a folder that it may make, and removes that afterwards. */
export async function withScratch<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = resolve(tmpdir(), `cli-test-unpacked-${randomUUID()}`);
  removeAtExit(folder);
  // After a failure the folder stays listed: a thread that is being ended may yet make it.
  let isSettled = false;
  try {
    const result = await use(folder);
    isSettled = true;
    return result;
  } finally {
    if (existsSync(folder)) await rm(folder, REMOVAL).catch(() => {});
    if (isSettled && !existsSync(folder)) unsettled.delete(folder);
  }
}
