import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { LIMITS } from '../limits.ts';

const TASKKILL = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
const OPTIONS = { windowsHide: true, timeout: LIMITS.stopGraceMs + LIMITS.killWaitMs };

/** A console program cannot be asked to end, so there is no grace. Once the root has ended, its tree cannot be found. */
export class WindowsTree {
  readonly #args: readonly string[];
  readonly #hasEnded: () => boolean;

  constructor(root: number, hasEnded: () => boolean) {
    this.#args = ['/pid', String(root), '/t', '/f'];
    this.#hasEnded = hasEnded;
  }

  async hasLeftovers(): Promise<boolean> {
    return false;
  }

  async stop(): Promise<string[]> {
    if (!this.#hasEnded()) await new Promise((resolve) => execFile(TASKKILL, this.#args, OPTIONS, resolve));
    return [];
  }

  kill(): void {
    if (!this.#hasEnded()) spawnSync(TASKKILL, this.#args, OPTIONS);
  }
}
