// Named pipes to reuse from command to command. Node cannot make a real pipe itself: its own are sockets,
// on which a program cannot open /dev/stdout.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const BATCH = 32;

const idle: string[] = [];
const folders: string[] = [];
let isAvailable = true;

process.on('exit', () => {
  for (const folder of folders) {
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // The fork server is still making its pipes, and will remove them itself.
    }
  }
});

/** Paths in a new folder, at which the caller is to make pipes. None if there can be no such folder. */
export function reserveFifos(): string[] {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'cli-test-pipes-'));
    folders.push(folder);
    const paths = Array.from({ length: BATCH }, (_, index) => resolve(folder, String(index)));
    idle.push(...paths);
    return paths;
  } catch {
    return [];
  }
}

function takeIdle(): string | undefined {
  // It may never have been made, or a case may have cleared the temporary folder.
  for (let path = idle.pop(); path !== undefined; path = idle.pop()) if (existsSync(path)) return path;
  return undefined;
}

/** Undefined where none can be made. */
export function takeFifo(): string | undefined {
  const ready = takeIdle();
  if (ready !== undefined || !isAvailable) return ready;
  const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
  spawnSync('mkfifo', ['-m', '600', ...reserveFifos()], { stdio: 'ignore', env });
  const made = takeIdle();
  isAvailable = made !== undefined;
  return made;
}

/** Only for one that no process holds any more. */
export function returnFifo(path: string): void {
  idle.push(path);
}
