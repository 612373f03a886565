// Named pipes to reuse from command to command. Node cannot make a real pipe itself: its own are sockets,
// on which a program cannot open /dev/stdout.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BATCH = 16;

const idle: string[] = [];
const folders: string[] = [];
let isAvailable = true;

process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

function makeBatch(): void {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'cli-test-pipes-'));
    folders.push(folder);
    const paths = Array.from({ length: BATCH }, (_, index) => join(folder, String(index)));
    isAvailable =
      spawnSync('mkfifo', ['-m', '600', ...paths], {
        stdio: 'ignore',
        env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
      }).status === 0;
    if (isAvailable) idle.push(...paths);
  } catch {
    isAvailable = false;
  }
}

/** Undefined where none can be made. */
export function takeFifo(): string | undefined {
  // A case may have cleared the temporary folder.
  for (let path = idle.pop(); path !== undefined; path = idle.pop()) if (existsSync(path)) return path;
  if (isAvailable) makeBatch();
  return idle.pop();
}

/** Only for one that no process holds any more. */
export function returnFifo(path: string): void {
  idle.push(path);
}
